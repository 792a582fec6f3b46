import { describe, expect, test } from 'vitest';
import type { Question } from '../../../../engine/checkers/explicit/data/question.ts';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { Folding } from '../../../../engine/tools/graph-view/folding.ts';
import { pictureAround } from '../../../../engine/tools/graph-view/neighbourhood.ts';
import type { GraphPicture, NodeMark } from '../../../../engine/tools/graph-view/picture.ts';
import { GraphReading } from '../../../../engine/tools/graph-view/reading.ts';
import { couple, goal, reference, type World, worldOf } from '../../checkers/explicit/worlds.ts';

async function read({ model, start }: World, question: Question = {}, newGoal?: string) {
  return new GraphReading((await search(model, start, { solutions: 'all', ...question })).graph, newGoal);
}

const atStart = { around: [], opened: [] };
const stepsNamed = (...texts: string[]) => texts.map((text) => ({ text }));
const marked = ({ nodes }: GraphPicture, mark: NodeMark) => nodes.filter(({ marks }) => marks.includes(mark));
const abc = reference('marriage', 'abc-single');
const sixPersons = reference('marriage', 'marriage-3x3');
const counter = worldOf(
  `model M class C attributes n : Integer init = 0 operations up() begin self.n := self.n + 1 end
   constraints inv small: n < 3 end`,
  "!new C('c')",
);

describe('a small graph', () => {
  test('is shown whole, with every transition and its goals', async () => {
    const picture = pictureAround(await read(abc, goal(couple)), atStart, []);
    expect(picture).toMatchObject({ extent: 'whole', covered: 8, states: 8 });
    expect(picture.edges.flatMap(({ labels }) => labels)).toHaveLength(24);
    expect(marked(picture, 'start').map(({ id }) => id)).toEqual(['s0']);
    expect(marked(picture, 'goal')).toHaveLength(4);
    expect(picture.nodes[1].lines).toEqual(['ada: married, husband {bob}', 'bob: married, wife {ada}']);
  });

  test('marks a new goal in place of its own', async () => {
    const reading = await read(abc, goal(couple), 'Person.allInstances->forAll(civstat = divorced)');
    expect(marked(pictureAround(reading, atStart, []), 'goal')).toHaveLength(1);
  });

  test('marks deadlocks', async () => {
    const picture = pictureAround(await read(reference('philosophers', 'philosophers-3')), atStart, []);
    const [deadlock, ...others] = marked(picture, 'deadlock');
    expect(others).toEqual([]);
    expect(deadlock.lines.filter((line) => line.endsWith('hungry'))).toHaveLength(3);
  });

  test('leads a failing trace to an error, which is no deadlock', async () => {
    const picture = pictureAround(await read(counter), atStart, stepsNamed('c.up()', 'c.up()', 'c.up()'));
    expect(marked(picture, 'error')).toMatchObject([
      { state: 2, lines: ['inv C::small'], failing: { text: 'c.up()' } },
    ]);
    expect(marked(picture, 'deadlock')).toEqual([]);
    expect(picture.path).toEqual(['s0', 's1', 's2', marked(picture, 'error')[0].id]);
  });

  test('tells apart equal objects with different calls left, and follows a loop', async () => {
    const steps = stepsNamed('ada.marry(bob)', 'bob.divorce()', 'ada.marry(bob)', 'bob.divorce()');
    expect(new Set(pictureAround(await read(abc), atStart, steps).path).size).toBe(3);
    const given = await read(abc, { messages: steps.map(({ text }) => text) });
    expect(new Set(pictureAround(given, atStart, steps).path).size).toBe(5);
  });

  test('says which states a limit left unexplored', async () => {
    const { nodes } = pictureAround(await read(abc, { depth: 1 }), atStart, []);
    expect(nodes.map(({ isUnexplored }) => isUnexplored)).toEqual([false, true, true]);
  });
});

describe('a large graph', () => {
  test('is shown around a state, and grows with each opening', async () => {
    const reading = await read(sixPersons);
    const opened = (...states: number[]) => pictureAround(reading, { around: [], opened: states }, []);
    expect(opened()).toMatchObject({ extent: 'neighbourhood', covered: 7 });
    expect(opened().nodes[0].hidden).toBe(3);
    expect(opened(0).covered).toBe(10);
    expect(opened(0).nodes[0].hidden).toBe(0);
  });

  test('is shown around a trace, and whole on request', async () => {
    const reading = await read(sixPersons);
    const { states } = reading.graph.frontier;
    const around = reading.graph.traceTo(states - 1);
    const { nodes, path } = pictureAround(reading, { around, opened: [] }, around);
    expect(path).toHaveLength(around.length + 1);
    expect(nodes.map(({ id }) => id)).toEqual(expect.arrayContaining([...path]));
    expect(pictureAround(reading, { ...atStart, prefersWhole: true }, []).covered).toBe(states);
  });
});

test('of a long trace only the last states are shown', async () => {
  const reading = await read(reference('hanoi', 'hanoi-5'));
  const around = reading.graph.traceTo(reading.graph.frontier.states - 1);
  const { nodes, path } = pictureAround(reading, { around, opened: [] }, around);
  expect(path).toHaveLength(32);
  expect(nodes.length).toBeLessThanOrEqual(16);
  expect(nodes.map(({ id }) => id)).toEqual(expect.arrayContaining(path.slice(-10)));
});

describe('folding', () => {
  const married = 'Person.allInstances->select(civstat = married)->size()';

  function folded(reading: GraphReading, ocl: string, most = Infinity) {
    const folding = new Folding(reading, ocl);
    for (let count = 0; count < most && !folding.isDone; count++) folding.foldNext();
    return folding.picture(stepsNamed('ada.marry(bob)', 'ada.divorce()'));
  }

  test('gives a node for each value, and an edge for each operation between them', async () => {
    const { nodes, edges, path } = folded(await read(abc, goal(couple)), married);
    expect(nodes).toMatchObject([
      { title: '0', lines: ['4 states'], marks: ['start'] },
      { title: '2', lines: ['4 states'], marks: ['goal'] },
    ]);
    expect(edges.map(({ labels }) => labels)).toEqual([['marry'], ['divorce']]);
    expect(path).toEqual([nodes[0].id, nodes[1].id, nodes[0].id]);
  });

  test('counts the failing steps of a group, and leads to the nearest', async () => {
    const picture = folded(await read(counter), 'c.n > 0');
    expect(marked(picture, 'error')).toMatchObject([{ title: '1 step fails', state: 2, lines: ['inv C::small'] }]);
  });

  test('that is cut short says so', async () => {
    const picture = folded(await read(abc), married, 2);
    expect(picture).toMatchObject({ covered: 2, states: 8 });
    expect(picture.nodes[0].lines).toEqual(['at least 2 states']);
  });

  test('refuses a value that symmetry has merged, or one with too many nodes', async () => {
    const symmetric = await read(abc, { symmetry: true });
    expect(() => folded(symmetric, 'bob.civstat')).toThrow('interchangeable');
    const plain = await read(sixPersons);
    expect(() => folded(plain, 'Person.allInstances->collect(p | Tuple{p: p, is: p.civstat, wife: p.wife})')).toThrow(
      'too many',
    );
  });
});
