import type { Cursor } from './cursor.ts';
import { atBoundary, atCondition } from './landmarks.ts';
import type {
  AnnotationSyntax,
  AttributeSyntax,
  ClauseSyntax,
  ConditionSyntax,
  InvariantSyntax,
  OperationSyntax,
  SignatureSyntax,
} from './model-tree.ts';
import { basicTypeNames, collectionNames } from './names.ts';
import { expectOperator, isBinaryOperator, readExpression } from './parse-expression.ts';
import { readBlock } from './parse-statement.ts';
import { lookPastType, readParameters, readType } from './parse-type.ts';
import { nearestName } from './suggest.ts';
import { readSwitchedOffBody } from './switched-off-body.ts';
import type { ExpressionSyntax, Name } from './tree.ts';

function readAnnotationValue(cursor: Cursor): AnnotationSyntax['values'][number] {
  const { start } = cursor;
  let { text } = cursor.name();
  while (cursor.at('.') || cursor.at('::')) text += cursor.take().text + cursor.name().text;
  const key = { text, range: cursor.rangeFrom(start) };
  if (!cursor.accept('=')) return { key };
  const { kind, value } = cursor.token;
  if (kind !== 'quoted' && kind !== 'string') cursor.expected('a text in quotes');
  cursor.take();
  return { key, value };
}

export function readAnnotations(cursor: Cursor): AnnotationSyntax[] {
  const annotations = [];
  while (cursor.at('@')) {
    const { start } = cursor.take().range;
    const name = cursor.name('the name of an annotation');
    const values = cursor.at('(') ? cursor.enclosed('(', ')', () => readAnnotationValue(cursor)) : [];
    annotations.push({ range: cursor.rangeFrom(start), name, values });
  }
  return annotations;
}

const valueWords = ['init', 'derive', 'derived'];

const afterSignature = new Set(['begin', 'pre', 'post', 'end', 'constraints', 'statemachines']);

function canFollowMember(cursor: Cursor): boolean {
  if (cursor.at('@')) return cursor.start > cursor.rangeFrom(0).end;
  if (!cursor.atName())
    return cursor.at(';') || cursor.at('end') || cursor.at('begin') || atCondition(cursor) || atBoundary(cursor);
  if (cursor.at('=', 1)) return valueWords.includes(cursor.token.text);
  if (!cursor.at('(', 1)) return cursor.at(':', 1) || cursor.at('end', 1) || atBoundary(cursor);
  return cursor.at(':', 3) || (cursor.at(')', 2) && afterSignature.has(cursor.peek(3).text));
}

const canFollowInvariant = (cursor: Cursor): boolean =>
  cursor.at(';') || cursor.at('end') || atBoundary(cursor) || cursor.at('end', 1);

/** An expression that ends a member. What follows it on its line must be able to start the next one. */
function readLastExpression(cursor: Cursor, canFollow = canFollowMember): ExpressionSyntax {
  const expression = readExpression(cursor);
  if (cursor.token.indent < 0 && !canFollow(cursor)) expectOperator(cursor, 'an operator');
  return expression;
}

function readClause(cursor: Cursor, leadingTokens: number): ClauseSyntax {
  const { start } = cursor;
  for (let count = 0; count < leadingTokens; count++) cursor.take();
  const expression = readLastExpression(cursor);
  return { range: cursor.rangeFrom(start), expression };
}

/** `init : 0` and `init : LIMIT` give a value, but `init : Integer` declares the next attribute. */
function atValueClause(cursor: Cursor, ...keywords: string[]): boolean {
  if (!keywords.includes(cursor.token.text)) return false;
  if (!cursor.at(':', 1)) return cursor.at('=', 1) || cursor.at(':=', 1);
  const { text } = cursor.peek(2);
  if (!cursor.atName(2) || text[0] === text[0].toLowerCase()) return true;
  const afterType = lookPastType(cursor, 2);
  if (cursor.token.indent < 0 && afterType === 3 && !basicTypeNames.has(text) && !cursor.declaresType(text))
    return true;
  const next = cursor.peek(afterType).text;
  return ['.', '->', '::', '{', '('].includes(next) || isBinaryOperator(next);
}

/** A value, which no next attribute could have for its type, after a word that is nearly `init` or `derive`. */
function atMisspeltClause(cursor: Cursor): boolean {
  const atValue = !cursor.atName(2) || ['.', '->', '{'].includes(cursor.peek(3).text);
  const atClause = cursor.at('=', 1) || (cursor.at(':', 1) && atValue);
  return atClause && nearestName(cursor.token.text, valueWords) !== undefined;
}

function refuseVisibility(cursor: Cursor): void {
  const marks = cursor.atName(1) ? ['+', '-', '#', 'public', 'private', 'protected', 'static'] : [];
  cursor.refuse(marks, `Members are neither public, private nor static: leave out '${cursor.token.text}'.`);
}

