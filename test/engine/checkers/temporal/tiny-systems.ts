// Random transition tables with the models that behave as they say, and random formulas about them.
import fc from 'fast-check';
import { objects, worldOf } from '../explicit/worlds.ts';

export const calls = ['a.f()', 'b.f()', 'a.g(false)', 'a.g(true)', 'b.g(false)', 'b.g(true)'];

export const refused = -1;
/** The call is allowed, but breaks an invariant. */
export const broken = -2;

/** For each state and each of `calls`: the next state, `refused` or `broken`. State 0 is the start. */
export type Table = readonly (readonly number[])[];

export const tables: fc.Arbitrary<Table> = fc.integer({ min: 1, max: 4 }).chain((states) => {
  const cell = fc.oneof(
    { weight: 12, arbitrary: fc.constant(refused) },
    { weight: 1, arbitrary: fc.constant(broken) },
    { weight: 6, arbitrary: fc.nat(states - 1) },
  );
  const row = fc.array(cell, { minLength: calls.length, maxLength: calls.length });
  return fc.array(row, { minLength: states, maxLength: states });
});

export function modelFor(table: Table) {
  const lookUp = (column: string) =>
    `Sequence{${table.flat().join(', ')}}->at(${calls.length} * board.s + ${column} + 1)`;
  const operation = (signature: string, column: string) =>
    `${signature} begin self.board.s := ${lookUp(column).replace('board', 'self.board').replace('rank', 'self.rank')} end pre: ${lookUp(column)} <> ${refused}`;
  return `model Tiny
    class Board attributes s : Integer init = 0 constraints inv whole: s >= 0 end
    class Agent attributes rank : Integer  board : Board operations
      ${operation('f()', 'rank')}
      ${operation('g(x : Boolean)', '2 + 2 * rank + if x then 1 else 0 endif')}
    end`;
}

export const startScript = `${objects("Board('w')", "Agent('a')", "Agent('b')")}!a.rank := 0\n!b.rank := 1\n!a.board := w\n!b.board := w\n`;

export const worldFor = (table: Table) => worldOf(modelFor(table), startScript);

export type Tree =
  | { kind: 'in'; states: number[] }
  | { kind: 'called' | 'enabled'; calls: string }
  | { kind: 'not' | 'next' | 'always' | 'eventually' | 'forAll'; a: Tree }
  | { kind: 'and' | 'or' | 'implies' | 'until' | 'release'; a: Tree; b: Tree };

function treesOf(depth: number, receivers: string[]): fc.Arbitrary<Tree> {
  const patterns = [
    'Agent::f',
    'Agent::g',
    ...receivers.flatMap((name) => [`${name}.f`, `${name}.g`, `${name}.g(true)`]),
  ];
  const atom = fc.oneof(
    fc.record({ kind: fc.constant('in'), states: fc.subarray([0, 1, 2, 3], { minLength: 1, maxLength: 3 }) }),
    fc.record({ kind: fc.constantFrom('called', 'enabled'), calls: fc.constantFrom(...patterns) }),
  );
  if (depth === 0) return atom;
  const part = treesOf(depth - 1, receivers);
  const recurring = part.map((a): Tree => ({ kind: 'always', a: { kind: 'eventually', a } }));
  return fc.oneof(
    { weight: 1, arbitrary: atom },
    { weight: 1, arbitrary: recurring },
    { weight: 5, arbitrary: fc.record({ kind: fc.constantFrom('not', 'next', 'always', 'eventually'), a: part }) },
    {
      weight: 5,
      arbitrary: fc.record({ kind: fc.constantFrom('and', 'or', 'implies', 'until', 'release'), a: part, b: part }),
    },
    {
      weight: receivers.includes('p') ? 0 : 1,
      arbitrary: fc.record({
        kind: fc.constant('forAll'),
        a: receivers.includes('p') ? part : treesOf(depth - 1, ['p', 'a']),
      }),
    },
  );
}

export const trees = treesOf(3, ['a', 'b']);

/** Fairness decides many of these, and few of the others. */
export const livenessTrees = fc.tuple(treesOf(0, ['a', 'b']), treesOf(1, ['a', 'b'])).chain(([a, b]) => {
  const response: Tree = { kind: 'implies', a, b: { kind: 'eventually', a: b } };
  return fc.constantFrom<Tree>(
    { kind: 'always', a: response },
    { kind: 'always', a: { kind: 'eventually', a } },
    { kind: 'eventually', a: { kind: 'always', a: b } },
  );
});

export function textOf(tree: Tree): string {
  if ('states' in tree) return `{Set{${tree.states.join(',')}}->includes(w.s)}`;
  if ('calls' in tree) return `${tree.kind}(${tree.calls})`;
  if ('b' in tree) return `(${textOf(tree.a)} ${tree.kind} ${textOf(tree.b)})`;
  return tree.kind === 'forAll' ? `(forAll p : Agent | ${textOf(tree.a)})` : `(${tree.kind} ${textOf(tree.a)})`;
}
