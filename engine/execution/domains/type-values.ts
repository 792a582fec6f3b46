// The values of a type, where they can be listed.
import type { Class } from '../../language/model/model.ts';
import type { CollectionType, Type } from '../../language/model/types.ts';
import type { Value } from '../../language/model/value.ts';
import { isUniqueKind, isSortedKind } from '../../language/values/collection.ts';

/** No more values than this are tried for the arguments of one call in one state. */
export const mostArguments = 100_000;

export const isDataType = (type: Type): type is Class => type.kind === 'class' && type.nature === 'dataType';

/** What its constructor takes. */
export const givenPartsOf = (dataType: Class): readonly { readonly type: Type }[] =>
  dataType.construction?.parameters ?? [...dataType.attributes.values()].filter(({ derive }) => !derive);

export const concreteKindsOf = (dataType: Class): Class[] =>
  dataType.descendants.filter(({ isAbstract }) => !isAbstract);

/** The types that a tuple or a data value is made of in the end; any other type is its own. */
export function leavesOf(root: Type): Type[] {
  const types = new Set([root]);
  for (const type of types) {
    const parts =
      type.kind === 'tuple' ? type.parts : isDataType(type) ? concreteKindsOf(type).flatMap(givenPartsOf) : [];
    for (const part of parts) types.add(part.type);
  }
  return [...types].filter((type) => type.kind !== 'tuple' && !isDataType(type));
}

/** The collections of these items whose size is allowed. Nothing if they are too many. */
export function collectionsOf(
  { collection }: CollectionType,
  items: readonly Value[],
  [fewest, most]: readonly [number, number],
): Value[] | undefined {
  if (collection === 'Collection') return undefined;
  const largest = items.length === 0 ? 0 : isUniqueKind(collection) ? Math.min(most, items.length) : most;
  if (largest > 1000) return undefined;
  const found: Value[] = [];
  const extend = (chosen: readonly number[]): boolean => {
    if (chosen.length >= fewest) found.push({ kind: collection, items: chosen.map((place) => items[place]) });
    if (found.length > mostArguments) return false;
    if (chosen.length >= largest) return true;
    const first = isSortedKind(collection) ? (chosen.at(-1) ?? 0) : 0;
    const end = collection === 'Set' ? items.length - Math.max(0, fewest - chosen.length - 1) : items.length;
    for (let place = first; place < end; place++) {
      if (!(isUniqueKind(collection) && chosen.includes(place)) && !extend([...chosen, place])) return false;
    }
    return true;
  };
  return fewest > largest || extend([]) ? found : undefined;
}

/** Objects, Booleans and enumerations, and sets and tuples of those. */
export const isListable = (type: Type, enclosing: readonly Type[] = []): boolean =>
  !enclosing.includes(type) &&
  leavesOf(type).every((leaf) =>
    leaf.kind === 'collection'
      ? leaf.collection === 'Set' && isListable(leaf.element, [...enclosing, type])
      : ['Boolean', 'enumeration', 'class'].includes(leaf.kind),
  );
