import { centreOf, clamp, type Point, type Rect, type Size } from './geometry.ts';

export const ZOOM_STEP = 1.25;

const MIN_SCALE = 0.03;
const MAX_SCALE = 4;
/** A small diagram is not blown up to fill the window. */
const MAX_FITTED_SCALE = 1.25;
const READABLE_SCALE = 0.6;
/** In pixels; it leaves room for the toolbar. */
const MARGIN = 48;
/** A narrow pane cannot spare as much at its sides. */
const SIDE_MARGIN_SHARE = 0.05;

/** Which part of a diagram is in view: the diagram's point `p` is drawn at `p * scale + (x, y)` pixels. */
export class Viewport {
  x = $state(0);
  y = $state(0);
  scale = $state(1);
  width = $state(0);
  height = $state(0);
  /** False once the user has panned or zoomed. Until then, a change of size fits the diagram again. */
  isFitted = false;

  /** The part of the diagram that is in view. */
  get visible(): Rect {
    return { ...this.toDiagram({ x: 0, y: 0 }), width: this.width / this.scale, height: this.height / this.scale };
  }

  toDiagram({ x, y }: Point): Point {
    return { x: (x - this.x) / this.scale, y: (y - this.y) / this.scale };
  }

  toPixels({ x, y, width, height }: Rect): Rect {
    const { scale } = this;
    return { x: x * scale + this.x, y: y * scale + this.y, width: width * scale, height: height * scale };
  }

  pan(dx: number, dy: number): void {
    this.x += dx;
    this.y += dy;
    this.isFitted = false;
  }

  /** The point under the pixel `anchor` stays where it is. */
  zoomTo(scale: number, anchor: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const fixed = this.toDiagram(anchor);
    this.scale = clamp(scale, MIN_SCALE, MAX_SCALE);
    this.pan(anchor.x - fixed.x * this.scale - this.x, anchor.y - fixed.y * this.scale - this.y);
  }

  fit(area: Rect): void {
    this.scale = clamp(this.#scaleToHold(area), MIN_SCALE, MAX_FITTED_SCALE);
    this.#centreOn(area);
    this.isFitted = true;
  }

  /** Brings `area` into the middle of the view, large enough to read. Nothing moves if it is in view and readable. */
  reveal(area: Rect): void {
    const readable = Math.min(READABLE_SCALE, this.#scaleToHold(area));
    const { x, y } = this.#shiftToHold(area);
    if (this.scale >= readable && x === 0 && y === 0) return;
    const wanted = this.scale < readable ? 1 : this.scale;
    this.scale = clamp(Math.min(wanted, this.#scaleToHold(area)), MIN_SCALE, MAX_SCALE);
    this.#centreOn(area);
    this.isFitted = false;
  }

  /** Pans no further than it takes to have `area` in view, so that the user keeps their bearings. */
  keepInView(area: Rect): void {
    const { x, y } = this.#shiftToHold(area);
    if (x !== 0 || y !== 0) this.pan(x + Math.sign(x) * 8, y + Math.sign(y) * 8);
  }

  #shiftToHold(area: Rect): Point {
    const { x, y, width, height } = this.toPixels(area);
    const shift = (before: number, after: number) => (before < 0 ? -before : Math.max(Math.min(after, 0), -before));
    return { x: shift(x, this.width - x - width), y: shift(y, this.height - y - height) };
  }

  #scaleToHold({ width, height }: Size): number {
    const across = this.width - 2 * Math.min(MARGIN, this.width * SIDE_MARGIN_SHARE);
    const down = Math.max(this.height - 2 * MARGIN, this.height * 0.7);
    return Math.min(across / Math.max(width, 1), down / Math.max(height, 1));
  }

  #centreOn(area: Rect): void {
    const centre = centreOf(area);
    this.x = Math.round(this.width / 2 - centre.x * this.scale);
    this.y = Math.round(this.height / 2 - centre.y * this.scale);
  }
}
