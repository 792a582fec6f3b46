import type { Class, Enumeration } from './model.ts';

export type CollectionKind = 'Set' | 'OrderedSet' | 'Bag' | 'Sequence';

/** `Error` is the type of text that has been reported. It conforms both ways, so that one mistake gives one message. */
export interface BasicType {
  readonly kind: 'Boolean' | 'Integer' | 'Real' | 'String' | 'UnlimitedNatural' | 'OclAny' | 'OclVoid' | 'Error';
}

export interface CollectionType {
  readonly kind: 'collection';
  readonly collection: CollectionKind | 'Collection';
  readonly element: Type;
}

export interface TupleType {
  readonly kind: 'tuple';
  /** Sorted by name. */
  readonly parts: readonly { readonly name: string; readonly type: Type }[];
}

/** Classes and enumerations are their own types, and compare by identity. */
export type Type = BasicType | CollectionType | TupleType | Class | Enumeration;

export const booleanType: BasicType = { kind: 'Boolean' };
export const integerType: BasicType = { kind: 'Integer' };
export const realType: BasicType = { kind: 'Real' };
export const stringType: BasicType = { kind: 'String' };
export const unlimitedType: BasicType = { kind: 'UnlimitedNatural' };
export const anyType: BasicType = { kind: 'OclAny' };
export const voidType: BasicType = { kind: 'OclVoid' };
export const errorType: BasicType = { kind: 'Error' };

export const collectionType = (collection: CollectionType['collection'], element: Type): CollectionType => ({
  kind: 'collection',
  collection,
  element,
});

/** What a collection holds; any other type is its own. */
export const elementOf = (type: Type): Type => (type.kind === 'collection' ? type.element : type);

const sizes = new WeakMap<Type, number>();

/** How many types it is made of, where one that it holds twice counts twice. */
export function typeSize(type: Type): number {
  if (type.kind === 'collection') return 1 + typeSize(type.element);
  if (type.kind !== 'tuple') return 1;
  const size = sizes.get(type) ?? type.parts.reduce((sum, part) => sum + typeSize(part.type), 1);
  sizes.set(type, size);
  return size;
}
