import { ValueSet } from '../../language/library/value-set.ts';
import type { Association, AssociationEnd, Class } from '../../language/model/model.ts';
import { isCollection, isObject, type ObjectRef, type Value } from '../../language/model/value.ts';
import { equalLists } from '../../language/values/compare.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';
import { spend } from './budget.ts';
import { derivedValue } from './evaluate.ts';
import { columnAt } from './link-columns.ts';
import { type Alignment, redefinitionsOf, specialsOf } from './link-hierarchy.ts';
import { cellOf, findLink, identityOf, type Link, storedLinksAt, storeLink, unstoreLink } from './link-store.ts';
import type { State, StateView } from './state.ts';

export type { Link };

/** `(ada, bob{105})`, as `insert` and `delete` take it. */
export function linkText({ objects, qualifiers }: Link, print: (value: Value) => string = printValue): string {
  const ends = objects.map((object, index) => {
    const values = qualifiers?.[index] ?? [];
    return print(object) + (values.length > 0 ? `{${values.map((value) => print(value)).join(', ')}}` : '');
  });
  return `(${ends.join(', ')})`;
}

function derivedLinksAt(state: StateView, object: ObjectRef, from: AssociationEnd, derived: AssociationEnd): Link[] {
  const { association } = from;
  let sources: ObjectRef[][] = [[]];
  for (const end of association.ends) {
    if (end === derived) continue;
    const choices = end === from ? [object] : state.instances(end.class);
    spend(sources.length * choices.length);
    sources = sources.flatMap((chosen) => choices.map((choice) => [...chosen, choice]));
  }
  return sources.flatMap((chosen) => {
    const value = derived.derive ? derivedValue(derived.derive, state, chosen) : null;
    return (isCollection(value) ? value.items : [value])
      .filter(isObject)
      .filter((target) => derived !== from || target === object)
      .map((target) => ({ association, objects: chosen.toSpliced(derived.index, 0, target) }));
  });
}

function specialLinksAt(state: StateView, object: ObjectRef, from: AssociationEnd, special: Alignment): Link[] {
  if (!object.class.ancestors.has(special[from.index].class)) return [];
  return linksAt(state, object, special[from.index]).map(({ objects, qualifiers, linkObject }) => ({
    association: from.association,
    objects: special.map(({ index }) => objects[index]),
    qualifiers: qualifiers && special.map(({ index }) => qualifiers[index]),
    linkObject,
  }));
}

/** The links that have the object at the end `from`: stored, derived, or those of a more special association. */
export function linksAt(state: StateView, object: ObjectRef, from: AssociationEnd): Link[] {
  const { association } = from;
  const derived = association.ends.find((end) => end !== from && end.derive) ?? (from.derive && from);
  if (derived && !state.exists(object)) return [];
  const own = derived ? derivedLinksAt(state, object, from, derived) : storedLinksAt(state, object, from);
  const specials = specialsOf(association);
  if (specials.length === 0) return own;
  const seen = new ValueSet();
  return [...own, ...specials.flatMap((special) => specialLinksAt(state, object, from, special))].filter((link) =>
    seen.add({ kind: 'Sequence', items: identityOf(link) }),
  );
}

/** Those of `linksAt` with the given qualifier values; all of them if none are given. */
export function qualifiedLinksAt(
  state: StateView,
  object: ObjectRef,
  from: AssociationEnd,
  qualifiers: readonly Value[],
): Link[] {
  const links = linksAt(state, object, from);
  if (qualifiers.length === 0) return links;
  return links.filter((link) => equalLists(link.qualifiers?.[from.index] ?? [], qualifiers));
}

const hasOwnLinksOnly = (association: Association): boolean =>
  !association.isDerived && specialsOf(association).length === 0;

/** The object at the end `to` of each link, so one may come twice where links are qualified or n-ary. */
export function navigate(
  state: StateView,
  object: ObjectRef,
  from: AssociationEnd,
  to: AssociationEnd,
  qualifiers: readonly Value[] = [],
): readonly ObjectRef[] {
  if (from.association.isPlain) return cellOf(state, object, from).items as readonly ObjectRef[];
  if (hasOwnLinksOnly(from.association)) return columnAt(state, object, from, qualifiers, to.index);
  return qualifiedLinksAt(state, object, from, qualifiers).map(({ objects }) => objects[to.index]);
}

export function linkObjectsAt(
  state: StateView,
  object: ObjectRef,
  from: AssociationEnd,
  qualifiers: readonly Value[],
): ObjectRef[] {
  if (hasOwnLinksOnly(from.association)) return columnAt(state, object, from, qualifiers, -1);
  return qualifiedLinksAt(state, object, from, qualifiers).flatMap(({ linkObject }) => linkObject ?? []);
}

/** The links made in this very association or, if it is derived, those that follow. */
export function linksOf(state: StateView, association: Association): Link[] {
  const [first] = association.ends;
  const at = association.isDerived ? linksAt : storedLinksAt;
  return state.instances(first.class).flatMap((object) => at(state, object, first));
}

function requireStored({ name, isDerived }: Association): void {
  if (isDerived) throw new RuntimeFault(`The links of ${name} are derived, so they cannot be inserted or deleted.`);
}

/** The end that takes the place of `end` between objects of these classes. An association class stays usable beside its subclasses. */
export function redefiningEnd(end: AssociationEnd, classes: readonly Class[]): AssociationEnd | undefined {
  const heirs = end.association.associationClass?.descendants ?? [];
  const applies = (special: Alignment): boolean =>
    !heirs.some(({ association }) => association === special[0].association) &&
    special.every((each, index) => index === end.index || classes[index].ancestors.has(each.class));
  return redefinitionsOf(end).find(applies)?.[end.index];
}

function requireNotRedefined(link: Link): void {
  if (link.association.isPlain) return;
  const classes = link.objects.map((object) => object.class);
  for (const end of link.association.ends) {
    const special = redefiningEnd(end, classes);
    if (special) {
      throw new RuntimeFault(
        `${linkText(link)} cannot be a link of ${link.association.name}: ` +
          `the role ${special.name} of ${special.association.name} redefines ${end.name} there.`,
      );
    }
  }
}

/** The association and those related to it by inheritance. No two of them may link the same objects. */
export function relativesOf(association: Association): Association[] {
  const { associationClass } = association;
  const relatives = associationClass ? [...associationClass.ancestors, ...associationClass.descendants] : [];
  return [association, ...relatives.flatMap((each) => each.association ?? [])];
}

/** The association that already links these objects: the link's own, or one related to it by inheritance. */
function holderOf(state: StateView, link: Link): Association | undefined {
  return relativesOf(link.association).find(
    (association) =>
      association.ends.length === link.objects.length &&
      association.ends.every((end) => link.objects[end.index].class.ancestors.has(end.class)) &&
      findLink(state, { ...link, association }),
  );
}

/** Throws a `RuntimeFault` if it cannot be made. A link with a link object is made by `createObject`. */
export function insertLink(state: State, link: Link): void {
  requireStored(link.association);
  requireNotRedefined(link);
  const holder = holderOf(state, link);
  if (holder) throw new RuntimeFault(`${holder.name} already has the link ${linkText(link)}.`);
  storeLink(state, link);
}

/** Gives the link as it was stored. Its link object, if it has one, is the caller's to destroy. */
export function deleteLink(state: State, link: Link): Link {
  requireStored(link.association);
  const stored = findLink(state, link);
  if (!stored) throw new RuntimeFault(`${link.association.name} has no link ${linkText(link)}.`);
  unstoreLink(state, stored);
  return stored;
}
