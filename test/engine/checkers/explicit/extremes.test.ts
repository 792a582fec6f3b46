import { expect, test } from 'vitest';
import { ask, explore, goal, objects, worldOf } from './worlds.ts';

const ladder = (top: number) =>
  worldOf(
    `model M class C attributes n : Integer init = 0 operations
      left() begin self.n := self.n + 1 end pre: n < ${top}
      right() begin self.n := self.n + 1 end pre: n < ${top}
    end`,
    objects("C('c')"),
  );

test('traces are found where they are too many to count', async () => {
  const question = { traces: true, show: 1, ...goal('c.n = 1100') };
  expect(await ask(ladder(1100), { ...question, solutions: 3 })).toMatchObject({ verdict: 'holds', found: 3 });
  expect(await explore(ladder(1100), question)).toMatchObject({
    verdict: 'holds',
    complete: false,
    notes: [expect.stringContaining('too many to count')],
  });
});

test.each([
  [3, 'c.n = 3', { found: 8, complete: true }],
  [3, 'c.n = 4', { found: 0, complete: true }],
  [2, 'c.n = 2', { found: 4, stoppedBy: 'depth' }],
])('a depth of %i leaves traces out only if they could go on', async (depth, ocl, expected) =>
  expect(await explore(ladder(3), { traces: true, depth, ...goal(ocl) })).toMatchObject(expected),
);

test('conditions recurse as deep as in the interpreter', async () => {
  const source = `model M class C operations
    down(k : Integer) : Boolean = k = 0 or Set{k}->select(j | Set{j}->collect(i | down(i - 1))->includes(true))->notEmpty()
    go() begin end pre: down(4900) constraints inv: down(4900) end`;
  expect(await explore(worldOf(source, objects("C('c')")), goal('c.down(4900)'))).toMatchObject({
    transitions: 1,
    found: 1,
    complete: true,
  });
});

test('an invariant on one attribute is remembered over thousands of values', async () => {
  const source = `model M class Counter attributes n : Integer init = 0 operations
      up() begin self.n := self.n + 1 end pre: n < 3000 constraints inv: n <> 2500 end
    class Dial attributes n : Integer init = 0 operations turn() begin self.n := (self.n + 1).mod(20) end end`;
  const result = await explore(worldOf(source, objects("Counter('c')", "Dial('d')")));
  expect(result).toMatchObject({ states: 2500 * 20, errors: { inv: 20 }, complete: true });
  expect(result.statistics?.evaluated).toBeLessThan(3 * 2500);
});
