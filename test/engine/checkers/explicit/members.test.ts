import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSessions } from '../../../../engine/checkers/compare/compare.ts';
import { openGraph, search } from '../../../../engine/checkers/explicit/search.ts';
import { areIsomorphic } from '../../../../engine/checkers/explicit/symmetry/isomorphism.ts';
import { plainSearch } from './plain-search.ts';
import { hubWith, randomProtocol } from './protocols.ts';
import { explore, objects, reference, type World, worldOf } from './worlds.ts';

const rounds = Number(process.env.CLEW_SEARCH_ROUNDS ?? 1);
const filled = '!h.seen := Set{n0}\n!h.sent := Set{Tuple{kind = 0, sender = n1}}';

/** Of all states within some depth, by trying every renaming. */
async function countClasses({ model, start }: World, depth: number) {
  const { graph } = await search(model, start, { depth, solutions: 'all' });
  const groups = [start.instances(model.classes.get('Node')!)];
  const states = Array.from({ length: graph.frontier.states }, (_, state) => graph.stateAt(state));
  return states.filter((state, index) => !states.slice(0, index).some((other) => areIsomorphic(state, other, groups)))
    .length;
}

test('random protocols: the counts are the interpreter’s', { timeout: 120_000 * rounds }, async () => {
  for (const [index, text] of fc.sample(randomProtocol, { seed: 7, numRuns: 30 * rounds }).entries()) {
    const world = worldOf(text, hubWith(2, index % 2 ? filled : ''));
    const { states, transitions, errors } = plainSearch(world, {}, 5);
    expect(await explore(world, { depth: 5 }), text).toMatchObject({ states, transitions, errors });
  }
});

// Three nodes have few renamings, which are all tried; six are told apart by colouring.
test.each([3, 6])(
  'random protocols: symmetry keeps one state of each class of %i nodes',
  { timeout: 120_000 * rounds },
  async (nodes) => {
    let merged = 0;
    for (const [index, text] of fc.sample(randomProtocol, { seed: nodes, numRuns: 8 * rounds }).entries()) {
      const world = worldOf(text, hubWith(nodes, index % 2 ? filled : ''));
      const depth = nodes === 3 ? 3 : 2;
      const { symmetry, states } = await explore(world, { depth, symmetry: true, show: 0 });
      if (symmetry) expect(states, text).toBe(await countClasses(world, depth));
      merged += Number(symmetry);
    }
    expect(merged).toBeGreaterThan(3);
  },
);

const sliding = (nodes: number) =>
  worldOf(
    `model M class Node attributes n : Integer init = 0  last : Set(Integer) init = Set{0} operations
      slide() begin self.n := self.n + 1; self.last := self.last->including(self.n)->excluding(self.n - 2) end
        pre: last->includes(n) and not last->exists(i | i > n) and n < 230 and Node.allInstances->one(o | o = self or o.n > 0)
      constraints inv: last->size() <= 2 end`,
    objects(...Array.from({ length: nodes }, (_, index) => `Node('n${index}')`)),
  );

test.each([3, 6])('a Set may see more items than get a bit, on %i objects', async (nodes) => {
  const complete = { complete: true, verdict: 'holds' };
  expect(await explore(sliding(nodes))).toMatchObject({ ...complete, states: 1 + 230 * nodes });
  expect(await explore(sliding(nodes), { symmetry: true })).toMatchObject({ ...complete, symmetry: true, states: 231 });
});

test('Paxos runs few calls, as each reads only the messages that concern it', async () => {
  const { states, transitions, statistics } = await explore(reference('paxos', 'paxos-2'));
  expect([states, transitions, statistics?.fallbacks]).toEqual([3921, 23466, []]);
  expect(statistics?.evaluated).toBeLessThan(states / 2);
});

test('a graph with members is stored, resumed, and compared with one that has none', async () => {
  const { model, start } = reference('two-phase', 'two-phase-3');
  const cut = async (maxStates: number) => (await search(model, start, { maxStates })).graph.toRecord();
  const resume = await cut(100);
  const first = await cut(1);
  const unsplit = { ...first, entries: [], frontier: { ...first.frontier, packing: undefined } };
  const sides = [];
  for (const record of [resume, unsplit]) {
    const { result, graph } = await search(model, start, {}, { resume: record });
    expect(result).toMatchObject({ states: 288, transitions: 1145 });
    expect(openGraph(model, start, {}, graph.toRecord()).idOf(graph.stateAt(287))).toBe(287);
    sides.push({ model, verdict: result.verdict, search: { start, question: {}, result, record: graph.toRecord() } });
  }
  expect(sides.map(({ search }) => JSON.stringify(search.record.entries).includes('"member"'))).toEqual([true, false]);
  expect(await compareSessions(sides[0], sides[1])).toMatchObject({ states: { both: 288, onlyA: 0, onlyB: 0 } });
});
