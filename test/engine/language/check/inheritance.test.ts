import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { World } from '../../../support/scripting.ts';
import { fileOf, messagesOf, modelOf } from './texts.ts';

const many = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join(' ');
const names = (elements) => [...elements].map(({ name }) => name);

/** For each class, how far before it its parents stand. */
const hierarchies = fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 3 }), {
  minLength: 120,
  maxLength: 120,
});

test('members that are shared with parents are those that copying would give, in that order', () => {
  const agrees = (distances) => {
    const parents = distances.map((list, index) => list.map((distance) => index - distance).filter((one) => one >= 0));
    const heads = parents.map(
      (list, index) => `C${index} ${list.length > 0 ? '<' : ''} ${list.map((one) => `C${one}`)}`,
    );
    const { classes } = modelOf(
      `model M ${many(heads.length, (index) => `class ${heads[index]} attributes a${index} : Real operations f${index}() g() end`)}`,
    );
    const lineages = [];
    for (const [index, list] of parents.entries()) {
      const lineage = (lineages[index] = [...new Set([...list.flatMap((one) => lineages[one]), index])]);
      const { ancestors, attributes, operations, fields } = classes.get(`C${index}`);
      const byNumber = lineage.toSorted((a, b) => a - b);
      expect([...classes.values()].filter((one) => ancestors.has(one)).map(({ name }) => name)).toEqual(
        byNumber.map((one) => `C${one}`),
      );
      expect(names(attributes.values())).toEqual(lineage.map((one) => `a${one}`));
      expect([ancestors.size, fields.length, operations.size - 1]).toEqual(Array(3).fill(lineage.length));
      expect(operations.get('g').owner.name).toBe(`C${index}`);
      expect(attributes.has(`a${index + 1}`)).toBe(false);
    }
  };
  fc.assert(fc.property(hierarchies, agrees), { seed: 1, numRuns: 4 });
});

test('an object at the foot of a deep hierarchy has all that is above it', () => {
  const chain = many(
    2000,
    (index) => `class C${index + 1} < C${index} attributes a${index + 1} : Integer init = a${index} + 1 end`,
  );
  const world = new World(
    `class C0 attributes a0 : Integer init = 0 end association R between C0 [*] role x C0 [*] role y end ${chain}`,
  );
  world.must("!new C2000('c')", '!insert (c, c) into R');
  expect(world.value('Sequence{c.a2000, c.y->size(), C7.allInstances->size()}')).toBe('Sequence{2000,1,1}');
});

test.each([
  ['limit of 100 million', many(14_200, (index) => `class C${index + 1} < C${index} end`)],
  [
    'limit of 2 million',
    `class A attributes ${many(1500, (index) => `a${index} : Real`)} end ${many(1500, (index) => `class D${index} < C0, A end`)}`,
  ],
])('inheritance past the %s is one error', (limit, text) => {
  expect(messagesOf(loadModel(fileOf(`model M class C0 end ${text}`)))).toEqual([expect.stringContaining(limit)]);
});
