// Runs of a transition table, and formulas on them, straight from the definitions. It shares no code with the engine.
import { calls, refused, type Table, type Tree } from './tiny-systems.ts';

/** Without a call it is the start, or the repetition of a state that has no successor. */
export interface Position {
  readonly state: number;
  readonly call?: string;
}

/** The position after the last is `loopsTo`. */
export interface Lasso {
  readonly positions: readonly Position[];
  readonly loopsTo: number;
}

const stepsFrom = (table: Table, state: number): Position[] =>
  table[state].flatMap((target, column) => (target >= 0 ? { state: target, call: calls[column] } : []));

export function successors(table: Table, state: number): Position[] {
  const steps = stepsFrom(table, state);
  return steps.length > 0 ? steps : [{ state }];
}

/** All that begin with `positions` and have at most `more` further ones. */
export function* lassosOf(
  table: Table,
  more: number,
  positions: readonly Position[] = [{ state: 0 }],
): Generator<Lasso> {
  const last = positions[positions.length - 1].state;
  for (let loopsTo = 1; loopsTo < positions.length; loopsTo++) {
    if (positions[loopsTo - 1].state === last) yield { positions, loopsTo };
  }
  if (more > 0) for (const next of successors(table, last)) yield* lassosOf(table, more - 1, [...positions, next]);
}

function covers(pattern: string, call: string | undefined): boolean {
  const [, operation] = pattern.split('::');
  return call !== undefined && (pattern.includes('::') ? call.includes(`.${operation}(`) : call.startsWith(pattern));
}

/** Each operation on each object is called in the loop, or cannot take a step in some state of it. */
export function isFair(table: Table, { positions, loopsTo }: Lasso): boolean {
  const canStep = (task: string, state: number) => stepsFrom(table, state).some(({ call }) => covers(task, call));
  return ['a.f', 'b.f', 'a.g', 'b.g'].every((task) =>
    positions.slice(loopsTo).some(({ state, call }) => covers(task, call) || !canStep(task, state)),
  );
}

/** `p` is the object that the enclosing `forAll` stands at. */
export function valuesOn(table: Table, lasso: Lasso, tree: Tree, p = ''): boolean[] {
  const { positions, loopsTo } = lasso;
  if ('states' in tree) return positions.map(({ state }) => tree.states.includes(state));
  if ('calls' in tree) {
    const pattern = tree.calls.replace(/^p\./, `${p}.`);
    const isEnabled = (state: number) =>
      calls.some((call, column) => covers(pattern, call) && table[state][column] !== refused);
    return positions.map(({ state, call }) => (tree.kind === 'called' ? covers(pattern, call) : isEnabled(state)));
  }
  const isForAll = tree.kind === 'forAll';
  const a = valuesOn(table, lasso, tree.a, isForAll ? 'a' : p);
  const b = 'b' in tree ? valuesOn(table, lasso, tree.b, p) : isForAll ? valuesOn(table, lasso, tree.a, 'b') : [];
  const indices = [...positions.keys()];
  return indices.map((at) => {
    const future = [...indices.slice(at), ...indices.slice(loopsTo)];
    const before = (index: number) => future.slice(0, index);
    switch (tree.kind) {
      case 'not':
        return !a[at];
      case 'and':
      case 'forAll':
        return a[at] && b[at];
      case 'or':
        return a[at] || b[at];
      case 'implies':
        return !a[at] || b[at];
      case 'next':
        return a[future[1]];
      case 'always':
        return future.every((later) => a[later]);
      case 'eventually':
        return future.some((later) => a[later]);
      case 'until':
        return future.some((later, index) => b[later] && before(index).every((earlier) => a[earlier]));
      case 'release':
        return future.every((later, index) => b[later] || before(index).some((earlier) => a[earlier]));
    }
  });
}
