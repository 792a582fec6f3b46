import type { Cursor } from './cursor.ts';
import { atSignature } from './landmarks.ts';
import { collectionNames, iteratorNames, typeOperationNames } from './names.ts';
import { atQualifiedName, lookPastType, readDeclaration, readType, readTypeName } from './parse-type.ts';
import type { Range } from './source.ts';
import type {
  Binding,
  CollectionItem,
  Declaration,
  ExpressionSyntax,
  MessageArgument,
  Name,
  Receiver,
} from './tree.ts';

/** Loosest first, as in USE. All group to the left. */
const precedence = new Map(
  ['implies', 'or', 'xor', 'and', '= <>', '< > <= >=', '+ -', '* / div mod'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level] as const),
  ),
);

export const isBinaryOperator = (text: string): boolean => precedence.has(text);

export const readExpression = (cursor: Cursor): ExpressionSyntax => cursor.nested(readBinary);

function readBinary(cursor: Cursor, loosest = 0): ExpressionSyntax {
  const { start } = cursor;
  let left = readUnary(cursor);
  for (;;) {
    const level = precedence.get(cursor.token.text);
    if (level === undefined || level < loosest || atMemberNamedAsOperator(cursor)) return left;
    const operator = cursor.take();
    const right = readBinary(cursor, level + 1);
    left = { kind: 'binary', range: cursor.rangeFrom(start), operator, left, right };
  }
}

/** An attribute or an operation called `div` or `mod` may follow the expression that ends the one before it. */
const atMemberNamedAsOperator = (cursor: Cursor): boolean =>
  cursor.atName() && (cursor.at(':', 1) || (cursor.at('(', 1) && (cursor.at(')', 2) || cursor.at(':', 3))));

const operatorAdvice = new Map([
  [':=', "OCL changes nothing: '=' compares."],
  ['in', "To test for an element, write 'collection->includes(element)'."],
  ['?', "Navigation from an undefined value needs no '?', and a choice is written 'if c then a else b endif'."],
  ['@', "'@pre' stands right after an attribute, a role or an operation."],
]);

/** Fails because something follows an expression that cannot go on with it. */
export function expectOperator(cursor: Cursor, what: string): void {
  const { kind, text } = cursor.token;
  const advice =
    kind === 'string' ? "'+' joins strings, and a quote inside one is written \\'." : operatorAdvice.get(text);
  cursor.expected(what, ['and', 'or', 'xor', 'implies', 'div', 'mod'], advice);
}

function readUnary(cursor: Cursor): ExpressionSyntax {
  if (!cursor.at('not') && !cursor.at('-') && !cursor.at('+')) return readPostfix(cursor);
  const operator = cursor.take();
  const operand = cursor.nested(readUnary);
  return { kind: 'unary', range: cursor.rangeFrom(operator.range.start), operator, operand };
}

/** A primary expression with the `.` and `->` that follow it. */
export function readPostfix(cursor: Cursor): ExpressionSyntax {
  const { start } = cursor;
  let source = readPrimary(cursor);
  for (;;) {
    if (cursor.at('^') || cursor.at('^^')) source = readMessage(cursor, start, source);
    else if (!cursor.at('.') && !cursor.at('->')) return source;
    else source = readFeature(cursor, start, { source, arrow: cursor.take().text === '->' });
  }
}

function readMessageArgument(cursor: Cursor): MessageArgument {
  const mark = cursor.accept('?');
  if (!mark) return readExpression(cursor);
  const type = cursor.accept(':') && readType(cursor);
  return { kind: 'unspecified', range: cursor.rangeFrom(mark.start), type };
}

function readMessage(cursor: Cursor, start: number, target: ExpressionSyntax): ExpressionSyntax {
  if (!cursor.atName(1) || !cursor.at('(', 2))
    cursor.fail("'^' asks whether a call was made, as in 'a^operation()'. For a power, write 'a.pow(b)'.");
  const operator = cursor.take();
  const name = cursor.take();
  const args = cursor.enclosed('(', ')', () => readMessageArgument(cursor));
  return { kind: 'message', range: cursor.rangeFrom(start), target, operator, name, args };
}

/** An expression that breaks off must not take the head of the next operation along. */
const atNextOperation = (cursor: Cursor): boolean =>
  cursor.token.indent >= 0 && atSignature(cursor) && !iteratorNames.has(cursor.token.text);

/** `'a' 'b'` is one string. Without the space, more likely a quote within one was meant. */
function readStrings(cursor: Cursor): ExpressionSyntax {
  const { start } = cursor;
  let value = '';
  do {
    value += cursor.token.value;
    cursor.take();
  } while (cursor.token.kind === 'string' && cursor.start > cursor.rangeFrom(start).end);
  return { kind: 'string', range: cursor.rangeFrom(start), value };
}

