// Turns a state into the plain data that views draw.
import { attributeOf } from '../../execution/runtime/evaluate.ts';
import { linksOf, linkText, navigate, type Link } from '../../execution/runtime/links.ts';
import { objectsIn } from '../../execution/runtime/references.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { Association, AssociationEnd, Attribute } from '../../language/model/model.ts';
import { isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';
import { printValue, valueAsOcl } from '../../language/values/print.ts';
import type { ShownLink, ShownLinkEnd, ShownObject, ShownSlot, ShownState } from '../view/shown.ts';

const isLiteral = (value: Value) => typeof value === 'object' && value?.kind === 'enum';

/** A box has little room, and the attribute's type already says which enumeration is meant. */
const briefly = (value: Value): string => (isLiteral(value) ? `#${value.name}` : printValue(value));

function showValue(value: Value): Omit<ShownSlot, 'name' | 'kind'> {
  const collection = isCollection(value) ? { kind: value.kind, items: value.items.map(briefly) } : undefined;
  const text = collection ? `${collection.kind}{${collection.items.join(',')}}` : briefly(value);
  const ocl = valueAsOcl(value);
  const refers = [...new Set(objectsIn(value))].map(({ name }) => name);
  return {
    text,
    ...(ocl !== text && { ocl }),
    ...(collection && { collection }),
    ...(refers.length > 0 && { refers }),
  };
}

function showAttribute(state: StateView, object: ObjectRef, attribute: Attribute): ShownSlot {
  const slot = { name: attribute.name, kind: attribute.derive ? 'derived' : 'stored' } as const;
  try {
    return { ...slot, ...showValue(attributeOf(state, object, attribute)) };
  } catch (error) {
    return { ...slot, text: `(${faultOf(error).message})` };
  }
}

export function showObject(state: StateView, object: ObjectRef): ShownObject {
  const { name: className, attributes, stateMachines } = object.class;
  const machines = stateMachines.map(({ name, field }): ShownSlot => {
    const current = state.read(object, field);
    return { name, kind: 'machine', text: typeof current === 'string' ? current : 'no state' };
  });
  const values = [...attributes.values()].map((attribute) => showAttribute(state, object, attribute));
  return { name: object.name, className, slots: [...values, ...machines] };
}

/** Where the order at an end says something: the place of the link's object there. */
function placeAt(state: StateView, { association, objects, qualifiers }: Link, to: AssociationEnd): number | undefined {
  if (!to.isOrdered || objects.length !== 2) return undefined;
  const from = association.ends[1 - to.index];
  const row = navigate(state, objects[from.index], from, to, qualifiers?.[from.index]);
  return row.length > 1 ? row.indexOf(objects[to.index]) + 1 : undefined;
}

export const linkId = (link: Link): string => `${link.association.name} ${linkText(link, valueAsOcl)}`;

function showLink(state: StateView, link: Link): ShownLink {
  const { association, objects, linkObject } = link;
  const ends = association.ends.map((end): ShownLinkEnd => {
    const qualifiers = link.qualifiers?.[end.index].map(valueAsOcl) ?? [];
    const place = placeAt(state, link, end);
    const object = objects[end.index].name;
    return { object, role: end.name, ...(qualifiers.length > 0 && { qualifiers }), ...(place && { place }) };
  });
  return {
    id: linkId(link),
    association: association.name,
    kind: association.kind,
    ends,
    ...(linkObject && !association.isDerived && { object: linkObject.name }),
    ...(association.isDerived && { isDerived: true }),
  };
}

/** A derived association whose expression cannot be evaluated has no links to show. */
export function showLinks(state: StateView, association: Association): ShownLink[] {
  try {
    const links = linksOf(state, association).map((link) => showLink(state, link));
    return [...new Map(links.map((link) => [link.id, link])).values()];
  } catch (error) {
    faultOf(error);
    return [];
  }
}

export const showState = (snapshot: Snapshot): ShownState => ({
  objects: snapshot.objects().map((object) => showObject(snapshot, object)),
  links: [...snapshot.model.associations.values()].flatMap((association) => showLinks(snapshot, association)),
});
