// Navigation straight over the records of links, without making a `Link` of each.
import type { AssociationEnd } from '../../language/model/model.ts';
import { type Collection, type ObjectRef, partsOf, type Value } from '../../language/model/value.ts';
import { equalLists } from '../../language/values/compare.ts';
import { cellOf } from './link-store.ts';
import type { StateView } from './state.ts';

/** The object that a link object has at an end. */
export function participantOf(state: StateView, object: ObjectRef, to: AssociationEnd): Value {
  const participants = object.class.association?.participants;
  return (participants && partsOf(state.read(object, participants))[to.index]) ?? null;
}

/** What the records at an end hold at one `place`, in the links with these qualifier values. -1 is the link object's. */
export function columnAt(
  state: StateView,
  object: ObjectRef,
  from: AssociationEnd,
  qualifiers: readonly Value[],
  place: number,
): ObjectRef[] {
  const { ends } = from.association;
  let first = ends.length;
  for (let index = 0; index < from.index; index++) first += ends[index].qualifiers.length;
  const column: ObjectRef[] = [];
  for (const record of cellOf(state, object, from).items) {
    const { items } = record as Collection;
    if (qualifiers.length === 0 || equalLists(items.slice(first, first + from.qualifiers.length), qualifiers))
      column.push(items[place < 0 ? items.length - 1 : place] as ObjectRef);
  }
  return column;
}