function readPrimary(cursor: Cursor): ExpressionSyntax {
  const { kind, text, value } = cursor.token;
  const { start } = cursor;
  if (kind === 'integer' || kind === 'real') return { kind, range: cursor.take().range, text };
  if (kind === 'string') return readStrings(cursor);
  if (kind === 'quoted') {
    const { range } = cursor.take();
    cursor.problems.error(range, "Strings take single quotes: write ' in place of each double quote.");
    return { kind: 'string', range, value };
  }
  const special = readKeywordForm(cursor) ?? readBracketedLiteral(cursor);
  if (special) return special;
  if (!cursor.atName() || atNextOperation(cursor)) {
    cursor.expected('an expression', [], text === '{' ? "A collection starts with its kind: 'Set{...}'." : undefined);
    return { kind: 'error', range: cursor.rangeFrom(start) };
  }
  if (!cursor.at('::', atQualifiedName(cursor) ? 3 : 1)) return readFeature(cursor, start);
  const enumeration = readTypeName(cursor);
  cursor.take();
  if (cursor.at('allInstances') && cursor.at('(', 1)) {
    const source = { kind: 'feature', range: enumeration.range, name: enumeration, brackets: [] } as const;
    return readFeature(cursor, start, { source, arrow: false });
  }
  if (cursor.at('(', 1) && cursor.peek(1).indent < 0)
    cursor.fail(`A model has no static operations: call '${cursor.token.text}' on an object, with a '.'.`);
  const literal = readMemberName(cursor, 'a literal');
  return { kind: 'enumLiteral', range: cursor.rangeFrom(start), enumeration, literal };
}

/** The forms that their first token alone tells. */
function readKeywordForm(cursor: Cursor): ExpressionSyntax | undefined {
  const { start, text } = cursor.token;
  switch (text) {
    case 'true':
    case 'false':
      return { kind: 'boolean', range: cursor.take().range, value: text === 'true' };
    case '*':
      return { kind: 'unlimited', range: cursor.take().range };
    case 'null':
    case 'Undefined':
    case 'oclUndefined': {
      cursor.take();
      const type = cursor.at('(') ? inParentheses(cursor, readType) : undefined;
      return { kind: 'undefined', range: cursor.rangeFrom(start), type };
    }
    case '#': {
      cursor.take();
      const literal = readMemberName(cursor, 'a literal');
      return { kind: 'enumLiteral', range: cursor.rangeFrom(start), literal };
    }
    case '@': {
      cursor.take();
      const name = readMemberName(cursor, 'the name of an object');
      return { kind: 'objectName', range: cursor.rangeFrom(start), name };
    }
    case '(': {
      const inner = inParentheses(cursor, readExpression);
      return { kind: 'parenthesized', range: cursor.rangeFrom(start), inner };
    }
    case 'if':
      return readIf(cursor);
    case 'let':
      return readLet(cursor);
    default:
      return undefined;
  }
}

function readBracketedLiteral(cursor: Cursor): ExpressionSyntax | undefined {
  const { start, text } = cursor.token;
  if (text === 'oclEmpty' && cursor.at('(', 1)) {
    cursor.take();
    const type = inParentheses(cursor, readType);
    return { kind: 'empty', range: cursor.rangeFrom(start), type };
  }
  if (text === 'Tuple' && cursor.at('{', 1)) {
    cursor.take();
    const parts = cursor.enclosed('{', '}', () => readTuplePart(cursor));
    return { kind: 'tuple', range: cursor.rangeFrom(start), parts };
  }
  if (!collectionNames.has(text) || !(cursor.at('{', 1) || cursor.at('(', 1))) return undefined;
  const collection = cursor.take();
  if (cursor.at('(') && !cursor.at('{', lookPastType(cursor, 1) + 1)) {
    cursor.fail(`The elements of a collection stand in braces: '${text}{...}'.`);
  }
  const element = cursor.at('(') ? inParentheses(cursor, readType) : undefined;
  const items = cursor.enclosed('{', '}', () => readCollectionItem(cursor));
  return { kind: 'collection', range: cursor.rangeFrom(start), collection, element, items };
}

function inParentheses<Node>(cursor: Cursor, read: (cursor: Cursor) => Node): Node {
  cursor.expect('(');
  const node = read(cursor);
  cursor.expect(')');
  return node;
}

function readCollectionItem(cursor: Cursor): CollectionItem {
  const first = readExpression(cursor);
  return { first, last: cursor.accept('..') && readExpression(cursor) };
}

/** `name = value`, `name : Type = value`, or USE's own `name : value`. */
function readTuplePart(cursor: Cursor): Binding {
  if (!cursor.at(':', 1) || (cursor.atName(2) && cursor.at('=', lookPastType(cursor, 2)))) return readBinding(cursor);
  const { start } = cursor;
  const name = cursor.name();
  cursor.take();
  const value = readExpression(cursor);
  return { range: cursor.rangeFrom(start), name, value };
}

