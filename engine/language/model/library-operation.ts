import type { Type } from './types.ts';
import type { Value } from './value.ts';

/** One overload of an OCL operator or standard operation: its signature and its plain implementation. */
export interface LibraryOperation {
  /** As written: `+`, `and`, `size`, `oclIsUndefined`. A second spelling resolves to the same operation. */
  readonly name: string;
  /** What its source is. With the name and the number of arguments, this is how translators know it. */
  readonly family: 'any' | 'boolean' | 'number' | 'string' | 'collection';
  readonly notation: 'infix' | 'prefix' | 'dot' | 'arrow';
  /** For completion and hover: `including(item : T) : Set(T)`. */
  readonly signature: string;
  /** The type of the result, or `undefined` where the source and arguments do not fit. */
  readonly resultType: (types: readonly Type[]) => Type | undefined;
  /** Takes the source, then the arguments, and handles undefined values itself. */
  readonly apply: (...args: Value[]) => Value;
  /** For `and`, `or` and `implies`: the value of the source that decides the result without the argument. */
  readonly shortCircuit?: { readonly on: boolean; readonly result: boolean };
}