export function readAttribute(cursor: Cursor): AttributeSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  refuseVisibility(cursor);
  const word = cursor.name('an attribute');
  // Without its colon, the word may be no attribute at all.
  const name = cursor.at(':') ? word : { ...word, text: '' };
  if (name !== word) cursor.problems.excuse(word.text);
  cursor.refuse(['('], "An operation belongs after the word 'operations'.");
  cursor.expect(':', "Write each attribute as 'name : Type'.");
  if (cursor.token.indent >= 0 && cursor.at(':', 1))
    cursor.fail(`The attribute '${name.text}' before this needs a type.`);
  const type = readType(cursor);
  cursor.refuse(['['], 'An attribute has no multiplicity: give it a type such as Set(...) for many values.');
  cursor.refuse(['=', ':='], "Write 'init =' for a first value, or 'derive =' for a computed one.");
  if (!valueWords.includes(cursor.token.text) && atMisspeltClause(cursor))
    cursor.expected("'init' or 'derive'", valueWords);
  const init = atValueClause(cursor, 'init') ? readClause(cursor, 2) : undefined;
  const derive = atValueClause(cursor, 'derive', 'derived') ? readClause(cursor, 2) : undefined;
  cursor.accept(';');
  return { range: cursor.rangeFrom(start), annotations, name, type, init, derive };
}

export function readSignature(cursor: Cursor, name: Name): SignatureSyntax {
  const { start } = cursor;
  const parameters = readParameters(cursor);
  const parentheses = cursor.rangeFrom(start);
  const handedOn = cursor.at('(') && !cursor.at(':', 2) ? cursor.enclosed('(', ')', () => cursor.name()) : undefined;
  if (
    cursor.token.indent < 0 &&
    cursor.atName() &&
    (['=', 'begin', ':'].includes(cursor.peek(1).text) || collectionNames.has(cursor.token.text))
  )
    cursor.expected("':' before the result type");
  const resultType = cursor.accept(':') && readType(cursor);
  if (cursor.token.indent < 0 && cursor.token.kind === 'symbol' && !['=', ';', '@'].includes(cursor.token.text))
    cursor.expected(resultType ? "'=', 'begin' or a condition" : "':', 'begin' or a condition");
  return { name, parameters, parentheses, handedOn, resultType, signature: cursor.rangeFrom(name.range.start) };
}

/** Says where reading can go on after an error in an operation whose line has the given indent. */
export const resumeInOperations =
  (indent: number) =>
  (cursor: Cursor): boolean => {
    const startsLine = cursor.token.indent >= 0 && cursor.token.indent <= indent;
    const isSignature = cursor.atName() && cursor.at('(', 1) && (cursor.at(')', 2) || cursor.at(':', 3));
    return (startsLine && isSignature) || atCondition(cursor) || atBoundary(cursor);
  };

/** A misspelt `pre` or `post` is read as the start of the next operation. */
function readOperationName(cursor: Cursor): Name {
  if (cursor.atName() && !cursor.at('(', 1) && nearestName(cursor.token.text, ['pre', 'post']))
    cursor.expected('an operation or a condition', ['pre', 'post']);
  refuseVisibility(cursor);
  const name = cursor.name('an operation');
  cursor.refuse([':'], `An operation needs parentheses: '${name.text}()'. An attribute belongs after 'attributes'.`);
  return name;
}

export function readOperation(cursor: Cursor): OperationSyntax {
  const { start } = cursor;
  const canResume = resumeInOperations(cursor.token.indent);
  const annotations = readAnnotations(cursor);
  const errorsBefore = cursor.problems.errorCount;
  const signature = cursor.recovering(
    () => readSignature(cursor, readOperationName(cursor)),
    () => cursor.at('begin') || canResume(cursor),
  );
  const isSignatureLost = cursor.problems.errorCount > errorsBefore;
  const implementation = cursor.recovering(readImplementation, canResume);
  const conditions = readConditions(cursor, canResume);
  cursor.accept(';');
  // Without its name, calls of it are not checked against parameters that are only a guess.
  const name = isSignatureLost ? { ...signature.name, text: '' } : signature.name;
  return { range: cursor.rangeFrom(start), annotations, ...signature, name, ...implementation, conditions };
}

function readImplementation(cursor: Cursor): Pick<OperationSyntax, 'query' | 'body' | 'switchedOffBody'> {
  if (cursor.at('=') && cursor.at('begin', 1)) cursor.take();
  if (cursor.at('begin')) return { body: readBlock(cursor) };
  if (!cursor.at('=')) return { switchedOffBody: readSwitchedOffBody(cursor) };
  const query = readClause(cursor, 1);
  if (cursor.at('begin')) cursor.fail("An operation has either '= expression' or 'begin ... end', not both.");
  return { query };
}

export function readConditions(cursor: Cursor, canResume: (cursor: Cursor) => boolean): ConditionSyntax[] {
  const conditions = [];
  while (atCondition(cursor)) conditions.push(cursor.recovering(readCondition, canResume));
  return conditions;
}

function readNamedExpression(
  cursor: Cursor,
  canFollow?: typeof canFollowMember,
): { name?: Name; expression: ExpressionSyntax } {
  const name = cursor.token.kind === 'word' ? cursor.take() : undefined;
  cursor.expect(':', 'A constraint may have a name of one word, and then needs a colon.');
  return { name, expression: readLastExpression(cursor, canFollow) };
}

function readCondition(cursor: Cursor): ConditionSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  const kind = cursor.at('pre') ? 'pre' : 'post';
  const keyword = cursor.take().range;
  const rest = readNamedExpression(cursor);
  return { kind, range: cursor.rangeFrom(start), annotations, keyword, ...rest };
}

export function readInvariant(cursor: Cursor): InvariantSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  const isExistential = cursor.accept('existential') !== undefined;
  const keyword = cursor.expect('inv');
  const rest = readNamedExpression(cursor, canFollowInvariant);
  cursor.accept(';');
  return { range: cursor.rangeFrom(start), annotations, isExistential, keyword, ...rest };
}
