// Lines boxes up, and spreads them evenly.
import { boundsOf, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { snapPoint } from '../scene/grid.ts';

type Axis = keyof Point;

/** Gives the new corners of some boxes. */
export type Arrangement = (rects: ReadonlyMap<string, Rect>) => Map<string, Point>;

const SIZES = { x: 'width', y: 'height' } as const;

/** `share` is 0 for the left or top edges, 0.5 for the middles, and 1 for the far edges. */
export const aligned =
  (axis: Axis, share: number): Arrangement =>
  (rects) => {
    const all = boundsOf([...rects.values()]);
    if (!all) return new Map();
    const size = SIZES[axis];
    // The shared line is on the grid, so that snapping moves no box off it.
    const line = snapPoint({ ...all, [axis]: all[axis] + all[size] * share })[axis];
    return new Map([...rects].map(([id, rect]) => [id, snapPoint({ ...rect, [axis]: line - rect[size] * share })]));
  };

/** The outermost boxes stay, and the gaps between all become equal. */
export const distributed =
  (axis: Axis): Arrangement =>
  (rects) => {
    const all = boundsOf([...rects.values()]);
    if (!all) return new Map();
    const size = SIZES[axis];
    const inOrder = [...rects].sort(([, a], [, b]) => a[axis] - b[axis]);
    const gap = inOrder.reduce((free, [, rect]) => free - rect[size], all[size]) / Math.max(rects.size - 1, 1);
    const corners = new Map<string, Point>();
    let next = all[axis];
    for (const [id, rect] of inOrder) {
      corners.set(id, snapPoint({ ...rect, [axis]: next }));
      next += rect[size] + gap;
    }
    return corners;
  };
