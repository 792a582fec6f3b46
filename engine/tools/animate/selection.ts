// The objects that an OCL expression picks out of a state.
import { evaluate } from '../../execution/runtime/evaluate.ts';
import { objectsIn } from '../../execution/runtime/references.ts';
import { typeName } from '../../language/model/conformance.ts';
import { isCollection } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { expressionIn, type Situation } from './findings.ts';

export type Selected = { readonly names: readonly string[] } | { readonly error: string };

/** All objects within the value, also in tuples and nested collections. */
export function selectedBy({ state, pre }: Situation, text: string): Selected {
  try {
    const expression = expressionIn(state, { path: 'expression', text });
    const value = evaluate(expression, { state, pre });
    const names = [...new Set(objectsIn(value))].map(({ name }) => name);
    const isNothing = value === null || (isCollection(value) && value.items.every((item) => item === null));
    if (names.length > 0 || isNothing) return { names };
    return { error: `The value holds no objects. Its type is ${typeName(expression.type)}.` };
  } catch (error) {
    return { error: (error instanceof InputError ? error : faultOf(error)).message };
  }
}
