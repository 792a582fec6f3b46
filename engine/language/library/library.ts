// OCL's operators and standard operations. Iterators and operations that take a type are forms of the IR instead.
import type { LibraryOperation } from '../model/library-operation.ts';
import type { Type } from '../model/types.ts';
import { anyOperations } from './any.ts';
import { booleanOperations } from './boolean.ts';
import { collectionOperations } from './collection.ts';
import type { Declaration } from './declare.ts';
import { numberOperations } from './number.ts';
import { orderedOperations } from './ordered.ts';
import { stringOperations } from './string.ts';
import { typeValueOperations } from './type-values.ts';

type Notation = LibraryOperation['notation'];

const declarations = [
  ...booleanOperations,
  ...numberOperations,
  ...stringOperations,
  ...collectionOperations,
  ...orderedOperations,
  ...anyOperations,
  ...typeValueOperations,
];

const overloadsByName = new Map<string, Declaration[]>();
for (const declaration of declarations) {
  for (const name of [declaration.name, ...(declaration.aliases ?? [])]) {
    overloadsByName.set(name, [...(overloadsByName.get(name) ?? []), declaration]);
  }
}

const isWritten = (declaration: Declaration, notation: Notation): boolean =>
  declaration.notation === notation || declaration.alsoAs === notation;

/** `types` are those of the source and then of the arguments. */
export function findOperation(
  name: string,
  notation: Notation,
  types: readonly Type[],
): { operation: LibraryOperation; type: Type } | undefined {
  for (const operation of overloadsByName.get(name) ?? []) {
    const type = isWritten(operation, notation) ? operation.resultType(types) : undefined;
    if (type) return { operation, type };
  }
  return undefined;
}

/** All that can be applied to a source of this type, whatever the arguments. */
export const operationsFor = (type: Type, notation: Notation): LibraryOperation[] =>
  declarations.filter((declaration) => isWritten(declaration, notation) && declaration.accepts(type));

/** The overloads of a name or of a second spelling, in any notation: for saying why a call does not fit. */
export const operationsNamed = (name: string): readonly LibraryOperation[] => overloadsByName.get(name) ?? [];
