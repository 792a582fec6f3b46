import { expect, test } from 'vitest';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { startPicks, startStates } from '../../../../engine/execution/steps/start-states.ts';
import { evaluateIn, loadSnapshot } from '../../../../engine/index.ts';
import { ask, explore, goal, objects, reference, worldOf } from '../../checkers/explicit/worlds.ts';

const world = worldOf(
  `model M class C attributes n : Integer init = 0  seen : Set(C) init = Set{}  done : Boolean init = false
    operations finish() begin self.done := true end pre: n > 0 and not done end`,
  objects("C('a')", "C('b')", "C('c')"),
);
const numbers = { vary: ['C::n'], domains: ['C::n=Set{0, 1, 2, null}'] };
const startsWith = (options: object) => [...startStates(planSteps(world.model, world.start, options))];

test.each([
  'C.allInstances->isUnique(n)',
  'not C.allInstances->isUnique(n)',
  'C.allInstances->one(n = 1) or a.n > b.n',
  'not C.allInstances->exists(x, y | x.n < y.n)',
  'not C.allInstances->forAll(n > 0) implies not (c.n > 1 and a.n = 0)',
  'let m = b.n in not C.allInstances->one(n > m)',
])('pruning loses no start and adds none: %s', (start) => {
  const kept = startsWith(numbers).filter((state) => evaluateIn(state, start).value === 'true');
  expect(startsWith({ ...numbers, start })).toHaveLength(kept.length);
});

test('it turns back early', () => {
  const { model, start } = reference('ring', 'ring-6');
  const options = { vary: ['Node::id'], domains: ['Node::id=Set{1..6}'], start: 'Node.allInstances->isUnique(id)' };
  const turns = [...startPicks(planSteps(model, start, options))];
  expect(turns.filter(Boolean)).toHaveLength(720);
  expect(turns.length).toBeLessThan(6 ** 6 / 5);
});

test('a set of objects takes each subset, and only numbers are guessed', async () => {
  expect(await explore(world, { vary: ['C::seen'] })).toMatchObject({ starts: 512, caveats: [] });
  expect(await explore(world, { vary: ['C::n'] })).toMatchObject({ caveats: ['guessed'] });
});

test.each([{ symmetry: true }, { traces: true }])('with %j each solution begins in a real start', async (options) => {
  const question = { ...numbers, ...goal('C.allInstances->exists(done)'), ...options, start: 'a.n = 2 and c.n = 0' };
  const { solutions } = await explore(world, question);
  expect(solutions.length).toBeGreaterThan(3);
  for (const { start, steps } of solutions) {
    const state = loadSnapshot(world.model, { path: 'start', text: start! });
    expect(evaluateIn(state, `${question.start} and ${steps[0].split('.')[0]}.n > 0`).value).toBe('true');
  }
});

test('starts that are renamings of each other count once under symmetry', async () => {
  expect(await explore(world, { ...numbers, symmetry: true })).toMatchObject({ starts: 20 });
});

test.each([
  [{ vary: ['C'] }, 'Expected Class::attribute'],
  [{ vary: ['C::m'] }, "There is no attribute 'm'"],
  [{ start: 'false' }, 'There is no start state'],
])('%j is refused', (question, message) => expect(ask(world, question)).rejects.toThrow(message));
