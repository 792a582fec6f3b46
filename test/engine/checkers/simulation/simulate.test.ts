import { expect, test } from 'vitest';
import { simulate } from '../../../../engine/index.ts';
import { simulateKind } from '../../../../engine/questions/simulate/kind.ts';
import { askQuestion } from '../../../../main/questions/ask.ts';
import { goal, objects, reference, worldOf } from '../explicit/worlds.ts';

const dial = worldOf(
  `model M class C attributes n : Integer init = 0 operations
    up() begin self.n := self.n + 1 end
    down() begin self.n := self.n - 1 end pre: n > 0
    never() begin end pre: n < 0 end`,
  objects("C('c')", "C('d')"),
);

test.each([1, 2, 3])('with seed %i, no step of the trace can be dropped', async (seed) => {
  const { verdict, solutions, shrunkFrom } = await simulate(dial.start, { ...goal('c.n = 6 and d.n = 1'), seed });
  expect([verdict, solutions[0].steps.toSorted()]).toEqual(['holds', [...Array(6).fill('c.up()'), 'd.up()']]);
  expect(shrunkFrom).toBeGreaterThan(7);
});

test('shrinking follows created objects to their new names', { timeout: 60_000 }, async () => {
  const { solutions } = await simulate(reference('shop', 'shop').start, { ignore: ['Order::refundCovered'] });
  expect(solutions[0]).toMatchObject({ steps: { length: 6 }, error: { failed: ['Product::notOversold'] } });
});

test('finding nothing is inconclusive, and says how far it went', async () => {
  const result = await simulate(dial.start, { ...goal('c.n < 0'), expect: 'none', runs: 7, depth: 9 });
  expect(result).toMatchObject({ verdict: 'inconclusive', complete: false, runs: 7, depth: 9, transitions: 63 });
  expect(simulateKind.describe({}, result).warnings).toEqual(['Never ran: C::never.']);
});

test('a deadlock is found, and each run has a start of its own', async () => {
  const question = { vary: ['C::n'], domains: ['C::n=Set{1..200}'], operations: ['C::down'], start: 'c.n + d.n <> 9' };
  const { solutions } = await simulate(dial.start, { ...question, target: { kind: 'deadlock' } });
  const [c, d] = solutions[0].varied!.map((text) => Number(text.split(' = ')[1]));
  expect(solutions[0].steps).toHaveLength(c + d);
});

test('the trace does not depend on the number of threads', { timeout: 120_000 }, async () => {
  const ask = async (threads: number) =>
    (await askQuestion(simulateKind, dial, { ...goal('c.n = 25'), runs: 1_000_000, threads })).result;
  const [alone, together] = [await ask(1), await ask(2)];
  expect(alone.runs).toBeGreaterThan(100);
  expect(together).toMatchObject({ found: 1, runs: alone.runs, solutions: alone.solutions, notes: [] });
});
