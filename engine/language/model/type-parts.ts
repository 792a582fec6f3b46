import type { Type } from './types.ts';

function partsOf(type: Type): readonly Type[] {
  if (type.kind === 'collection') return [type.element];
  if (type.kind === 'tuple') return type.parts.map((part) => part.type);
  if (type.kind !== 'class' || type.nature !== 'dataType') return [];
  return type.descendants.flatMap(({ attributes }) => [...attributes.values()].map((attribute) => attribute.type));
}

export function anyWithin(root: Type, test: (type: Type) => boolean): boolean {
  const types = new Set([root]);
  for (const type of types) {
    if (type.kind === 'OclAny' || test(type)) return true;
    for (const part of partsOf(type)) types.add(part);
  }
  return false;
}

export const holdsObjects = (root: Type): boolean =>
  anyWithin(root, (type) => type.kind === 'class' && type.nature !== 'dataType');

export const holdsReals = (root: Type): boolean => anyWithin(root, ({ kind }) => kind === 'Real');
