import type { Cursor } from './cursor.ts';
import { collectionNames } from './names.ts';
import type { Declaration, TypeName, TypeSyntax } from './tree.ts';

/** `Model#Name` is written without spaces, which tells it from a name before the literal `#name`. */
export const atQualifiedName = (cursor: Cursor): boolean =>
  cursor.at('#', 1) && cursor.peek(1).start === cursor.token.end && cursor.atName(2);

export function readTypeName(cursor: Cursor, what = 'a class name'): TypeName {
  if (!atQualifiedName(cursor)) return cursor.name(what);
  const model = cursor.name(what);
  cursor.take();
  return { ...cursor.name(what), model };
}

function readTypeForm(cursor: Cursor): TypeSyntax {
  const { start } = cursor;
  if (collectionNames.has(cursor.token.text) && cursor.at('(', 1)) {
    const collection = cursor.take();
    cursor.take();
    const element = readType(cursor);
    cursor.expect(')');
    return { kind: 'collection', range: cursor.rangeFrom(start), collection, element };
  }
  if ((cursor.at('Tuple') || cursor.at('TupleType')) && cursor.at('(', 1)) {
    cursor.take();
    const parts = readParameters(cursor);
    return { kind: 'tuple', range: cursor.rangeFrom(start), parts };
  }
  const isMiswritten =
    cursor.at('<', 1) || cursor.at('[', 1) || cursor.at('{', 1) || (cursor.atName(1) && cursor.at(')', 2));
  if (collectionNames.has(cursor.token.text) && isMiswritten) {
    cursor.fail(`Say in parentheses what it holds, as in '${cursor.token.text}(Integer)'.`);
  }
  if (cursor.atName() && cursor.at('(', 1) && cursor.peek(1).start === cursor.token.end) {
    cursor.expected("'Set', 'OrderedSet', 'Bag', 'Sequence' or 'Tuple'", [...collectionNames, 'Tuple']);
  }
  const name = readTypeName(cursor, 'a type');
  const range = cursor.rangeFrom(start);
  return name.text ? { kind: 'named', range, name } : { kind: 'error', range };
}

export const readType = (cursor: Cursor): TypeSyntax => cursor.nested(readTypeForm);

/** A name, with or without a type. */
export function readDeclaration(cursor: Cursor): Declaration {
  const { start } = cursor;
  const name = cursor.name();
  const type = cursor.accept(':') && readType(cursor);
  return { range: cursor.rangeFrom(start), name, type };
}

function readTypedDeclaration(cursor: Cursor): Declaration {
  const { start } = cursor;
  const name = cursor.name();
  cursor.expect(':', "Write each as 'name : Type'.");
  const type = readType(cursor);
  return { range: cursor.rangeFrom(start), name, type };
}

export const readParameters = (cursor: Cursor): Declaration[] =>
  cursor.enclosed('(', ')', () => readTypedDeclaration(cursor));

/** How far ahead the token after a type is, if the type starts `ahead` tokens on. */
export function lookPastType(cursor: Cursor, ahead: number): number {
  const { text } = cursor.peek(ahead);
  if (cursor.at('#', ahead + 1)) return ahead + 3;
  if (!cursor.at('(', ahead + 1) || !(collectionNames.has(text) || text === 'Tuple')) return ahead + 1;
  let next = ahead + 2;
  for (let open = 1; open > 0; next++) {
    if (cursor.at('(', next)) open++;
    else if (cursor.at(')', next)) open--;
    else if (!cursor.atName(next) && !cursor.at(':', next) && !cursor.at(',', next) && !cursor.at('#', next)) break;
  }
  return next;
}
