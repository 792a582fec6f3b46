import { overlaps, type Rect } from '../../diagrams/canvas/geometry.ts';

const BUCKET = 128;

function bucketsOf({ x, y, width, height }: Rect): number[] {
  const keys = [];
  for (let column = Math.floor(x / BUCKET); column * BUCKET <= x + width; column++) {
    for (let row = Math.floor(y / BUCKET); row * BUCKET <= y + height; row++) keys.push(column * 4096 + row);
  }
  return keys;
}

/** Rectangles, kept so that a test for overlap looks only at those nearby. */
export class RectIndex {
  readonly #buckets = new Map<number, Rect[]>();

  add(rect: Rect): void {
    for (const key of bucketsOf(rect)) {
      const bucket = this.#buckets.get(key);
      if (bucket) bucket.push(rect);
      else this.#buckets.set(key, [rect]);
    }
  }

  overlaps(rect: Rect): boolean {
    return bucketsOf(rect).some((key) => this.#buckets.get(key)?.some((other) => overlaps(rect, other)));
  }
}
