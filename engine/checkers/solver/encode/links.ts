// The links at an object, as `runtime/links.ts` finds them.
import { product } from '../../../execution/domains/combinations.ts';
import { type Alignment, specialsOf } from '../../../execution/runtime/link-hierarchy.ts';
import type { AssociationEnd } from '../../../language/model/model.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { all, and, type Formula, not, some } from '../smt/terms.ts';
import { equal } from '../symbolic/equality.ts';
import { inOrder } from '../symbolic/order.ts';
import { atom, is, type Sym } from '../symbolic/value.ts';
import { type Context, derived } from './calls.ts';
import { when } from './faults.ts';
import type { SymLink } from './state.ts';

type Identity = Pick<SymLink, 'objects' | 'qualifiers'>;

export const allEqual = (a: readonly Sym[], b: readonly Sym[]): Formula =>
  a.length === b.length && all(a.map((value, index) => equal(value, b[index])));

export function sameLink(a: Identity, b: Identity): Formula {
  const sameObjects = allEqual(a.objects, b.objects);
  return sameObjects !== false && and(sameObjects, allEqual(a.qualifiers.flat(), b.qualifiers.flat()));
}

function derivedLinksAt(context: Context, object: ObjectRef, from: AssociationEnd, end: AssociationEnd): SymLink[] {
  const { state } = context;
  const { ends } = from.association;
  const exists = state.exists(object);
  const choices = ends
    .filter((other) => other !== end)
    .map((other) => (other === from ? [{ guard: true, value: atom(object) }] : state.allInstances(other.class)));
  return product(choices).flatMap((chosen) => {
    const guard = and(exists, ...chosen.map((each) => each.guard));
    const sources = chosen.map(({ value }) => value);
    const value = when(guard, () => derived(context, end, sources));
    const isOrdered = ends.some((each) => each.isOrdered);
    const targets = value.kind !== 'items' ? [{ guard: true, value }] : isOrdered ? inOrder(value) : value.entries;
    return targets.map(({ guard: isThere, value: target }) => ({
      guard: and(guard, value.defined, isThere, end === from ? is(target, object) : target.defined),
      objects: sources.toSpliced(end.index, 0, target),
      qualifiers: ends.map(() => []),
      ranks: ends.map(() => 0n),
    }));
  });
}

function specialLinksAt(context: Context, object: ObjectRef, from: AssociationEnd, special: Alignment): SymLink[] {
  if (!object.class.ancestors.has(special[from.index].class)) return [];
  return linksAt(context, object, special[from.index]).map((link) => ({
    ...link,
    objects: special.map(({ index }) => link.objects[index]),
    qualifiers: special.map(({ index }) => link.qualifiers[index]),
    ranks: special.map(({ index }) => link.ranks[index]),
  }));
}

const isOpen = ({ guard }: SymLink): boolean => guard !== false;

export function linksAt(context: Context, object: ObjectRef, from: AssociationEnd): SymLink[] {
  const { association } = from;
  const end = association.ends.find((each) => each !== from && each.derive) ?? (from.derive && from);
  const own = end
    ? derivedLinksAt(context, object, from, end)
    : context.state
        .linksOf(association)
        .filter(({ objects }) => is(objects[from.index], object) !== false)
        .map((link) => ({ ...link, guard: and(link.guard, is(link.objects[from.index], object)) }));
  const specials = specialsOf(association).flatMap((special) => specialLinksAt(context, object, from, special));
  const links = [...own, ...specials].filter(isOpen);
  if (specials.length === 0) return links;
  const isRepeat = (link: SymLink, index: number): Formula =>
    some(links.slice(0, index).map((other) => and(other.guard, sameLink(link, other))));
  return links.map((link, index) => ({ ...link, guard: and(link.guard, not(isRepeat(link, index))) })).filter(isOpen);
}
