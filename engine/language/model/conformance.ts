import { walkUp } from './inherited.ts';
import { anyMessageType, isMessageType } from './messages.ts';
import type { Class } from './model.ts';
import { anyType, collectionType, type TupleType, type Type } from './types.ts';

const numberRank = (type: Type): number =>
  type.kind === 'UnlimitedNatural' ? 1 : type.kind === 'Integer' ? 2 : type.kind === 'Real' ? 3 : 0;

const haveSameParts = (a: TupleType, b: TupleType): boolean =>
  a.parts.length === b.parts.length && a.parts.every(({ name }, index) => name === b.parts[index].name);

/** Whether a value of type `a` may stand where `b` is expected. */
export function conformsTo(a: Type, b: Type): boolean {
  if (a === b || a.kind === 'OclVoid' || a.kind === 'Error') return true;
  switch (b.kind) {
    case 'Error':
    case 'OclAny':
      return true;
    case 'Integer':
    case 'Real':
      return numberRank(a) > 0 && numberRank(a) <= numberRank(b);
    case 'class':
      return a.kind === 'class' && a.ancestors.has(b);
    case 'enumeration':
      return false;
    case 'collection':
      return (
        a.kind === 'collection' &&
        (b.collection === 'Collection' || a.collection === b.collection) &&
        conformsTo(a.element, b.element)
      );
    case 'tuple':
      if (b === anyMessageType) return isMessageType(a);
      return (
        a.kind === 'tuple' &&
        haveSameParts(a, b) &&
        a.parts.every(({ type }, index) => conformsTo(type, b.parts[index].type))
      );
    default:
      return a.kind === b.kind;
  }
}

export const sameType = (a: Type, b: Type): boolean => conformsTo(a, b) && conformsTo(b, a);

function commonAncestor(a: Class, b: Class): Type {
  const below = walkUp(a, (ancestor) => b.ancestors.has(ancestor));
  const shared = [...below].flatMap(({ parents }) => parents.filter((parent) => !below.has(parent)));
  return shared.find((one) => !shared.some((other) => other !== one && other.ancestors.has(one))) ?? anyType;
}

function commonTuple(a: TupleType, b: TupleType): Type {
  const parts = a.parts.map(({ name, type }, index) => ({ name, type: commonType(type, b.parts[index].type) }));
  return { kind: 'tuple', parts };
}

/** The most specific type that both conform to. */
export function commonType(a: Type, b: Type): Type {
  if (a.kind === 'Error') return a;
  if (conformsTo(a, b)) return b;
  if (conformsTo(b, a)) return a;
  if (a.kind === 'collection' && b.kind === 'collection') {
    const element = commonType(a.element, b.element);
    return collectionType(a.collection === b.collection ? a.collection : 'Collection', element);
  }
  if (a.kind === 'class' && b.kind === 'class') return commonAncestor(a, b);
  if (a.kind === 'tuple' && b.kind === 'tuple' && haveSameParts(a, b)) return commonTuple(a, b);
  return isMessageType(a) && isMessageType(b) ? anyMessageType : anyType;
}

/** As USE prints it: `Set(Person)`, `Tuple(age:Integer,name:String)`. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case 'class':
    case 'enumeration':
      return type.name;
    case 'collection':
      return `${type.collection}(${typeName(type.element)})`;
    case 'tuple':
      if (isMessageType(type)) return 'OclMessage';
      return `Tuple(${type.parts.map((part) => `${part.name}:${typeName(part.type)}`).join(',')})`;
    default:
      return type.kind;
  }
}
