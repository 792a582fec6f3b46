// Checks the text of a command against the objects of a state and the variables of a script.
import type { Scope } from '../model/check.ts';
import type { Variable } from '../model/ir.ts';
import type { Model } from '../model/model.ts';
import type { Type } from '../model/types.ts';
import type { StateView } from '../runtime/state.ts';
import { type Token, tokenize } from '../syntax/lexer.ts';
import { type Diagnostic, InputError, type Range } from '../syntax/source.ts';
import { objectRef, type ObjectRef, type Value } from '../values/value.ts';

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

/** Objects that the text itself creates under a literal name, so that `new A('a'); a.x := 1` can be one command. */
function announcedObjects(model: Model, tokens: readonly Token[]): Map<string, ObjectRef> {
  const objects = new Map<string, ObjectRef>();
  tokens.forEach(({ text }, index) => {
    if (text !== 'new') return;
    const open = index + (tokens.at(index + 2)?.text === '#' ? 4 : 2);
    const ofClass = model.classes.get(
      tokens
        .slice(index + 1, open)
        .map((token) => token.text)
        .join(''),
    );
    const [bracket, name, close] = [0, 1, 2].map((ahead) => tokens.at(open + ahead));
    if (ofClass && bracket?.text === '(' && name?.kind === 'string' && close?.text === ')') {
      objects.set(name.value, objectRef(ofClass, name.value));
    }
  });
  return objects;
}

function frameOf(
  names: Iterable<string>,
  lookUp: Variables['get'],
  range: Range,
): Pick<Checked<never>, 'variables' | 'frame'> {
  const variables: Variable[] = [];
  const frame: Value[] = [];
  for (const name of new Set(names)) {
    const binding = lookUp(name);
    if (binding) variables.push({ name, type: binding.type, slot: frame.push(binding.value) - 1, range });
  }
  return { variables, frame };
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Throws an `InputError` if `check` reports errors. */
export function checkIn<Outcome extends { readonly diagnostics: readonly Diagnostic[] }>(
  model: Model,
  state: StateView,
  known: Variables,
  range: Range,
  check: (scope: Scope) => Outcome,
): Checked<Outcome> {
  const tokens = tokenize(range);
  const announced = announcedObjects(model, tokens);
  const object = (name: string): ObjectRef | undefined => announced.get(name) ?? state.find(name);
  // Only the variables that it mentions are passed, or a script that creates many would take quadratic time.
  const mentioned = ['self', ...tokens.map(({ text }) => text)];
  const { variables, frame } = frameOf(mentioned, (name) => (announced.has(name) ? undefined : known.get(name)), range);
  const result = check({ variables, object });
  if (!result.diagnostics.some(isError)) return { result, variables, frame, warnings: result.diagnostics };

  // With every name in scope, the message can suggest the nearest.
  const objectNames = [...model.classes.values()].flatMap((each) => state.instances(each).map(({ name }) => name));
  const asBinding = (found: ObjectRef | undefined): Binding | undefined => found && { type: found.class, value: found };
  const all = frameOf([...known.keys(), ...objectNames], (name) => known.get(name) ?? asBinding(object(name)), range);
  const errors = check({ variables: all.variables, object }).diagnostics.filter(isError);
  throw new InputError(errors.length > 0 ? errors : result.diagnostics.filter(isError));
}

/** The part that a check gives whenever it reports no error. */
export function present<Part>(part: Part | undefined): Part {
  if (part === undefined) throw new Error('The checker gave neither a result nor an error.');
  return part;
}
