import { expect, test } from 'vitest';
import { changedCell, isDeferred, sizeOf } from '../../../../engine/execution/runtime/deferred-links.ts';
import type { Collection } from '../../../../engine/language/model/value.ts';
import { excluding, includes, including } from '../../../../engine/language/values/collection.ts';

test.each(['Set', 'OrderedSet'] as const)('a deferred %s has the items of a plain one, whenever it is read', (kind) => {
  let seed = 5;
  const random = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  let plain: Collection = { kind, items: [] };
  let cell = plain;
  const versions: [Collection, Collection][] = [];
  for (let round = 0; round < 3000; round++) {
    const entry = random(800);
    const isLinked = !includes(plain, entry);
    plain = (isLinked ? including : excluding)(plain, entry);
    cell = changedCell(cell, entry, isLinked);
    expect(sizeOf(cell)).toBe(plain.items.length);
    versions.push([cell, plain]);
    const [earlier, expected] = versions[versions.length - 1 - random(Math.min(versions.length, 9))];
    if (random(10) === 0) expect(earlier.items).toEqual(expected.items);
  }
  expect(isDeferred(cell)).toBe(true);
});
