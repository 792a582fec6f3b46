import type { Cursor } from './cursor.ts';
import { atSignature } from './landmarks.ts';
import { readArguments, readExpression, readPostfix } from './parse-expression.ts';
import { readDeclaration, readType, readTypeName } from './parse-type.ts';
import type { ExpressionSyntax, Participant, StatementSyntax, StatementSyntaxOf, ValueSyntax } from './tree.ts';

/** Words that no body can hold: where they stand, its `end` is missing. */
const afterBody = new Set(['pre', 'post', 'inv', 'context', 'operations', 'constraints', 'statemachines']);

const sequenceEnds = new Set(['end', 'else', 'endif', ...afterBody]);

const atElseIf = (cursor: Cursor): boolean =>
  ['elseif', 'elsif', 'elif'].includes(cursor.token.text) && atKeyword(cursor) && !atCallWithoutArguments(cursor);

const atSequenceEnd = (cursor: Cursor): boolean =>
  cursor.atEnd || sequenceEnds.has(cursor.token.text) || atElseIf(cursor) || atSignature(cursor);

const atNextStatement = (cursor: Cursor): boolean =>
  cursor.at(';') || cursor.at('end') || (cursor.token.indent >= 0 && afterBody.has(cursor.token.text));

/** The `do` of a loop, or the `then` of an `if` that is a statement and not an expression. */
function atBody(cursor: Cursor): boolean {
  if (!cursor.at('then')) return cursor.at('do');
  let ahead = 1;
  while (!['endif', 'end', ':=', ';'].includes(cursor.peek(ahead).text) && cursor.peek(ahead).kind !== 'end') ahead++;
  return !cursor.at('endif', ahead);
}

/** The body of a statement whose head was lost to an error: its `end` must not close anything else. */
function skipBody(cursor: Cursor): void {
  cursor.take();
  do readSequence(cursor);
  while (cursor.accept('else'));
  readEnd(cursor);
}

/** A line break may stand for the `;` between two statements. */
export function readSequence(cursor: Cursor): StatementSyntaxOf<'sequence'> {
  const { start } = cursor;
  const statements: StatementSyntax[] = [];
  const readOne = (): void => {
    statements.push(cursor.nested(readStatement));
    if (!cursor.at(';') && !atSequenceEnd(cursor) && cursor.token.indent < 0) cursor.expected("';'");
  };
  while (!atSequenceEnd(cursor)) {
    if (cursor.accept(';')) continue;
    cursor.recovering(readOne, () => atNextStatement(cursor) || atBody(cursor));
    if (cursor.problems.hasErrors && atBody(cursor)) cursor.nested(skipBody);
  }
  return { kind: 'sequence', range: cursor.rangeFrom(start), statements };
}

export function readBlock(cursor: Cursor): StatementSyntaxOf<'block'> {
  const { start } = cursor.expect('begin');
  const errorsBefore = cursor.problems.errorCount;
  const body = readSequence(cursor);
  // The text that an error in the body made reading pass over may have held an `end`.
  if (cursor.problems.errorCount > errorsBefore && !cursor.at('end') && !cursor.at('endif')) cursor.giveUp();
  readEnd(cursor);
  return { kind: 'block', range: cursor.rangeFrom(start), body };
}

function readEnd(cursor: Cursor): void {
  const endif = cursor.accept('endif');
  if (endif) cursor.problems.error(endif, "A statement closes with 'end'; 'endif' closes an OCL expression.");
  else cursor.expect('end');
}

/** The statement's keywords are not reserved: `new := 1` and `destroy.x := 1` use variables. */
const atKeyword = (cursor: Cursor): boolean => ![':=', '.', '->'].includes(cursor.peek(1).text);

