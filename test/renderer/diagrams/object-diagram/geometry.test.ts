import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Piece } from '../../../../engine/tools/view/marks.ts';
import {
  contains,
  distance,
  inflate,
  overlaps,
  type Point,
  type Rect,
} from '../../../../renderer/diagrams/canvas/geometry.ts';
import { crosses, pointOn, routeAll } from '../../../../renderer/diagrams/object-diagram/curves.ts';
import { fitPieces } from '../../../../renderer/diagrams/object-diagram/object-box.ts';
import { boxAround, crowding, placeNewcomers, spread } from '../../../../renderer/diagrams/object-diagram/places.ts';

const size = { width: 120, height: 60 };
const row = new Map(['a', 'b', 'c'].map((name, index) => [name, { x: 240 * index, y: 0, ...size }]));
const isOnBorder = (box: Rect, point: Point) =>
  contains(inflate(box, 0.5), point) && !contains(inflate(box, -0.5), point);

describe('lines', () => {
  test('run straight from border to border where nothing is in the way', () => {
    const [curve] = routeAll([{ from: 'a', to: 'b' }], row).values();
    expect(curve.map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual([
      [120, 30],
      [160, 30],
      [200, 30],
      [240, 30],
    ]);
  });

  test('go around a box that is in the way', () => {
    const [curve] = routeAll([{ from: 'a', to: 'c' }], row).values();
    expect(crosses(curve, row.get('b')!)).toBe(false);
    expect([isOnBorder(row.get('a')!, curve[0]), isOnBorder(row.get('c')!, curve[3])]).toEqual([true, true]);
  });

  test('between the same boxes keep apart, each in its own direction', () => {
    const connections = [
      { from: 'a', to: 'b' },
      { from: 'b', to: 'a' },
    ];
    const [there, back] = routeAll(connections, row).values();
    expect(distance(pointOn(there, 0.5), pointOn(back, 0.5))).toBeGreaterThan(20);
    expect([isOnBorder(row.get('a')!, there[0]), isOnBorder(row.get('b')!, back[0])]).toEqual([true, true]);
  });

  test('from a box to itself stay outside it', () => {
    const [loop] = routeAll([{ from: 'a', to: 'a' }], row).values();
    expect(crosses(loop, inflate(row.get('a')!, -1))).toBe(false);
  });

  test('from a box to itself go around a corner that other lines leave free', () => {
    const connections = [
      { from: 'a', to: 'a' },
      { from: 'a', to: 'b' },
    ];
    const [loop] = routeAll(connections, row).values();
    expect(pointOn(loop, 0.5).x).toBeLessThan(0);
  });
});

describe('places', () => {
  const side = fc.integer({ min: 20, max: 400 });

  test('newcomers overlap nothing and move nothing', () => {
    const property = fc.property(fc.array(fc.record({ width: side, height: side }), { minLength: 2 }), (sizes) => {
      const extent = { sizes: new Map(sizes.map((each, index) => [`o${index}`, each])), connections: [] };
      const places = placeNewcomers(extent, new Map([['o0', { x: 7, y: 9 }]]));
      expect(places.get('o0')).toEqual({ x: 7, y: 9 });
      const boxes = [...extent.sizes].map(([id, each]) => boxAround(places.get(id)!, each));
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
    });
    fc.assert(property, { seed: 1 });
  });

  test('boxes that have grown into each other are spread just far enough', () => {
    const extent = { sizes: new Map([...row.keys()].map((id) => [id, size])), connections: [] };
    const places = new Map([...row.keys()].map((id, index) => [id, { x: 100 * index, y: 0 }]));
    expect(spread(places, crowding(extent, places, { width: 30, height: 30 })).get('b')).toEqual({ x: 150, y: 0 });
  });
});

test('a long value is cut where it did not change', () => {
  const pieces: Piece[] = [{ text: `Set{${'1,'.repeat(100)}` }, { text: '42', mark: 'added' }, { text: '}' }];
  expect(fitPieces(pieces, 40)).toEqual([{ text: 'Set{1,1,1,1,…1,1,1,' }, pieces[1], pieces[2]]);
});
