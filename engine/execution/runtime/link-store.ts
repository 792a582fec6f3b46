// How links lie in fields. Every object of a link holds it in the field of its own end: in a plain association as the
// object at the other end, otherwise as a record, a Sequence of the objects, the qualifier values and the link object.
import type { Association, AssociationEnd } from '../../language/model/model.ts';
import { type Collection, isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { includes } from '../../language/values/collection.ts';
import { equalLists } from '../../language/values/compare.ts';
import { spendOnItems } from './budget.ts';
import { changedCell, isDeferred, sizeOf } from './deferred-links.ts';
import type { State, StateView } from './state.ts';

export interface Link {
  readonly association: Association;
  /** One for each end. */
  readonly objects: readonly ObjectRef[];
  /** For each end, the values of the qualifiers declared there. It may be left out where there are none. */
  readonly qualifiers?: readonly (readonly Value[])[];
  readonly linkObject?: ObjectRef;
}

/** What tells a link from the others of its association. */
export const identityOf = ({ objects, qualifiers = [] }: Link): Value[] => [...objects, ...qualifiers.flat()];

function recordOf(link: Link): Collection {
  const items = identityOf(link);
  if (link.linkObject) items.push(link.linkObject);
  return { kind: 'Sequence', items };
}

function linkFrom(association: Association, record: Value): Link {
  const { items } = record as Collection;
  let next = association.ends.length;
  return {
    association,
    objects: items.slice(0, next) as ObjectRef[],
    qualifiers: association.ends.map((end) => items.slice(next, (next += end.qualifiers.length))),
    linkObject: items[next] as ObjectRef | undefined,
  };
}

/** Whether the order in which the links at this end were made is part of the state. */
export const keepsOrder = (from: AssociationEnd): boolean =>
  from.association.ends.some((end) => end !== from && end.isOrdered);

export function cellOf(state: StateView, object: ObjectRef, from: AssociationEnd): Collection {
  const held = from.field ? state.read(object, from.field) : null;
  if (isCollection(held) && sizeOf(held) > 0) return held;
  return { kind: keepsOrder(from) ? 'OrderedSet' : 'Set', items: [] };
}

/** The links of exactly this association that have the object at the end `from`, in their order. */
export function storedLinksAt(state: StateView, object: ObjectRef, from: AssociationEnd): Link[] {
  const { association } = from;
  return cellOf(state, object, from).items.map((entry) => {
    if (!association.isPlain) return linkFrom(association, entry);
    const other = entry as ObjectRef;
    return { association, objects: from.index === 0 ? [object, other] : [other, object] };
  });
}

/** The stored link with the same objects and qualifier values, complete with its link object. */
export function findLink(state: StateView, link: Link): Link | undefined {
  const { association, objects } = link;
  if (association.isPlain) {
    const first = cellOf(state, objects[0], association.ends[0]);
    const isLinked = isDeferred(first)
      ? includes(cellOf(state, objects[1], association.ends[1]), objects[0])
      : includes(first, objects[1]);
    return isLinked ? link : undefined;
  }
  const cell = association.ends
    .map((end) => cellOf(state, objects[end.index], end))
    .reduce((smallest, next) => (sizeOf(next) < sizeOf(smallest) ? next : smallest));
  const identity = identityOf(link);
  const record = cell.items.find((entry) =>
    equalLists((entry as Collection).items.slice(0, identity.length), identity),
  );
  return record ? linkFrom(association, record) : undefined;
}

/** The link that a link object stands for. */
export function linkOfObject(state: StateView, object: ObjectRef): Link | undefined {
  const { association } = object.class;
  const record = association?.participants && state.read(object, association.participants);
  if (!association || !record || !isCollection(record) || record.items.length === 0) return undefined;
  return { ...linkFrom(association, record), linkObject: object };
}

function updateCells(state: State, link: Link, isLinked: boolean): void {
  const { association, objects } = link;
  const record = association.isPlain ? undefined : recordOf(link);
  for (const end of association.ends) {
    if (!end.field) continue;
    const object = objects[end.index];
    const cell = changedCell(cellOf(state, object, end), record ?? objects[1 - end.index], isLinked);
    spendOnItems(sizeOf(cell));
    state.write(object, end.field, sizeOf(cell) > 0 ? cell : end.field.empty);
  }
}

export function storeLink(state: State, link: Link): void {
  updateCells(state, link, true);
  const { participants } = link.association;
  if (link.linkObject && participants) {
    state.write(link.linkObject, participants, { kind: 'Sequence', items: identityOf(link) });
  }
}

export const unstoreLink = (state: State, link: Link): void => updateCells(state, link, false);
