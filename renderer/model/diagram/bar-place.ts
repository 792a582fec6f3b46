// Where the bar of a selected box covers the least. All is in pixels.
import { clamp, inflate, overlaps, type Point, type Rect, type Size } from '../../diagrams/canvas/geometry.ts';

const MARGIN = 4;
const DISTANCES = [8, 24, 40, 56, 72, 96];
/** The bar may go this much further away in order to leave one text free. */
const COST_OF_COVERING = 500;

/** Above the box where that is free of `texts`, and otherwise the nearest such place around it. */
export function barPlace(box: Rect, bar: Size, texts: readonly Rect[], pane: Size): Point {
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const across = [box.x + (box.width - bar.width) / 2, box.x, right - bar.width, right, box.x - bar.width];
  const candidates = DISTANCES.flatMap((distance) =>
    [
      ...[box.y - distance - bar.height, bottom + distance].flatMap((y) => across.map((x) => ({ x, y }))),
      ...[right + distance, box.x - distance - bar.width].map((x) => ({ x, y: box.y })),
    ].map(({ x, y }, preference) => {
      const rect = {
        ...bar,
        x: clamp(x, MARGIN, pane.width - bar.width - MARGIN),
        y: clamp(y, MARGIN, pane.height - bar.height - MARGIN),
      };
      const covered = [box, box, ...texts].filter((text) => overlaps(inflate(rect, 2), text)).length;
      return { rect, cost: covered * COST_OF_COVERING + distance + preference };
    }),
  );
  return candidates.reduce((best, each) => (each.cost < best.cost ? each : best)).rect;
}