function readStatement(cursor: Cursor): StatementSyntax {
  switch (atKeyword(cursor) && cursor.token.text) {
    case 'begin':
      return readBlock(cursor);
    case 'if':
      return readIf(cursor);
    case 'for':
      return readFor(cursor);
    case 'while':
      return readWhile(cursor);
    case 'declare':
      return readDeclare(cursor);
    case 'destroy':
      return atCallWithoutArguments(cursor) ? readAssignmentOrCall(cursor) : readDestroy(cursor);
    case 'insert':
      return atLinkChange(cursor) ? readLinkChange(cursor, 'insert', 'into') : readAssignmentOrCall(cursor);
    case 'delete':
      return atLinkChange(cursor) ? readLinkChange(cursor, 'delete', 'from') : readAssignmentOrCall(cursor);
    default:
      return readShellForm(cursor) ?? (atNew(cursor) ? readNew(cursor) : readAssignmentOrCall(cursor));
  }
}

const atCallWithoutArguments = (cursor: Cursor): boolean => cursor.at('(', 1) && cursor.at(')', 2);

/** A link has two objects at least, so `insert(x)` calls an operation of that name. */
const atLinkChange = (cursor: Cursor): boolean => !atCallWithoutArguments(cursor) && !cursor.at(')', 3);

/** What comes between a keyword and its `then` or `do`. After an error here, the body is still read. */
function readHead<Node>(cursor: Cursor, read: () => Node, closer: string): Node {
  const head = cursor.recovering(
    () => {
      cursor.take();
      const node = read();
      if (!cursor.at(closer)) cursor.expect(closer);
      return node;
    },
    () => cursor.at(closer) || atNextStatement(cursor),
  );
  cursor.accept(closer);
  return head;
}

function readIf(cursor: Cursor): StatementSyntax {
  const { start } = cursor;
  const condition = readHead(cursor, () => readExpression(cursor), 'then');
  const then = readSequence(cursor);
  if (atElseIf(cursor)) {
    cursor.report("Write 'else if', and close each 'if' with an 'end' of its own.");
    cursor.nested(readIf);
    return { kind: 'if', range: cursor.rangeFrom(start), condition, then };
  }
  const otherwise = cursor.accept('else') && readSequence(cursor);
  readEnd(cursor);
  return { kind: 'if', range: cursor.rangeFrom(start), condition, then, else: otherwise };
}

function readFor(cursor: Cursor): StatementSyntax {
  const { start } = cursor;
  const readRange = () => {
    const variable = readDeclaration(cursor);
    cursor.expect('in');
    const source = readExpression(cursor);
    cursor.refuse(['..'], "A range stands in a collection: 'for i in Sequence{1..3} do'.");
    return { variable, source };
  };
  const head = readHead(cursor, readRange, 'do');
  const body = readSequence(cursor);
  readEnd(cursor);
  return { kind: 'for', range: cursor.rangeFrom(start), ...head, body };
}

function readWhile(cursor: Cursor): StatementSyntax {
  const { start } = cursor;
  const condition = readHead(cursor, () => readExpression(cursor), 'do');
  const body = readSequence(cursor);
  readEnd(cursor);
  return { kind: 'while', range: cursor.rangeFrom(start), condition, body };
}

function readDeclare(cursor: Cursor): StatementSyntax {
  const { start } = cursor.take().range;
  const variables = cursor.separated(() => readDeclaration(cursor));
  if (!variables.at(-1)?.type) cursor.expect(':');
  cursor.refuse([':=', '='], "'declare' gives no value: assign one in the next statement.");
  return { kind: 'declare', range: cursor.rangeFrom(start), variables };
}

function readDestroy(cursor: Cursor): StatementSyntax {
  const { start } = cursor.take().range;
  const targets = cursor.separated(() => readExpression(cursor));
  return { kind: 'destroy', range: cursor.rangeFrom(start), targets };
}

function readLinkChange(cursor: Cursor, kind: 'insert' | 'delete', preposition: string): StatementSyntax {
  const { start } = cursor.take().range;
  const participants = readParticipants(cursor);
  cursor.expect(preposition);
  const association = cursor.name('an association');
  return { kind, range: cursor.rangeFrom(start), participants, association };
}

function readParticipants(cursor: Cursor): Participant[] {
  return cursor.enclosed('(', ')', () => {
    const object = readValue(cursor);
    if (cursor.at(',') && cursor.at('{', 1)) cursor.take();
    return { object, qualifiers: cursor.at('{') ? cursor.enclosed('{', '}', () => readValue(cursor)) : [] };
  });
}

