import { expect, test } from 'vitest';
import { askGraph } from '../../../../engine/checkers/explicit/ask.ts';
import { stepsOf } from '../../../../engine/checkers/explicit/data/question.ts';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { replay } from '../../../../engine/execution/script/replay.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { samples } from './models.ts';
import { ask, explore, goal, objects, oneToThree, reference, worldOf } from './worlds.ts';

const symmetry = true;
const nodes = (count: number) => objects(...Array.from({ length: count }, (_, index) => `Node('n${index}')`));

const graphs = (body: string, pre: string) =>
  `model M class Node attributes next : Set(Node) init = Set{} operations link(other : Node) begin ${body} end pre: ${pre} end`;
const arrow = 'self.next := self.next->including(other)';

// The expected counts are those of unlabelled structures, which have been known for long.
test.each([
  ['graphs on 6 vertices', 156, graphs(`${arrow}; other.next := other.next->including(self)`, 'other <> self'), 6],
  ['directed graphs on 4 vertices', 218, graphs(arrow, 'other <> self'), 4],
  ['relations on 3 points', 104, graphs(arrow, 'true'), 3],
  [
    'forests of rooted trees on 7 vertices',
    115,
    graphs(arrow, 'next->isEmpty() and other->closure(next)->excludes(self)'),
    7,
  ],
])('finds exactly the %s', async (_, states, text, size) =>
  expect(await explore(worldOf(text, nodes(size)), { symmetry })).toMatchObject({ symmetry, complete: true, states }),
);

test('counts the classes of the reference models', async () => {
  expect(await explore(reference('marriage', 'marriage-3x3'), { symmetry })).toMatchObject({ states: 24 });
  expect(await explore(reference('rooms', 'rooms-1'), { ...oneToThree, symmetry })).toMatchObject({
    states: 33,
    transitions: 85,
  });
});

test.each(Object.entries(samples))('keeps the kinds of error of %s, and gives real traces', async (_, sample) => {
  const { world, options } = sample();
  const [plain, reduced] = [await explore(world, options), await explore(world, { ...options, symmetry, show: 'all' })];
  expect(reduced.depth).toBeLessThanOrEqual(plain.depth);
  expect(Object.values(reduced.errors).map(Boolean)).toEqual(Object.values(plain.errors).map(Boolean));
  expect(reduced.solutions[0]?.steps.length).toBe(plain.solutions[0]?.steps.length);
  for (const solution of reduced.solutions.slice(-10)) {
    const { state, failure } = replay(world.model, world.start, stepsOf(solution));
    expect([failure?.kind, snapshotScript(state)]).toEqual([solution.error?.kind, solution.snapshot]);
  }
});

test('turns a ring', async () =>
  expect(await explore(reference('philosophers', 'philosophers-3'), { symmetry })).toMatchObject({
    symmetry,
    states: 6,
  }));

test('keeps the objects that the question names', async () => {
  const world = reference('marriage', 'marriage-3x3');
  const { solutions } = await ask(world, { ...goal('f3.husband = Set{m2} and f1.civstat = #divorced'), symmetry });
  expect(solutions[0].steps).toHaveLength(3);
  const { graph } = await search(world.model, world.start, { symmetry });
  await expect(askGraph(graph, 'f3.husband = Set{m2}')).rejects.toThrow(/can tell them apart/);
});

const lamps = (body: string) =>
  worldOf(
    `model M class Node attributes n : Integer init = 0  last : Node operations go() begin ${body} end pre: n = 0 end`,
    nodes(3),
  );

test.each([
  'Node.allInstances->any(true).n := 1',
  'self.last := Node.allInstances->asSequence()->first()',
  'self.last := Node.allInstances->sortedBy(n)->first()',
  'self.last := Node.allInstances->iterate(each; seen : Node = null | each)',
  'for each in Node.allInstances do self.last := each end',
  'for each in Node.allInstances do each.n := (self.n + 1).min(3) end',
  "self.n := 1; new Node('extra')",
  'self.n := self.useToId().size()',
  'self.n := Node.allInstances->iterate(each; sum : Integer = 1 | each.n - sum).abs().min(3)',
])('runs without where the model does %s', async (body) =>
  expect(await explore(lamps(body), { symmetry })).toMatchObject({
    symmetry: false,
    notes: [expect.stringMatching(/not used.*model\.use:1:\d+/)],
  }),
);

test.each([
  'for each in Node.allInstances do each.n := each.n + 1 end',
  'declare sum : Integer; sum := 1; for each in Node.allInstances do sum := sum + each.n end; self.n := sum',
  'self.n := Node.allInstances->iterate(each; sum : Integer = 1 | sum + each.n)',
  'self.n := Node.allInstances->iterate(each; sum : Integer = 1 | if each = self then sum else each.n + sum endif)',
  'self.n := Node.allInstances.n->asSequence()->last() + 1',
])('stays on where the model does %s', async (body) =>
  expect(await explore(lamps(body), { symmetry })).toMatchObject({ symmetry, notes: [] }),
);

test('gives a real trace to every state, also where a class is kept more than once', async () => {
  const source = `model M class Node end
    class Board attributes pairs : Set(Tuple(from : Node, to : Node)) init = Set{} operations
      join(a : Node, b : Node) begin self.pairs := self.pairs->including(Tuple{from = a, to = b}) end pre: pairs->size() < 3
    end`;
  const { model, start } = worldOf(source, nodes(4) + objects("Board('board')"));
  const { result, graph } = await search(model, start, { symmetry });
  expect(result).toMatchObject({ symmetry, complete: true });
  for (let state = 0; state < result.states; state++) {
    expect(snapshotScript(replay(model, start, graph.traceTo(state)).state)).toBe(snapshotScript(graph.stateAt(state)));
  }
});

test('runs without where new objects compete for their names with another class', async () => {
  const world = worldOf('model M class A end class B operations go() begin destroy self end end', objects("B('A1')"));
  expect(await explore(world, { symmetry, creations: ['A=2'] })).toMatchObject({
    symmetry: false,
    notes: [expect.stringContaining('A1')],
  });
});
