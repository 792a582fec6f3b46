// An OclMessage is a tuple: a part for each parameter, and one for each of its operations, named with parentheses.
import type { Operation } from './model.ts';
import { booleanType, type TupleType, type Type } from './types.ts';

/** A call is over before a postcondition can ask, and SOIL sends no signals. */
export const messageFacts: ReadonlyMap<string, boolean> = new Map([
  ['hasReturned()', true],
  ['isOperationCall()', true],
  ['isSignalSent()', false],
]);

export const resultPart = 'result()';

/** What the name `OclMessage` means. All messages conform to it. */
export const anyMessageType: TupleType = {
  kind: 'tuple',
  parts: [...messageFacts.keys()].map((name) => ({ name, type: booleanType })),
};

export const messageOperation = (type: Type, name: string): TupleType['parts'][number] | undefined =>
  type.kind === 'tuple' ? type.parts.find((part) => part.name === `${name}()`) : undefined;

export const isMessageType = (type: Type): boolean => messageOperation(type, 'hasReturned') !== undefined;

export function messageTypeOf({ parameters, result }: Operation): TupleType {
  const parts = [...anyMessageType.parts, ...parameters, ...(result ? [{ name: resultPart, type: result.type }] : [])];
  return {
    kind: 'tuple',
    parts: parts.map(({ name, type }) => ({ name, type })).sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}

/** `OclMessage` does not say of which operation, so a variable that is declared so takes the type of its value. */
export function withKnownMessages(declared: Type, actual: Type): Type {
  if (declared === anyMessageType) return isMessageType(actual) ? actual : declared;
  if (declared.kind !== 'collection' || actual.kind !== 'collection') return declared;
  return { ...declared, element: withKnownMessages(declared.element, actual.element) };
}