const atNew = (cursor: Cursor): boolean => (cursor.at('new') || cursor.at('create')) && cursor.atName(1);

const readValue = (cursor: Cursor): ValueSyntax => (atNew(cursor) ? cursor.nested(readNew) : readExpression(cursor));

function readNew(cursor: Cursor): StatementSyntaxOf<'new'> {
  const { start } = cursor.take().range;
  const className = readTypeName(cursor);
  let name: ExpressionSyntax | undefined;
  if (cursor.accept('(')) {
    if (!cursor.at(')')) name = readExpression(cursor);
    cursor.expect(')');
  }
  const between = cursor.accept('between') && readParticipants(cursor);
  return { kind: 'new', range: cursor.rangeFrom(start), class: className, name, between };
}

function readAssignmentOrCall(cursor: Cursor, start = cursor.start): StatementSyntax {
  if (cursor.token.kind !== 'word' && !cursor.at('@') && !cursor.at('(')) cursor.expected('a statement');
  const isFollowed = cursor.peek(1).indent < 0 && !['(', '.', '->', ':='].includes(cursor.peek(1).text);
  if (isFollowed) cursor.refuse(['return'], "An operation gives its value with 'result := ...'.");
  if (cursor.at(':', 1) || cursor.at(':', 2)) cursor.fail("A variable is introduced with 'declare name : Type;'.");
  const target = readPostfix(cursor);
  cursor.refuse(['='], "An assignment is written with ':='; '=' compares.");
  cursor.refuse(['+', '-', '*'], "An assignment is written in full, as in 'x := x + 1'.");
  if (!cursor.accept(':=')) return { kind: 'call', range: cursor.rangeFrom(start), call: target };
  const value = readValue(cursor);
  return { kind: 'assign', range: cursor.rangeFrom(start), target, value };
}

/** The commands that USE had before SOIL: `create`, `assign`, `set` and `let`. */
function readShellForm(cursor: Cursor): StatementSyntax | undefined {
  const { start, text } = cursor.token;
  if (text === 'set' && (cursor.atName(1) || cursor.at('@', 1) || cursor.at('(', 1)) && !atOwnCall(cursor)) {
    cursor.take();
    return readAssignmentOrCall(cursor, start);
  }
  if (!cursor.atName(1)) return undefined;
  if (text === 'let') return readLet(cursor);
  if (text === 'assign' || (text === 'create' && (cursor.at(':', 2) || cursor.at(',', 2)))) return readCreate(cursor);
  return undefined;
}

/** `set(x)` calls an operation, where `set (x).y := z` assigns. */
const atOwnCall = (cursor: Cursor): boolean => cursor.at('(', 1) && cursor.peek(1).start === cursor.token.end;

function readLet(cursor: Cursor): StatementSyntax {
  const { start } = cursor.take().range;
  const name = cursor.name();
  const type = cursor.accept(':') && readType(cursor);
  if (!cursor.accept(':=')) cursor.expect('=');
  const value = readValue(cursor);
  const target: ExpressionSyntax = { kind: 'feature', range: name.range, name, brackets: [] };
  return { kind: 'assign', range: cursor.rangeFrom(start), target, type, value };
}

function readCreate(cursor: Cursor): StatementSyntax {
  const { start } = cursor;
  const namesObjects = cursor.take().text === 'create';
  const variables = cursor.separated(() => cursor.name());
  cursor.expect(namesObjects ? ':' : ':=');
  if (!namesObjects) cursor.expect('create');
  const className = readTypeName(cursor);
  const between = cursor.accept('between') && readParticipants(cursor);
  return { kind: 'create', range: cursor.rangeFrom(start), variables, namesObjects, class: className, between };
}

/** `object.operation(arguments)`, or without the dot, as `openter` has it. */
export function readCall(cursor: Cursor): ExpressionSyntax {
  const { start } = cursor;
  const source = readPostfix(cursor);
  if (!cursor.atName()) return source;
  const name = cursor.take();
  const args = readArguments(cursor);
  const receiver = { source, arrow: false };
  return { kind: 'feature', range: cursor.rangeFrom(start), receiver, name, brackets: [], args };
}
