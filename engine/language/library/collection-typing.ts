import { commonType } from '../model/conformance.ts';
import { anyType, type CollectionType, collectionType, elementOf, type Type } from '../model/types.ts';
import { declarer, fit, type Typing } from './declare.ts';

type Kind = CollectionType['collection'];

export const anyCollection = collectionType('Collection', anyType);

const kindOf = (type: Type): Kind | undefined => (type.kind === 'collection' ? type.collection : undefined);

export const isOneOf =
  (...kinds: Kind[]) =>
  (type: Type): boolean =>
    type.kind === 'collection' && kinds.includes(type.collection);

/** Declares operations on collections of the given kinds. */
export const arrowOn = (...kinds: Kind[]): ReturnType<typeof declarer> =>
  declarer('collection', 'arrow', isOneOf(...kinds));

/** The typing of an operation whose result type follows from its source and arguments. */
export const yields =
  (parameters: readonly Type[], result: (source: CollectionType, args: readonly Type[]) => Type | undefined): Typing =>
  (source, args) =>
    source.kind === 'collection' && fit(args, parameters) ? result(source, args) : undefined;

export const sameType = (source: CollectionType): Type => source;

export const elementType = ({ element }: CollectionType): Type => element;

/** The source's kind, with room for the last argument as an element. */
export const widenedByItem = ({ collection, element }: CollectionType, args: readonly Type[]): Type =>
  collectionType(collection, commonType(element, args[args.length - 1]));

/** The typing of an operation on two collections. An undefined argument counts as being of the source's kind. */
export const combining = (resultKind: (a: Kind, b: Kind) => Kind | undefined): Typing =>
  yields([anyCollection], ({ collection, element }, [other]) => {
    const kind = resultKind(collection, kindOf(other) ?? collection);
    return kind && collectionType(kind, commonType(element, elementOf(other)));
  });
