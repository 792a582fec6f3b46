// Navigation as expressions of the library. Links that are not plain are lists, which OCL's own iterators take apart.
import { specialsOf } from '../../execution/runtime/link-hierarchy.ts';
import type { Association, AssociationEnd } from '../../language/model/model.ts';
import { dotted } from './names.ts';
import { isSingle, otherEnd, type Terms } from './terms.ts';

/** Whether links follow from a rule, or from other associations, besides any that are stored. */
export const isGathered = (association: Association): boolean =>
  association.isDerived || specialsOf(association).length > 0;

/** The item of a link at this index, counted from 0. */
export const itemOf = (link: string, index: number): string => `${link} -> at(# ${index + 1})`;

/** Where the values of an end's qualifiers lie in a link. */
export function qualifierIndexes({ association: { ends }, index, qualifiers }: AssociationEnd): number[] {
  const first = ends.slice(0, index).reduce((sum, end) => sum + end.qualifiers.length, ends.length);
  return qualifiers.map((_, place) => first + place);
}

/** The property through which an object at the end `from` has its links, stored or derived. */
export function propertyAt(terms: Terms, from: AssociationEnd): string {
  const to = otherEnd(from);
  if (!from.field || isGathered(from.association))
    return terms.names.constant('Derived', from, dotted(to.name), dotted(from.association.name, to.name));
  const feature = terms.feature(from.field);
  return from.association.isPlain && isSingle(to) ? `allLinked(${feature})` : feature;
}

/** `read` gives the source followed by a property; `qualifiers` are operands. */
export function linksFrom(
  terms: Terms,
  read: (property: string) => string,
  from: AssociationEnd,
  qualifiers: readonly string[] = [],
): string {
  const links = read(propertyAt(terms, from));
  if (qualifiers.length === 0) return links;
  // The values are worked out once, so that a fault in one counts even where there is no link.
  const keys = terms.names.constant('Var', 'qualifier values', 'keys');
  const tests = qualifierIndexes(from).map((index, place) => `(${itemOf('each', index)} = ${itemOf(keys, place)})`);
  const selected = `(let ${keys} := Sequence[${qualifiers.join(', ')}] in each -> select(each | ${tests.join(' and ')}))`;
  return `(let each := ${links} in if each -> isDefined then ${selected} else # null endif)`;
}

/** The objects at the end `to` of links that `linksFrom` gave. */
export const targetsIn = (links: string, to: AssociationEnd): string =>
  to.association.isPlain || isGathered(to.association)
    ? links
    : `${links} -> collect(each | ${itemOf('each', to.index)})`;

/** As a Sequence; empty for an object that cannot be at the end `from`. */
export function targetsOfVariable(terms: Terms, variable: string, from: AssociationEnd, to: AssociationEnd): string {
  const targets = targetsIn(
    linksFrom(terms, (property) => `${variable} . ${property}`, from),
    to,
  );
  return `if ${variable} -> oclIsKindOf(${terms.classifier(from.class)}) then ${targets} -> asSequence else Sequence[nothing] endif`;
}

export const concatenation = (sequences: readonly string[]): string =>
  sequences.length === 0 ? 'Sequence[nothing]' : sequences.reduce((all, next) => `${all} -> union(${next})`);

/** The objects opposite `self`, where links are gathered. `rule` translates the expression of a derived end. */
export function derivedTargets(terms: Terms, from: AssociationEnd, rule: (end: AssociationEnd) => string): string {
  const to = otherEnd(from);
  const parts = specialsOf(from.association).map((special) =>
    targetsOfVariable(terms, 'self', special[from.index], special[to.index]),
  );
  if (from.field) {
    parts.unshift(`self . ${terms.feature(from.field)} -> collect(each | ${itemOf('each', to.index)}) -> asSequence`);
  } else if (to.derive) {
    parts.unshift(`Sequence[${rule(to)}] -> flatten -> excluding(# null)`);
  } else if (from.derive) {
    const candidates = `allInstances(${terms.classifier(to.class)})`;
    parts.unshift(`${candidates} -> select(other | other . ${propertyAt(terms, to)} -> includes(self)) -> asSequence`);
  }
  return `${concatenation(parts)} -> asOrderedSet`;
}
