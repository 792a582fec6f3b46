// An OCL value that depends on the solver's choices.
import type { Class } from '../../../language/model/model.ts';
import type { CollectionKind } from '../../../language/model/types.ts';
import type { EnumLiteral, ObjectRef, Value } from '../../../language/model/value.ts';
import { rational, rationalAt } from '../smt/arithmetic.ts';
import { Unsupported } from '../smt/ledger.ts';
import { and, type Formula, isNode, keyOf, not, or, type Quantity, some } from '../smt/terms.ts';
import { literalAt, textPoint } from './texts.ts';

/** One of finitely many. A string names a state of a state machine. */
export type Atom = ObjectRef | EnumLiteral | string;

export interface Entry {
  /** Whether the collection has this item. */
  readonly guard: Formula;
  readonly value: Sym;
  /** In an ordered collection whose order is open, every entry has one. Lower ranks come first. */
  readonly rank?: Quantity;
}

interface Forms {
  nothing: object;
  truth: { isTrue: Formula; isFalse: Formula };
  number: { term: Quantity };
  text: { term: Quantity };
  /** At most one option holds, and none if it is undefined. */
  choice: { options: ReadonlyMap<Atom, Formula> };
  /** The items of a Set or an OrderedSet differ. Those of a Set or a Bag stand in no particular order. */
  items: { collection: CollectionKind; entries: readonly Entry[] };
  /** A tuple, or a value of a data type. */
  parts: { dataType?: Class; names: readonly string[]; parts: readonly Sym[] };
}

/** Where `defined` is false, terms, entries and parts mean nothing. */
export type SymOf<Kind extends keyof Forms> = {
  [Each in keyof Forms]: Readonly<{ kind: Each; defined: Formula } & Forms[Each]>;
}[Kind];
export type Sym = SymOf<keyof Forms>;
export type Items = SymOf<'items'>;

export const nothing: Sym = { kind: 'nothing', defined: false };

export const threeValued = (isTrue: Formula, isFalse: Formula, defined = or(isTrue, isFalse)): Sym => ({
  kind: 'truth',
  isTrue,
  isFalse,
  defined,
});

export const truth = (holds: Formula, defined: Formula = true): Sym =>
  threeValued(and(defined, holds), and(defined, not(holds)), defined);

export const number = (term: Quantity, defined: Formula = true): Sym => ({ kind: 'number', term, defined });
export const text = (term: Quantity, defined: Formula = true): Sym => ({ kind: 'text', term, defined });

export function choice(options: Iterable<readonly [Atom, Formula]>, defined?: Formula): Sym {
  const open = new Map([...options].filter(([, guard]) => guard !== false));
  return open.size === 0 ? nothing : { kind: 'choice', options: open, defined: defined ?? some([...open.values()]) };
}

export const atom = (only: Atom): Sym => choice([[only, true]]);

/** The caller sees to it that the items of a Set or an OrderedSet differ. */
export const items = (collection: CollectionKind, entries: readonly Entry[], defined: Formula = true): Items => ({
  kind: 'items',
  collection,
  entries: entries.filter(({ guard }) => guard !== false),
  defined,
});

export const isTrue = (value: Sym): Formula => value.kind === 'truth' && value.isTrue;
export const isFalse = (value: Sym): Formula => value.kind === 'truth' && value.isFalse;
export const is = (value: Sym, wanted: Atom): Formula =>
  value.kind === 'choice' && (value.options.get(wanted) ?? false);

export const isObjectAtom = (each: Atom): each is ObjectRef => typeof each !== 'string' && each.kind === 'object';

/** The objects that a value may be, each with the condition that it is. */
export const objectOptions = (value: Sym): [ObjectRef, Formula][] =>
  value.kind === 'choice'
    ? [...value.options].filter((option): option is [ObjectRef, Formula] => isObjectAtom(option[0]))
    : [];

export function constant(value: Value): Sym {
  if (value === null) return nothing;
  if (typeof value === 'boolean') return truth(value);
  if (typeof value === 'string') return text(textPoint(value));
  if (value === Infinity) throw new Unsupported('the unlimited natural *');
  if (typeof value === 'number') return number(BigInt(value));
  switch (value.kind) {
    case 'real':
      return number(rational(value.value));
    case 'enum':
    case 'object':
      return atom(value);
    case 'tuple':
      return { kind: 'parts', defined: true, names: value.names, parts: value.values.map(constant) };
    case 'data':
      return dataValue(value.class, value.values.map(constant));
    default:
      return items(
        value.kind,
        value.items.map((item) => ({ guard: true, value: constant(item) })),
      );
  }
}

export const dataValue = (dataType: Class, parts: readonly Sym[], defined: Formula = true): Sym => ({
  kind: 'parts',
  dataType,
  names: [...dataType.attributes.keys()],
  parts,
  defined,
});

/** The value of a Boolean, a number, a String or a literal that depends on nothing. */
export function plainValue(value: Sym): Value | undefined {
  if (value.defined !== true) return value.defined === false ? null : undefined;
  if (value.kind === 'truth') return isNode(value.isTrue) ? undefined : value.isTrue;
  if (value.kind === 'text') return literalAt(value.term);
  if (value.kind === 'choice' && value.options.size === 1) return [...value.options.keys()][0];
  if (value.kind !== 'number') return undefined;
  if (!isNode(value.term)) return Number.isSafeInteger(Number(value.term)) ? Number(value.term) : undefined;
  const real = rationalAt(value.term);
  return real === undefined ? undefined : { kind: 'real', value: real };
}

const atomKey = (each: Atom): string =>
  JSON.stringify(
    typeof each === 'string' ? each : [(isObjectAtom(each) ? each.class : each.enumeration).name, each.name],
  );

/** Values with the same key are the same whatever the solver chooses. */
export function symKey(value: Sym): string {
  const keyed = (parts: readonly string[]): string => `${value.kind}(${keyOf(value.defined)} ${parts.join(' ')})`;
  switch (value.kind) {
    case 'nothing':
      return keyed([]);
    case 'truth':
      return keyed([keyOf(value.isTrue)]);
    case 'number':
    case 'text':
      return keyed([keyOf(value.term)]);
    case 'choice':
      return keyed([...value.options].map(([each, guard]) => atomKey(each) + keyOf(guard)));
    case 'items':
      return keyed([
        value.collection,
        ...value.entries.flatMap(({ guard, value: item, rank = 0n }) => [keyOf(guard), symKey(item), keyOf(rank)]),
      ]);
    case 'parts':
      return keyed([JSON.stringify([value.dataType?.name, value.names]), ...value.parts.map(symKey)]);
  }
}
