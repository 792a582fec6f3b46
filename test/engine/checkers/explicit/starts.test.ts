import { expect, test } from 'vitest';
import { compareSessions } from '../../../../engine/checkers/compare/compare.ts';
import { openGraph, search } from '../../../../engine/checkers/explicit/search.ts';
import { checkTemporal } from '../../../../engine/checkers/temporal/check.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { goal, worldOf } from './worlds.ts';

const { model, start } = worldOf(
  `model M class C attributes n : Integer operations up() begin self.n := self.n + 1 end pre: n.mod(10) < 2
   constraints inv: n <> 99 end`,
  "!new C('c')\n!c.n := 0",
);
const startsAt = (...values: number[]) =>
  values.map((n) => loadSnapshot(model, { path: 'start', text: `!new C('c')\n!c.n := ${n}` }));

test('a graph may have many start states, of which each valid one counts once', async () => {
  const question = { ...goal('c.n = 22'), solutions: 'all' } as const;
  const { result, graph } = await search(model, start, question, { starts: startsAt(10, 20, 99, 20, 11) });
  expect(result).toMatchObject({ states: 6, transitions: 4, found: 1, solutions: [{ steps: ['c.up()', 'c.up()'] }] });
  for (const each of [graph, openGraph(model, start, question, graph.toRecord())])
    expect([each.starts, each.startOf(result.solutions[0].state!), each.parentOf(2)]).toEqual([3, 1, -1]);
});

test('runs begin in every start state', async () => {
  const verdict = async (...values: number[]) =>
    (await checkTemporal(model, start, { formula: 'eventually {c.n = 12}' }, { starts: startsAt(...values) })).result
      .verdict;
  expect([await verdict(10, 11), await verdict(10, 20)]).toEqual(['holds', 'fails']);
});

test('graphs with many starts are compared by their states', async () => {
  const side = async (...values: number[]) => {
    const { result, graph } = await search(model, start, {}, { starts: startsAt(...values) });
    return { model, verdict: result.verdict, search: { start, question: {}, result, record: graph.toRecord() } };
  };
  expect(await compareSessions(await side(10, 20), await side(20, 30))).toMatchObject({
    verdict: 'different',
    states: {
      both: 3,
      onlyA: 3,
      onlyB: 3,
      examples: expect.arrayContaining([
        expect.objectContaining({ only: 'B', start: expect.stringContaining('c.n := 30') }),
      ]),
    },
  });
});
