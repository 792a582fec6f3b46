import { expect, test } from 'vitest';
import { markChanges } from '../../../../engine/tools/view/marks.ts';
import { TraceCursor } from '../../../../engine/tools/view/moments.ts';
import { overlaps } from '../../../../renderer/diagrams/canvas/geometry.ts';
import { extentOf, type Extent } from '../../../../renderer/diagrams/object-diagram/extent.ts';
import { boxSize } from '../../../../renderer/diagrams/object-diagram/object-box.ts';
import { boxAround } from '../../../../renderer/diagrams/object-diagram/places.ts';
import {
  frameLayout,
  gridLayout,
  legibility,
  ringLayout,
} from '../../../../renderer/diagrams/object-diagram/simple-layouts.ts';
import { depotTrace } from '../../../engine/tools/animate/depot.ts';

const pane = { width: 660, height: 400 };
const room = { width: 80, height: 48 };

function cycleOf(count: number): Extent {
  const names = Array.from({ length: count }, (_, index) => `o${index}`);
  return {
    sizes: new Map(names.map((name, index) => [name, { width: 90 + 70 * (index % 3), height: 34 + 60 * (index % 2) }])),
    connections: names.map((from, index) => ({ from, to: names[(index + 1) % count], room, objects: [] })),
  };
}

test.each([gridLayout, ringLayout, frameLayout])('%o lets no boxes overlap', (layOut) => {
  for (let count = 4; count < 30; count++) {
    const extent = cycleOf(count);
    const boxes = [...layOut(extent, pane)].map(([id, centre]) => boxAround(centre, extent.sizes.get(id)!));
    expect(boxes).toHaveLength(count);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
  }
});

test('a long cycle reads better around a frame than in rows', () => {
  const extent = cycleOf(14);
  expect(legibility(extent, frameLayout(extent, pane), pane)).toBeGreaterThan(
    legibility(extent, gridLayout(extent, pane), pane),
  );
});

test('the middle of a path goes between its ends', () => {
  const { sizes, connections } = cycleOf(3);
  const path = { sizes, connections: connections.filter(({ from }) => from !== 'o1') };
  expect([...gridLayout(path, pane).keys()]).toEqual(['o1', 'o0', 'o2']);
});

test('rows take the shape of the pane', () => {
  const columnsIn = (room: typeof pane) => new Set([...gridLayout(cycleOf(12), room).values()].map(({ x }) => x)).size;
  expect([columnsIn({ width: 1200, height: 300 }), columnsIn({ width: 300, height: 600 })]).toEqual([4, 2]);
});

test('the extent of a trace has room for every object with the marks of every step', () => {
  const trace = depotTrace('d.receive(7)', 'insert (d, eve, Crate1) into Carries', 'd.receive(2)', 'd.ship(Crate1)');
  const { sizes } = extentOf(trace);
  const cursor = new TraceCursor(trace);
  expect([...sizes.keys()]).toEqual(['d', 'eve', 'fay', 'Crate1', 'Carries (d, eve, Crate1)', 'Crate2']);
  for (let step = 1; step <= trace.steps.length; step++) {
    for (const object of markChanges(cursor.stateAt({ step }), cursor.stateAt({ step: step - 1 })).objects) {
      expect(boxSize(object).width).toBeLessThanOrEqual(sizes.get(object.name)!.width);
    }
  }
});
