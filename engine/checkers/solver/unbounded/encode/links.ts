// Reading and changing links.
import type { Association, AssociationEnd } from '../../../../language/model/model.ts';
import { same } from '../../smt/arithmetic.ts';
import { all, and, type Formula, type Node, not } from '../../smt/terms.ts';
import { placeBeyond } from '../logic/choice.ts';
import { filtered } from '../logic/families.ts';
import { unknownOf } from '../logic/scope.ts';
import { atom, type Family, single } from '../logic/value.ts';
import { type Access, linkValue, objectsOf, type OpenState } from './state.ts';

/** Whether they agree wherever both name an object. */
export const overlap = (a: Access['objects'], b: Access['objects']): Formula =>
  all(a.map((one, index) => one === undefined || b[index] === undefined || same(one, b[index])));

export function linksMatching(state: OpenState, association: Association, objects: Access['objects']): Family[] {
  state.note({ place: association, objects, guard: true });
  return filtered(state.linksOf(association), (link) => overlap(objects, objectsOf(link)));
}

/** Places count the ends, then the link object. */
export function objectsAcross(
  state: OpenState,
  association: Association,
  object: Node,
  from: number,
  to: number,
): Family[] {
  const pattern = [...Array<undefined>(from).fill(undefined), object];
  return linksMatching(state, association, pattern).map((link) => ({ ...link, value: atom(objectsOf(link)[to]) }));
}

export const neighbours = (state: OpenState, object: Node, to: AssociationEnd): Family[] =>
  objectsAcross(state, to.association, object, 1 - to.index, to.index);

export function addLink(state: OpenState, association: Association, objects: readonly Node[], guard: Formula): void {
  const links = state.linksOf(association);
  const keepsOrder = association.ends.some(({ isOrdered }) => isOrdered);
  const rank = keepsOrder ? placeBeyond(links, 'last', unknownOf('Int')) : undefined;
  state.note({ place: association, objects, guard, written: { isInserted: true, rank } });
  state.links.set(association, [...links, single(linkValue(objects), guard, rank)]);
}

export function dropLinks(state: OpenState, association: Association, isGone: (objects: Node[]) => Formula): void {
  state.links.set(
    association,
    filtered(state.linksOf(association), (link) => not(isGone(objectsOf(link)))),
  );
}

export function removeLinks(
  state: OpenState,
  association: Association,
  objects: Access['objects'],
  guard: Formula,
): void {
  state.note({ place: association, objects, guard, written: { isInserted: false } });
  dropLinks(state, association, (linked) => and(guard, overlap(objects, linked)));
}
