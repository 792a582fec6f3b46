// Makes room between boxes that overlap, and keeps which is left of which and which above which.
import { inflate, overlaps, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { RectIndex } from '../routing/rect-index.ts';
import { GRID } from '../scene/grid.ts';

/** Enough for a line with its labels. */
const GAP = { x: 7 * GRID, y: 5 * GRID };
const LENGTH = { x: 'width', y: 'height' } as const;

type Axis = keyof Point;

export function hasOverlap(rects: Iterable<Rect>): boolean {
  const taken = new RectIndex();
  for (const rect of rects) {
    if (taken.overlaps(inflate(rect, GRID - 1))) return true;
    taken.add(rect);
  }
  return false;
}

/** How far apart two boxes are along an axis, as a share of what they need. */
function spacing(a: Rect, b: Rect, axis: Axis): number {
  const [first, second] = a[axis] <= b[axis] ? [a, b] : [b, a];
  return (second[axis] - first[axis]) / (first[LENGTH[axis]] + GAP[axis]);
}

/** Each box moves at least as far as all before it, so the order stays, and so do rows and columns. */
function sweep(rects: ReadonlyMap<string, Rect>, axis: Axis, mustClear: (a: Rect, b: Rect) => boolean) {
  const lines = Map.groupBy(rects, ([, rect]) => rect[axis]);
  const done: { id: string; was: Rect; now: Rect }[] = [];
  let shift = 0;
  for (const [at, line] of [...lines].sort(([a], [b]) => a - b)) {
    for (const [, rect] of line) {
      for (const { was, now } of done) {
        if (mustClear(was, rect)) shift = Math.max(shift, now[axis] + now[LENGTH[axis]] + GAP[axis] - at);
      }
    }
    for (const [id, was] of line) done.push({ id, was, now: { ...was, [axis]: at + shift } });
  }
  return new Map(done.map(({ id, now }) => [id, now]));
}

/** Only boxes with the very same corner still overlap afterwards. */
export function pushedApart(rects: ReadonlyMap<string, Rect>): Map<string, Rect> {
  const sideBySide = (a: Rect, b: Rect) => spacing(a, b, 'y') < 1 && spacing(a, b, 'x') >= spacing(a, b, 'y');
  const inOneColumn = (a: Rect, b: Rect) => overlaps(inflate(a, GRID), { ...b, y: a.y });
  return sweep(sweep(rects, 'x', sideBySide), 'y', inOneColumn);
}
