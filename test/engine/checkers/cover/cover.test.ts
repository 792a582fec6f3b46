import { expect, test } from 'vitest';
import { conform } from '../../../../engine/checkers/conform/conform.ts';
import { cover } from '../../../../engine/checkers/cover/cover.ts';
import type { CoverQuestion, CoverResult } from '../../../../engine/checkers/cover/data.ts';
import { logText } from '../../../../engine/questions/cover/log-text.ts';
import { objects, reference, type World, worldOf } from '../explicit/worlds.ts';

const covered = ({ model, start }: World, question: CoverQuestion = {}) => cover(model, start, question);
const verdictOn = async ({ model, start }: World, { tests }: CoverResult) =>
  (
    await conform(
      model,
      start,
      { logs: Object.keys(tests) },
      { readLines: (log) => [logText(tests[Number(log)]).split('\n')] },
    )
  ).verdict;

const gateText = `model M class Gate attributes n : Integer init = 0 open : Boolean init = false operations
    push(by : Integer) begin self.n := self.n + by; if self.n > 5 then self.open := true end end
      pre: by >= 1 and by <= 2 and n + by <= 4
    lock() begin self.open := if self.n = 4 then true else false endif end pre: n > 0 and n > 1
    reset() begin self.n := 0 end
  statemachines psm Life states s : initial free locked broken
    transitions s -> free { create } free -> free { push() } free -> locked { lock() } locked -> free { reset() } broken -> free { reset() } end
  end`;
const gateOf = (text: string) => worldOf(text, objects("Gate('g')"));

test('what a complete search does not reach is impossible, and the rest is covered', async () => {
  const result = await covered(gateOf(gateText));
  expect(result).toMatchObject({ verdict: 'holds', uncovered: [], caveats: [] });
  expect(result.impossible).toEqual([
    'Gate::push, line 2: ‘self.n > 5’ is true',
    'Gate::lock is refused for ‘n > 0’ alone',
    'Gate::reset leads from broken to free',
  ]);
});

test('what a search that was cut short does not reach is never impossible', async () => {
  const result = await covered(gateOf(gateText), { depth: 1 });
  expect(result).toMatchObject({ verdict: 'inconclusive', impossible: [] });
  expect(result.uncovered).toContain('Gate::reset leads from broken to free');
});

test.each([
  ['by >= 1', 'by >= 0'],
  ['and by <= 2', ''],
  ['and n + by <= 4', ''],
  ['and n > 1', ''],
  ['then true', 'then false'],
  ['free -> locked', 'free -> free'],
  ['self.n := 0', 'self.n := 1'],
  ['locked -> free { reset() }', 'locked -> free { reset() } free -> free { reset() }'],
])('the tests notice where %s becomes %j', async (from, to) => {
  expect(await verdictOn(gateOf(gateText.replace(from, to)), await covered(gateOf(gateText)))).toBe('fails');
});

test.each([
  ['marriage-contracts', 'abc-single'],
  ['rooms', 'rooms-1'],
  ['shop', 'shop'],
])('%s allows its own tests, and a seed gives the same ones again', async (name, from) => {
  const world = reference(name, from);
  const question = { seed: 3, runs: 2, length: 30, maxStates: 2000 };
  const result = await covered(world, question);
  expect(result.tests.map((each) => each.name)).toEqual(expect.arrayContaining(['cover-01', 'random-02']));
  expect(await verdictOn(world, result)).toBe('holds');
  expect((await covered(world, question)).tests).toEqual(result.tests);
  expect((await covered(world, { ...question, seed: 4 })).tests).not.toEqual(result.tests);
});

test('each outcome of a contract can lead to a branch, and is marked as a choice', async () => {
  const world = worldOf(
    `model M enum Side {heads, tails, edge} class Coin attributes side : Side init = Side::edge won : Boolean init = false operations
      toss() post: side <> side@pre
      play() begin self.toss(); if self.side = Side::tails then self.won := true end end
    end`,
    objects("Coin('c')"),
  );
  const result = await covered(world);
  expect(result).toMatchObject({ verdict: 'holds', covered: 4 });
  expect(result.tests[0].events[0].choice).toBe(true);
  expect(await verdictOn(world, result)).toBe('holds');
});

test('a refusal is impossible only where the other conditions bound the arguments', async () => {
  const world = (pre: string) =>
    worldOf(
      `model M class C attributes n : Integer init = 50 operations go(c : C, k : Integer) begin end pre: ${pre} end`,
      objects("C('c')"),
    );
  expect(await covered(world('c.isDefined() and k >= c.n and k <= 60 and k <> 57'))).toMatchObject({
    verdict: 'holds',
    impossible: ['C::go is refused for ‘c.isDefined()’ alone'],
  });
  const { impossible, uncovered } = await covered(world('k * k = 4 or k * k = 1000000 implies false'));
  expect([impossible, uncovered.length > 0]).toEqual([[], true]);
});

test('no objects, no success', async () => {
  expect(await covered(reference('library'))).toMatchObject({ verdict: 'inconclusive', tests: [] });
});
