import { expect, test } from 'vitest';
import { aligned, distributed } from '../../../renderer/model/layout/alignment.ts';

const rects = new Map([
  ['a', { x: 0, y: 0, width: 128, height: 64 }],
  ['b', { x: 144, y: 96, width: 192, height: 96 }],
  ['c', { x: 528, y: 320, width: 128, height: 64 }],
]);

test.each([
  ['left edges', aligned('x', 0), '0,0 0,96 0,320'],
  ['centres', aligned('x', 0.5), '272,0 240,96 272,320'],
  ['bottom edges', aligned('y', 1), '0,320 144,288 528,320'],
  ['gaps', distributed('y'), '0,0 144,144 528,320'],
])('boxes get the same %s', (_, arrangement, corners) => {
  expect([...arrangement(rects).values()].map(({ x, y }) => `${x},${y}`).join(' ')).toBe(corners);
});
