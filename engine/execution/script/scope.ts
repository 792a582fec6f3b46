// Checks the text of a command against the objects of a state and the variables of a script.
import type { Scope } from '../../language/check/check.ts';
import type { Variable } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import { type Diagnostic, InputError, type Range } from '../../language/syntax/source.ts';
import type { StateView } from '../runtime/state.ts';

export interface Binding {
  readonly type: Type;
  readonly value: Value;
}

export interface Variables {
  get(name: string): Binding | undefined;
  keys(): Iterable<string>;
}

export interface Checked<Result> {
  readonly result: Result;
  readonly variables: readonly Variable[];
  /** The values of `variables`. */
  readonly frame: Value[];
  readonly warnings: readonly Diagnostic[];
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Lets a text name the objects of a state and the known variables. `frame` holds the values of `variables`. */
export function scopeFor(
  model: Model,
  state: StateView,
  known: Variables,
  range: Range,
): { scope: Scope; variables: Variable[]; frame: Value[] } {
  const variables: Variable[] = [];
  const frame: Value[] = [];
  // Only the variables that it mentions are passed, or a script that creates many would take quadratic time.
  for (const name of new Set(['self', ...tokenize(range).map(({ text }) => text)])) {
    const binding = known.get(name);
    if (binding) variables.push({ name, type: binding.type, slot: frame.push(binding.value) - 1, range });
  }
  const objects = (): ObjectRef[] => [...model.classes.values()].flatMap((each) => state.instances(each));
  const objectNames = (): Set<string> => new Set([...known.keys(), ...objects().map(({ name }) => name)]);
  return { scope: { variables, object: (name) => state.find(name), objectNames }, variables, frame };
}

/** Throws an `InputError` if `check` reports errors. */
export function checkIn<Outcome extends { readonly diagnostics: readonly Diagnostic[] }>(
  model: Model,
  state: StateView,
  known: Variables,
  range: Range,
  check: (scope: Scope) => Outcome,
): Checked<Outcome> {
  const { scope, variables, frame } = scopeFor(model, state, known, range);
  const result = check(scope);
  const errors = result.diagnostics.filter(isError);
  if (errors.length > 0) throw new InputError(errors);
  return { result, variables, frame, warnings: result.diagnostics };
}

/** The part that a check gives whenever it reports no error. */
export function present<Part>(part: Part | undefined): Part {
  if (part === undefined) throw new Error('The checker gave neither a result nor an error.');
  return part;
}
