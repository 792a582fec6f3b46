// What can be said of a collection with quantifiers.
import { product } from '../../../../execution/domains/combinations.ts';
import { less, same } from '../../smt/arithmetic.ts';
import { exists, substitution, variable } from '../../smt/binders.ts';
import { Unsupported } from '../../smt/ledger.ts';
import { all, and, type Formula, iff, type Node, not, or, some, sortOf } from '../../smt/terms.ts';
import { forEach, opened, simplified, unknownOf } from './scope.ts';
import {
  atom,
  type Family,
  familyWith,
  isSameShape,
  type Items,
  merge,
  nothing,
  number,
  single,
  truth,
  type Val,
} from './value.ts';

export type Test = (item: Family) => Formula;

export const someItem = (families: readonly Family[], test: Test = () => true): Formula =>
  some(forEach(families, (item) => exists(item.variables, and(item.guard, test(item)))));

export const everyItem = (families: readonly Family[], test: Test): Formula =>
  not(someItem(families, (item) => not(test(item))));

export const filtered = (families: readonly Family[], test: Test): Family[] =>
  forEach(families, (item) => simplified({ ...item, guard: and(item.guard, test(item)) })).filter(
    ({ guard }) => guard !== false,
  );

export const contains = (families: readonly Family[], wanted: Val): Formula =>
  someItem(families, ({ value }) => equal(value, wanted));

export const containsAll = (families: readonly Family[], wanted: readonly Family[]): Formula =>
  everyItem(wanted, ({ value }) => contains(families, value));

export const isRanked = (families: readonly Family[]): boolean => families.every(({ rank }) => rank !== undefined);

export const isOrdered = ({ collection }: Items): boolean => collection === 'OrderedSet' || collection === 'Sequence';

export const differ = (a: readonly Node[], b: readonly Node[]): Formula =>
  not(all(a.map((each, index) => (each.sort === 'Bool' ? iff(each, b[index]) : same(each, b[index])))));

/** Whether two items, which may be equal but are not the same, pass the test. Each pair comes in both orders. */
export const somePair = (families: readonly Family[], test: (a: Family, b: Family) => Formula): Formula =>
  some(
    product([families, families]).map(([first, second]) =>
      someItem([first], (a) =>
        someItem([second], (b) => and(first !== second || differ(a.variables, b.variables), test(a, b))),
      ),
    ),
  );

function atLeastIn(family: Family, least: number): Formula {
  const copies = Array.from({ length: least }, () => opened(family));
  const apart = copies.flatMap((a, index) => copies.slice(0, index).map((b) => differ(a.variables, b.variables)));
  return exists(
    copies.flatMap(({ variables }) => variables),
    and(...copies.map(({ guard }) => guard), ...apart),
  );
}

/** It takes a variable for each item, so it is for small numbers. */
export function atLeastItems(least: number, families: readonly Family[]): Formula {
  if (least <= 0) return true;
  let reached: Formula[] = [true, ...Array<Formula>(least).fill(false)];
  for (const family of families) {
    const [before, own] = [reached, reached.map((_, count) => atLeastIn(family, count))];
    reached = before.map((_, total) =>
      some(before.slice(0, total + 1).map((had, count) => and(had, own[total - count]))),
    );
  }
  return reached[least];
}

function isBuiltAlike(a: Family, b: Family): boolean {
  if (a.variables.map(sortOf).join() !== b.variables.map(sortOf).join()) return false;
  const fresh = a.variables.map(({ sort }) => variable(sort));
  const [one, other] = [a, b].map((each) => familyWith(each, substitution(each.variables, fresh)));
  return one.guard === other.guard && one.rank === other.rank && equal(one.value, other.value) === true;
}

function sameItems(a: Items, b: Items): Formula {
  if (a.collection !== b.collection) return false;
  const isKnown = !isOrdered(a) || isRanked([...a.families, ...b.families]);
  const isAlike = (each: Family, index: number): boolean => isBuiltAlike(each, b.families[index]);
  if (isKnown && a.families.length === b.families.length && a.families.every(isAlike)) return true;
  const sameMembers = and(containsAll(a.families, b.families), containsAll(b.families, a.families));
  if (a.collection === 'Set' || a.families.length === 0 || b.families.length === 0) return sameMembers;
  if (a.collection !== 'OrderedSet' || !isKnown) return and(sameMembers, unknownOf('Bool'));
  const precedes = (x: Family, y: Family): Formula => less(x.rank ?? 0n, y.rank ?? 0n);
  const isSwapped = somePair(a.families, (x, y) =>
    and(
      precedes(x, y),
      somePair(b.families, (u, v) => and(equal(u.value, x.value), equal(v.value, y.value), precedes(v, u))),
    ),
  );
  return and(sameMembers, not(isSwapped));
}

function sameIfDefined(a: Val, b: Val): Formula {
  if (a.kind === 'truth' && b.kind === 'truth') return iff(a.isTrue, b.isTrue);
  if (a.kind === 'number' && b.kind === 'number') return same(a.term, b.term);
  if (a.kind === 'atom' && b.kind === 'atom') return a.term.sort === b.term.sort && same(a.term, b.term);
  if (a.kind === 'parts' && b.kind === 'parts')
    return isSameShape(a, b) && all(a.parts.map((part, index) => equal(part, b.parts[index])));
  return a.kind === 'items' && b.kind === 'items' && sameItems(a, b);
}

export function equal(a: Val, b: Val): Formula {
  const [both, neither] = [and(a.defined, b.defined), and(not(a.defined), not(b.defined))];
  const isSame = both !== false && sameIfDefined(a, b);
  return isSame === true ? iff(a.defined, b.defined) : or(neither, and(both, isSame));
}

/** Each value of the same shape, once. Parts are undefined only where those of the example may be. */
export function valuesLike(example: Val): Family[] {
  const over = (only: Node, value: (term: Node) => Val): Family[] => [{ ...single(value(only)), variables: [only] }];
  const defined = (): Family[] => {
    switch (example.kind) {
      case 'nothing':
        return [];
      case 'truth':
        return [single(truth(true)), single(truth(false))];
      case 'number':
        return over(variable(sortOf(example.term)), number);
      case 'atom':
        return over(variable(example.term.sort), atom);
      case 'parts':
        return product(example.parts.map(valuesLike)).map((row) => ({
          ...single({ ...example, defined: true, parts: row.map(({ value }) => value) }),
          variables: row.flatMap(({ variables }) => variables),
        }));
      case 'items':
        throw new Unsupported('a Set of collections');
    }
  };
  return [...defined(), ...(example.defined === true ? [] : [single(nothing)])];
}

/** Each item once, in no known order. */
export function distinct(families: readonly Family[]): Family[] {
  if (families.every(({ variables }) => variables.length === 0))
    return families.map(({ guard, value }, index) =>
      single(value, and(guard, not(contains(families.slice(0, index), value)))),
    );
  const example = families.map(({ value }) => value).reduce((a, b) => merge(variable('Bool'), a, b));
  return filtered(valuesLike(example), ({ value }) => contains(families, value));
}
