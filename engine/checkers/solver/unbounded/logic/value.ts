// An OCL value in a state with any number of objects.
import type { Class } from '../../../../language/model/model.ts';
import type { CollectionKind } from '../../../../language/model/types.ts';
import { choose } from '../../smt/arithmetic.ts';
import type { Substitution } from '../../smt/binders.ts';
import { Unsupported } from '../../smt/ledger.ts';
import { and, either, type Formula, type Node, not, type Quantity } from '../../smt/terms.ts';
import type { SymOf } from '../../symbolic/value.ts';

/** One item for each choice of the variables that meets the guard. There are finitely many such choices. */
export interface Family {
  readonly variables: readonly Node[];
  readonly guard: Formula;
  readonly value: Val;
  /** Lower ranks come first. The order of a collection is known only if all its families have one. */
  readonly rank?: Quantity;
}

/** An object, a literal of an enumeration or a String: all that is known of it is what it equals. */
export interface Atom {
  readonly kind: 'atom';
  readonly defined: Formula;
  readonly term: Node;
}

/** A tuple, or a value of a data type. */
export interface Parts {
  readonly kind: 'parts';
  readonly defined: Formula;
  readonly dataType?: Class;
  readonly names: readonly string[];
  readonly parts: readonly Val[];
}

/** The families give each item as often as the collection has it. */
export interface Items {
  readonly kind: 'items';
  readonly defined: Formula;
  readonly collection: CollectionKind;
  readonly families: readonly Family[];
}

/** These are as in a scope, and share their operations with it. */
export type Plain = SymOf<'nothing' | 'truth' | 'number'>;

/** Where `defined` is false, terms, families and parts mean nothing. */
export type Val = Plain | Atom | Parts | Items;

export const isPlain = (value: { kind: string }): value is Plain => ['nothing', 'truth', 'number'].includes(value.kind);

export const nothing: Val = { kind: 'nothing', defined: false };
export const atom = (term: Node, defined: Formula = true): Atom => ({ kind: 'atom', term, defined });
export const number = (term: Quantity, defined: Formula = true): Val => ({ kind: 'number', term, defined });

export const truth = (holds: Formula, defined: Formula = true): Val =>
  onlyIf(defined, { kind: 'truth', isTrue: holds, isFalse: not(holds), defined: true });

export const items = (collection: CollectionKind, families: readonly Family[], defined: Formula = true): Items => ({
  kind: 'items',
  collection,
  families: families.filter(({ guard }) => guard !== false),
  defined,
});

export const single = (value: Val, guard: Formula = true, rank?: Quantity): Family => ({
  variables: [],
  guard,
  value,
  rank,
});

export const isTrue = (value: Val): Formula => value.kind === 'truth' && value.isTrue;
export const isFalse = (value: Val): Formula => value.kind === 'truth' && value.isFalse;

/** Only for use where it is defined. */
export const asDefined = (value: Val): Val => (value.kind === 'nothing' ? value : { ...value, defined: true });

export function onlyIf(condition: Formula, value: Val): Val {
  if (condition === true) return value;
  const defined = and(condition, value.defined);
  if (value.kind !== 'truth') return { ...value, defined };
  return { kind: 'truth', defined, isTrue: and(condition, value.isTrue), isFalse: and(condition, value.isFalse) };
}

export const guarded = (condition: Formula, families: readonly Family[]): Family[] =>
  families.map((each) => ({ ...each, guard: and(condition, each.guard) })).filter(({ guard }) => guard !== false);

export const unranked = (families: readonly Family[]): Family[] =>
  families.map((each) => ({ ...each, rank: undefined }));

export const isSameShape = (a: Parts, b: Parts): boolean =>
  a.dataType === b.dataType && a.names.join() === b.names.join();

export function merge(condition: Formula, a: Val, b: Val): Val {
  if (condition === true || a === b) return a;
  if (condition === false) return b;
  if (a.kind === 'nothing') return onlyIf(not(condition), b);
  if (b.kind === 'nothing') return onlyIf(condition, a);
  const defined = either(condition, a.defined, b.defined);
  if (a.kind === 'truth' && b.kind === 'truth') {
    const holds = either(condition, a.isTrue, b.isTrue);
    return {
      ...a,
      defined,
      isTrue: holds,
      isFalse: defined === true ? not(holds) : either(condition, a.isFalse, b.isFalse),
    };
  }
  if (a.kind === 'number' && b.kind === 'number') return number(choose(condition, a.term, b.term), defined);
  if (a.kind === 'atom' && b.kind === 'atom' && a.term.sort === b.term.sort)
    return atom(choose(condition, a.term, b.term) as Node, defined);
  if (a.kind === 'parts' && b.kind === 'parts' && isSameShape(a, b))
    return { ...a, defined, parts: a.parts.map((part, index) => merge(condition, part, b.parts[index])) };
  if (a.kind === 'items' && b.kind === 'items' && a.collection === b.collection)
    return items(a.collection, [...guarded(condition, a.families), ...guarded(not(condition), b.families)], defined);
  throw new Unsupported('values of mixed kinds');
}

export function substituted(value: Val, apply: Substitution): Val {
  const defined = apply(value.defined);
  switch (value.kind) {
    case 'nothing':
      return value;
    case 'truth':
      return { ...value, defined, isTrue: apply(value.isTrue), isFalse: apply(value.isFalse) };
    case 'number':
      return number(apply(value.term), defined);
    case 'atom':
      return atom(apply(value.term), defined);
    case 'parts':
      return { ...value, defined, parts: value.parts.map((part) => substituted(part, apply)) };
    case 'items':
      return items(
        value.collection,
        value.families.map((each) => familyWith(each, apply)),
        defined,
      );
  }
}

export const familyWith = (family: Family, apply: Substitution, variables = family.variables): Family => ({
  variables,
  guard: apply(family.guard),
  value: substituted(family.value, apply),
  rank: family.rank === undefined ? undefined : apply(family.rank),
});
