// Where the names and roles of lines are written: beside what they belong to, and on as little else as can be.
import { shape, type Shape } from '../../../engine/tools/view/shape.ts';
import { shorten, textWidth } from '../../../engine/tools/view/text-width.ts';
import {
  boundsOf,
  centreOf,
  distance,
  inflate,
  overlaps,
  type Point,
  type Rect,
  rectBetween,
} from '../canvas/geometry.ts';
import { type Curve, pointOn } from './curves.ts';

const fontSize = 12;
export const labelHeight = 17;
/** Beyond this many boxes and labels, a label takes its first place unchecked; and beyond this many lines, it ignores them. */
const mostChecked = 600;
const mostAvoidedLines = 150;

const fitted = (text: string): string => shorten(text, 32);

export const labelWidth = (text: string): number => textWidth(fitted(text), fontSize) + 8;

const sharedArea = (a: Rect, b: Rect): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** Points along a line, too close for a label to fit between them. */
function dotsOf(curve: Curve): Rect[] {
  const count = Math.min(200, Math.ceil(distance(curve[0], curve[3]) / 10) + 8);
  return Array.from({ length: count + 1 }, (_, index) => ({ ...pointOn(curve, index / count), width: 0, height: 0 }));
}

export class LabelPlacer {
  readonly #taken: Rect[];
  readonly #lines: readonly { curve: Curve; dots: Rect[] }[];

  constructor(boxes: Iterable<Rect>, lines: readonly Curve[]) {
    this.#taken = [...boxes];
    this.#lines = lines.length > mostAvoidedLines ? [] : lines.map((curve) => ({ curve, dots: dotsOf(curve) }));
  }

  /** Keeps labels off the tip of a line. */
  avoid(centre: Point): void {
    this.#taken.push(inflate({ ...centre, width: 0, height: 0 }, 7));
  }

  /** `centres` is given the label's width, and lists places from the best to the worst. It may lie on the line `own`. */
  place(text: string, kind: 'name' | 'role', centres: (width: number) => Point[], own?: Curve): Shape {
    const width = labelWidth(text);
    const places = centres(width).map(({ x, y }) => ({
      x: Math.round(x - width / 2),
      y: Math.round(y - labelHeight / 2),
      width,
      height: labelHeight,
    }));
    const place = this.#taken.length < mostChecked ? this.#clearest(places, own) : places[0];
    this.#taken.push(place);
    return shape('g', { class: `o-label o-label-${kind}` }, [
      shape('rect', { ...place, rx: 4 }),
      shape('text', { x: place.x + 4, y: place.y + 12.5, 'font-size': fontSize }, fitted(text)),
    ]);
  }

  /** To cover a box or a label is worse than to lie on a line, and that is worse than a late place in the list. */
  #clearest(places: readonly Rect[], own: Curve | undefined): Rect {
    const area = inflate(boundsOf(places) ?? places[0], 2);
    const near = (rects: readonly Rect[]): Rect[] => rects.filter((rect) => overlaps(rect, area));
    const taken = near(this.#taken);
    const lines = this.#lines.map(({ curve, dots }) => (curve === own ? [] : near(dots)));
    let best = { place: places[0], cost: Infinity };
    for (const [index, place] of places.entries()) {
      const lateness = (1.5 * index) / places.length;
      if (lateness >= best.cost) break;
      const covered = taken.reduce((sum, other) => sum + sharedArea(inflate(place, 1), other), 0);
      const crossed = lines.filter((dots) => dots.some((dot) => overlaps(dot, place))).length;
      const cost = (covered > 0 ? 4 + covered / 50 : 0) + crossed + lateness;
      if (cost < best.cost) best = { place, cost };
    }
    return best.place;
  }
}

/** The centres of a label on either side of a curve at `t`, each `gap` clear of it. */
function beside(curve: Curve, t: number, width: number, gap: number): Point[] {
  const [at, ahead] = [pointOn(curve, t), pointOn(curve, t + 0.01)];
  const length = distance(at, ahead) || 1;
  const [dx, dy] = [(ahead.x - at.x) / length, (ahead.y - at.y) / length];
  // A label hugs a slanting line with a corner, which keeps it near the point that it is about.
  const reach = (part: number, size: number): number => Math.max(-1, Math.min(1, 3 * part)) * (size / 2 + gap);
  return [1, -1].map((side) => ({ x: at.x + side * reach(dy, width), y: at.y - side * reach(dx, labelHeight) }));
}

/** Beside the line, as near as can be to the box that it starts at. The wider gap clears a name on the line. */
export function besideStart(curve: Curve, width: number): Point[] {
  const length = distance(curve[0], curve[3]) || 1;
  return [6, 13, 22, 34, width / 2 + 4, width / 2 + 16, width / 2 + 36]
    .sort((a, b) => a - b)
    .flatMap((along) => [2, 11].flatMap((gap) => beside(curve, Math.min(0.5, along / length), width, gap)));
}

/** On the line, from its middle outwards, or else beside it. On a bowed line it leans away from the next lane. */
export function alongCurve(curve: Curve, width: number): Point[] {
  const [middle, chord] = [pointOn(curve, 0.5), centreOf(rectBetween(curve[0], curve[3]))];
  const bow = distance(middle, chord);
  const lean = bow < 0.2 ? 0 : ((middle.x - chord.x) / bow) * Math.max(0, width / 2 - 12);
  const stops = [0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8];
  return [
    ...stops.map((t) => pointOn(curve, t)).map(({ x, y }) => ({ x: x + lean, y })),
    ...stops.slice(0, 7).flatMap((t) => beside(curve, t, width, 2)),
  ];
}

export function besideLoop(curve: Curve, width: number): Point[] {
  const { x, y } = pointOn(curve, 0.5);
  const [across, down] = [Math.sign(curve[2].x - curve[3].x), Math.sign(curve[1].y - curve[0].y)];
  return [0, 1, -1, 2, -2].map((rows) => ({
    x: x + across * (width / 2 + 8),
    y: y + down * (labelHeight / 2 + 2 + rows * (labelHeight + 2)),
  }));
}