function readBinding(cursor: Cursor, declaration = readDeclaration(cursor)): Binding {
  cursor.expect('=');
  const value = readExpression(cursor);
  return { ...declaration, range: cursor.rangeFrom(declaration.range.start), value };
}

function readIf(cursor: Cursor): ExpressionSyntax {
  const { start } = cursor.take().range;
  const condition = readExpression(cursor);
  cursor.expect('then');
  const then = readExpression(cursor);
  cursor.expect('else', "In OCL every 'if' has an 'else'. Without one, write 'condition implies ...'.");
  const otherwise = readExpression(cursor);
  cursor.expect('endif');
  return { kind: 'if', range: cursor.rangeFrom(start), condition, then, else: otherwise };
}

function readLet(cursor: Cursor): ExpressionSyntax {
  const { start } = cursor.take().range;
  const bindings = cursor.separated(() => readBinding(cursor));
  cursor.expect('in');
  const body = readExpression(cursor);
  return { kind: 'let', range: cursor.rangeFrom(start), bindings, body };
}

/** After a `.`, a `#` or the like, even a reserved word is a name, if no space comes between. */
function readMemberName(cursor: Cursor, what: string): Name {
  const { kind, start } = cursor.token;
  return kind === 'word' && start === cursor.rangeFrom(0).end ? cursor.take() : cursor.name(what);
}

function readAtPre(cursor: Cursor): Range | undefined {
  if (!cursor.at('@') || !cursor.at('pre', 1)) return undefined;
  const { start } = cursor.take().range;
  cursor.take();
  return cursor.rangeFrom(start);
}

export const readArguments = (cursor: Cursor): ExpressionSyntax[] =>
  cursor.enclosed('(', ')', () => readExpression(cursor));

/** As in `a.oclIsKindOf(b.oclType())`. */
const atComputedType = (cursor: Cursor, { text }: Name): boolean =>
  text.startsWith('oclIs') && (cursor.at('oclType', 1) || cursor.at('.', 2) || cursor.at('->', 2));

function readFeature(cursor: Cursor, start: number, receiver?: Receiver): ExpressionSyntax {
  const name = receiver ? readMemberName(cursor, 'a property or an operation') : readTypeName(cursor);
  if (cursor.at('(') && typeOperationNames.has(name.text) && !atComputedType(cursor, name)) {
    const type = inParentheses(cursor, readType);
    return { kind: 'typeOperation', range: cursor.rangeFrom(start), receiver, name, type };
  }
  if (cursor.at('(') && (atLoopVariables(cursor) || (receiver?.arrow && iteratorNames.has(name.text)))) {
    return readLoop(cursor, start, name, receiver);
  }
  let atPre = readAtPre(cursor);
  if (cursor.at('(') && (name.text === 'oclInState' || name.text === 'oclIsInState')) {
    const state = inParentheses(cursor, () => cursor.name('a state'));
    atPre ??= readAtPre(cursor);
    return { kind: 'inState', range: cursor.rangeFrom(start), receiver, name, atPre, state };
  }
  const brackets = [];
  while (cursor.at('[')) brackets.push(cursor.enclosed('[', ']', () => readExpression(cursor)));
  atPre ??= readAtPre(cursor);
  const args = cursor.at('(') ? readArguments(cursor) : undefined;
  atPre ??= readAtPre(cursor);
  return { kind: 'feature', range: cursor.rangeFrom(start), receiver, name, brackets, atPre, args };
}

/** Whether the `(` at the cursor opens `a, b |`, `a : T` or `a;`. */
function atLoopVariables(cursor: Cursor): boolean {
  let ahead = 1;
  while (cursor.atName(ahead) && cursor.at(',', ahead + 1)) ahead += 2;
  return cursor.atName(ahead) && ['|', ':', ';'].includes(cursor.peek(ahead + 1).text);
}

function readLoop(cursor: Cursor, start: number, name: Name, receiver?: Receiver): ExpressionSyntax {
  const declares = atLoopVariables(cursor);
  cursor.take();
  const variables: Declaration[] = [];
  let accumulator: Binding | undefined;
  if (declares) {
    do variables.push(readDeclaration(cursor));
    while (cursor.accept(',') ?? cursor.accept(';'));
    if (name.text === 'iterate') accumulator = readBinding(cursor, variables.pop());
    cursor.expect('|', `Write '${name.text}(variable | expression)'.`);
  }
  const body = readExpression(cursor);
  cursor.expect(')');
  return { kind: 'loop', range: cursor.rangeFrom(start), receiver, name, variables, accumulator, body };
}
