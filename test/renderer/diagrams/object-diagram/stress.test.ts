import { expect, test } from 'vitest';
import { overlaps } from '../../../../renderer/diagrams/canvas/geometry.ts';
import { boxAround } from '../../../../renderer/diagrams/object-diagram/places.ts';
import { gridLayout, isRing, ringsOf } from '../../../../renderer/diagrams/object-diagram/simple-layouts.ts';
import { Sketch } from '../../../../renderer/diagrams/object-diagram/sketch.ts';
import { stressLayout } from '../../../../renderer/diagrams/object-diagram/stress.ts';

const pane = { width: 660, height: 400 };
const range = (count) => Array.from({ length: count }, (_, index) => index);

const extentOf = (count, pairs) => ({
  sizes: new Map(range(count).map((index) => [`o${index}`, { width: 100 + 40 * (index % 3), height: 52 }])),
  connections: pairs.map(([a, b]) => ({ from: `o${a}`, to: `o${b}`, room: { width: 60, height: 30 }, objects: [] })),
});
const ring = (count) => range(count).map((index) => [index, (index + 1) % count]);

function laidOut(extent) {
  const work = stressLayout(extent, pane);
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}

function overlapsIn(extent, places) {
  const boxes = [...extent.sizes].map(([id, size]) => boxAround(places.get(id), size));
  return boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)));
}

test.each([
  ['a tree', 120, range(119).map((index) => [Math.floor(index / 3), index + 1])],
  [
    'a mesh',
    100,
    range(100).flatMap((at) => [...(at % 10 ? [[at - 1, at]] : []), ...(at >= 10 ? [[at - 10, at]] : [])]),
  ],
  ['stars and loose boxes', 90, range(80).flatMap((at) => (at % 10 ? [[at - (at % 10), at]] : []))],
])('%s has no overlaps, far fewer flaws than rows have, and always the same layout', (_, count, pairs) => {
  const extent = extentOf(count, pairs);
  const places = laidOut(extent);
  expect(overlapsIn(extent, places)).toEqual([]);
  expect(new Sketch(extent, places).flaws).toBeLessThan(new Sketch(extent, gridLayout(extent, pane)).flaws / 4);
  expect(laidOut(extent)).toEqual(places);
});

test('one cycle is a ring, but not two, and not one with a tail or a chord', () => {
  const twoCycles = [...ring(4), ...ring(4).map((pair) => pair.map((index) => index + 4))];
  const graphs = [ring(8), twoCycles, [...ring(7), [0, 7]], [...ring(8), [0, 4]]];
  expect(graphs.map((pairs) => isRing(extentOf(8, pairs)))).toEqual([true, false, false, false]);
  for (const count of [5, 16, 33]) {
    const extent = extentOf(count, ring(count));
    for (const places of ringsOf(extent)) expect(overlapsIn(extent, places)).toEqual([]);
  }
});
