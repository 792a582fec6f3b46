import { conformsTo } from '../model/conformance.ts';
import type { LibraryOperation } from '../model/library-operation.ts';
import type { Type } from '../model/types.ts';
import type { Value } from '../model/value.ts';

export interface Declaration extends LibraryOperation {
  /** Whether a value of this type can be its source. */
  readonly accepts: (source: Type) => boolean;
  /** Other names for it. */
  readonly aliases?: readonly string[];
  /** A second notation in which it may be written. */
  readonly alsoAs?: LibraryOperation['notation'];
}

/** The result type for a source that is accepted, or `undefined` where the arguments do not fit. */
export type Typing = (source: Type, args: readonly Type[]) => Type | undefined;

/** The typing has already checked the arguments, so an implementation may declare narrower parameters. */
type Implementation = (...args: never[]) => Value;

type Extras = Pick<Declaration, 'aliases' | 'alsoAs' | 'shortCircuit'>;

/** Makes the function that declares one family's operations in one notation. A signature starts with the name. */
export const declarer =
  (family: Declaration['family'], notation: Declaration['notation'], accepts: Declaration['accepts']) =>
  (signature: string, typing: Typing, apply: Implementation, extras?: Extras): Declaration => ({
    name: signature.slice(0, signature.indexOf('(')),
    family,
    notation,
    signature,
    accepts,
    resultType: ([source, ...args]) => (accepts(source) ? typing(source, args) : undefined),
    apply: apply as LibraryOperation['apply'],
    ...extras,
  });

export const conformingTo =
  (expected: Type) =>
  (type: Type): boolean =>
    conformsTo(type, expected);

export const fit = (args: readonly Type[], parameters: readonly Type[]): boolean =>
  args.length === parameters.length && args.every((type, index) => conformsTo(type, parameters[index]));

/** The typing of an operation with fixed parameter and result types. */
export const takes =
  (parameters: readonly Type[], result: Type): Typing =>
  (_, args) =>
    fit(args, parameters) ? result : undefined;

// Each of these makes an implementation undefined wherever one of its operands is.

export const strict1 =
  <A>(apply: (a: A) => Value) =>
  (a: A | null): Value =>
    a === null ? null : apply(a);

export const strict2 =
  <A, B>(apply: (a: A, b: B) => Value) =>
  (a: A | null, b: B | null): Value =>
    a === null || b === null ? null : apply(a, b);

export const strict3 =
  <A, B, C>(apply: (a: A, b: B, c: C) => Value) =>
  (a: A | null, b: B | null, c: C | null): Value =>
    a === null || b === null || c === null ? null : apply(a, b, c);
