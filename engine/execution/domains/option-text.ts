// Reads the small texts that a question is made of. A mistake is reported at its place in the flag's text.
import { checkExpression, type Scope } from '../../language/check/check.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Class, Model } from '../../language/model/model.ts';
import { booleanType } from '../../language/model/types.ts';
import type { Value } from '../../language/model/value.ts';
import { type Diagnostic, InputError, type Range, textOf, wholeOf } from '../../language/syntax/source.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { evaluate } from '../runtime/evaluate.ts';
import type { StateView } from '../runtime/state.ts';

export const optionText = (flag: string, text: string): Range => wholeOf({ path: flag, text });

export const errorsOf = (diagnostics: readonly Diagnostic[]): InputError =>
  new InputError(diagnostics.filter(({ severity }) => severity === 'error'));

/** The parts before and after the first `=`. */
export function splitAssignment(range: Range, example: string): [key: Range, value: Range] {
  const at = textOf(range).indexOf('=');
  if (at < 1) throw InputError.at(range, `Expected a name, '=' and a value, as in ${example}.`);
  return [
    { ...range, end: range.start + at },
    { ...range, start: range.start + at + 1 },
  ];
}

export function lookUp<T>(known: ReadonlyMap<string, T>, name: string, range: Range, what: string): T {
  const found = known.get(name);
  if (found === undefined)
    throw InputError.at(range, `There is no ${what} '${name}'.${didYouMean(name, [...known.keys()])}`);
  return found;
}

export const classNamed = (model: Model, name: string, range: Range): Class =>
  lookUp(model.classes, name, range, 'class');

/** The names that a question's OCL can use, and a list to which its warnings are added as sentences. */
export interface QuestionScope extends Scope {
  readonly warnings?: string[];
}

export function expressionIn(model: Model, range: Range, scope: QuestionScope): Expression {
  const { expression, diagnostics } = checkExpression(model, range, scope);
  if (!expression) throw errorsOf(diagnostics);
  scope.warnings?.push(...diagnostics.map(({ file, message }) => `In ${file}: ${message}`));
  return expression;
}

export const conditionIn = (model: Model, range: Range, scope: QuestionScope): Expression =>
  expressionIn(model, range, { ...scope, expected: booleanType });

/** A named object has a value if it exists before or after a step, so this "before" has them all. */
const withAllObjects: StateView = { exists: () => true, read: () => null, instances: () => [], find: () => undefined };

/** The value in the start state. Objects that are yet to be created can be named too. */
export function valueIn(start: StateView, expression: Expression): Value {
  try {
    return evaluate(expression, { state: start, pre: withAllObjects });
  } catch (error) {
    throw error instanceof RuntimeFault ? InputError.at(expression.range, error.message) : error;
  }
}
