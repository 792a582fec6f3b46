import { inflate, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { GRID } from '../scene/grid.ts';
import { extentOf, isHorizontal, segmentsOf, stationsOf } from './polyline.ts';
import { RectIndex } from './rect-index.ts';

/** What lies at a point of the grid, as bits. */
export const BOX = 1;
export const BESIDE_BOX = 2;
export const NEAR_BOX = 4;
export const LABEL = 8;
const HORIZONTAL_LINE = 16;
const VERTICAL_LINE = 32;

export const lineBit = (heading: number): number => (isHorizontal(heading) ? HORIZONTAL_LINE : VERTICAL_LINE);

/** A number for a point of the grid. It is below 2^28, so that maps keyed by it and a heading stay fast. */
export const cellAt = (x: number, y: number): number => ((x / GRID + 8192) << 14) | (y / GRID + 8192);

/** A byte for each cell, in tiles of 64 by 64 that are made when first written. */
class CellBits {
  readonly #tiles = new Array<Uint8Array | undefined>(1 << 16).fill(undefined);

  at(cell: number): number {
    return this.#tiles[tileOf(cell)]?.[placeInTile(cell)] ?? 0;
  }

  add(cell: number, bits: number): void {
    (this.#tiles[tileOf(cell)] ??= new Uint8Array(1 << 12))[placeInTile(cell)] |= bits;
  }
}

const tileOf = (cell: number): number => ((cell >> 20) << 8) | ((cell >> 6) & 0xff);

const placeInTile = (cell: number): number => ((cell >> 8) & 0xfc0) | (cell & 0x3f);

/** What has been drawn so far, for the lines and labels that come after it to avoid. */
export class Space {
  /** Boxes and labels. */
  readonly solids = new RectIndex();
  readonly lines = new RectIndex();
  readonly #cells = new CellBits();
  /** The cells of lines that may merge, by the name of their bundle. */
  readonly #bundles = new Map<string, Set<number>>();

  at(cell: number): number {
    return this.#cells.at(cell);
  }

  bundle(name: string | undefined): ReadonlySet<number> | undefined {
    return name === undefined ? undefined : this.#bundles.get(name);
  }

  addBox(rect: Rect): void {
    this.solids.add(rect);
    const { x, y, width, height } = rect;
    for (let column = x - 2 * GRID; column <= x + width + 2 * GRID; column += GRID) {
      for (let row = y - 2 * GRID; row <= y + height + 2 * GRID; row += GRID) {
        const away = Math.max(x - column, column - x - width, y - row, row - y - height);
        this.#cells.add(cellAt(column, row), away <= 0 ? BOX : away <= GRID ? BESIDE_BOX : NEAR_BOX);
      }
    }
  }

  addLabel(rect: Rect): void {
    this.solids.add(rect);
    this.#mark(inflate(rect, 4), LABEL);
  }

  addLine(points: readonly Point[], bundle?: string): void {
    for (const segment of segmentsOf(points)) {
      this.lines.add(inflate(extentOf(segment), 1));
      this.#mark(extentOf(segment), lineBit(segment.heading));
    }
    if (bundle === undefined) return;
    const cells = this.#bundles.get(bundle) ?? new Set();
    for (const { point } of stationsOf(points, GRID)) cells.add(cellAt(point.x, point.y));
    this.#bundles.set(bundle, cells);
  }

  /** Whether a line could run here without touching a box or a label, and without running along another line. */
  admits(points: readonly Point[], bundle?: string): boolean {
    const own = this.bundle(bundle);
    return stationsOf(points, GRID)
      .slice(1, -1)
      .every(({ point, heading }) => {
        const cell = cellAt(point.x, point.y);
        return own?.has(cell) ? !(this.at(cell) & BOX) : !(this.at(cell) & (BOX | LABEL | lineBit(heading)));
      });
  }

  #mark({ x, y, width, height }: Rect, bit: number): void {
    for (let column = Math.ceil(x / GRID) * GRID; column <= x + width; column += GRID) {
      for (let row = Math.ceil(y / GRID) * GRID; row <= y + height; row += GRID) {
        this.#cells.add(cellAt(column, row), bit);
      }
    }
  }
}
