import type { Cursor } from './cursor.ts';
import {
  associationNatures,
  atBoundary,
  atCondition,
  atInvariant,
  atTopLevel,
  declarationKeywords,
  lookPastAnnotations,
} from './landmarks.ts';
import type {
  Annotated,
  AssociationSyntax,
  ConstraintsSyntax,
  ContextSyntax,
  EnumerationSyntax,
  ImportSyntax,
  ModelSyntax,
  TopLevelSyntax,
} from './model-tree.ts';
import { isInDoubt, readClass, readClosingEnd } from './parse-class.ts';
import { readEnds } from './parse-end.ts';
import { readAnnotations, readConditions, readInvariant, readSignature } from './parse-member.ts';
import { readTypeName } from './parse-type.ts';

function readImport(cursor: Cursor): ImportSyntax {
  const { start } = cursor.take().range;
  const readName = () => readTypeName(cursor, 'a name to import');
  let names;
  if (!cursor.accept('*')) names = cursor.at('{') ? cursor.enclosed('{', '}', readName) : cursor.separated(readName);
  cursor.expect('from');
  const { kind, value } = cursor.token;
  if (kind !== 'quoted' && kind !== 'string') cursor.expected('a file name in quotes');
  const path = { text: cursor.hasFailed() ? '' : value, range: cursor.take().range };
  cursor.accept(';');
  return { range: cursor.rangeFrom(start), names, path };
}

function readEnumeration(cursor: Cursor, { range, annotations }: Annotated): EnumerationSyntax {
  cursor.take();
  const name = cursor.name();
  const { start } = cursor.expect('{');
  const literals = cursor.separated(() => (cursor.token.kind === 'word' ? cursor.take() : cursor.name('a literal')));
  cursor.expect('}');
  const braces = cursor.rangeFrom(start);
  cursor.accept(';');
  return { kind: 'enumeration', range: cursor.rangeFrom(range.start), annotations, name, literals, braces };
}

function readAssociation(cursor: Cursor, head: Annotated, nature: AssociationSyntax['nature']): AssociationSyntax {
  const keyword = cursor.take().range;
  const name = cursor.name();
  cursor.expect('between');
  const errorsBefore = cursor.problems.errorCount;
  const ends = readEnds(cursor);
  const endKeyword = readClosingEnd(cursor, name.text);
  if (isInDoubt(cursor, errorsBefore)) cursor.problems.mute(name.range);
  const range = cursor.rangeFrom(head.range.start);
  return { kind: 'association', range, annotations: head.annotations, nature, keyword, name, ends, endKeyword };
}

const completeOclAdvice = new Map([
  ['def', "'def' is not supported: declare the attribute or the operation in its class."],
  ['body', "'body' is not supported: write '= expression' after the operation in its class."],
]);

function expectConstraint(cursor: Cursor, what: string, keywords: string[]): void {
  const advice = completeOclAdvice.get(cursor.token.text);
  if (advice) cursor.fail(advice);
  else cursor.expected(what, keywords);
}

function readContext(cursor: Cursor): ContextSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  cursor.take();
  const variables = cursor.at(',', 1) || cursor.at(':', 1) ? cursor.separated(() => cursor.name()) : [];
  if (variables.length > 0) cursor.expect(':');
  const className = readTypeName(cursor);
  if (variables.length === 0 && cursor.accept('::')) {
    const name = cursor.name('an operation');
    if (cursor.at(':')) cursor.fail("Write 'init =' or 'derive =' after the attribute in its class.");
    const signature = readSignature(cursor, name);
    cursor.refuse(['inv'], `An invariant is about a class: write 'context ${className.text}' before it.`);
    if (!atCondition(cursor)) expectConstraint(cursor, "'pre' or 'post'", ['pre', 'post']);
    const conditions = readConditions(cursor, () => atCondition(cursor) || atBoundary(cursor));
    const range = cursor.rangeFrom(start);
    return { kind: 'operationContext', range, annotations, class: className, ...signature, conditions };
  }
  cursor.refuse(
    ['.', 'pre', 'post'],
    `For a contract, name the operation: 'context ${className.text}::operation(...)'.`,
  );
  if (!atInvariant(cursor) && !atTopLevel(cursor)) expectConstraint(cursor, "'inv'", ['inv']);
  const invariants = [];
  while (atInvariant(cursor)) invariants.push(cursor.recovering(readInvariant, atBoundary));
  return { kind: 'classContext', range: cursor.rangeFrom(start), annotations, variables, class: className, invariants };
}

const atContext = (cursor: Cursor): boolean => cursor.at('context', lookPastAnnotations(cursor));

export function readConstraints(cursor: Cursor): ConstraintsSyntax {
  const { start } = cursor;
  const keyword = cursor.accept('constraints');
  const contexts = [];
  while (atContext(cursor)) contexts.push(cursor.recovering(readContext, atTopLevel));
  return { kind: 'constraints', range: cursor.rangeFrom(start), keyword, contexts };
}

function readDeclaration(cursor: Cursor): TopLevelSyntax | undefined {
  if (cursor.at('constraints') || atContext(cursor)) return readConstraints(cursor);
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  const head = { annotations, range: { ...cursor.rangeFrom(start), start } };
  if (cursor.at('enum')) return readEnumeration(cursor, head);
  const nature = associationNatures.find((word) => cursor.at(word));
  if (nature) return readAssociation(cursor, head, nature);
  if (declarationKeywords.has(cursor.token.text)) return readClass(cursor, head);
  cursor.refuse(['import'], "An import belongs before the word 'model'.");
  cursor.refuse(['interface'], "There are no interfaces: write 'abstract class'.");
  cursor.refuse([';'], "No ';' belongs here: leave it out.");
  if (atInvariant(cursor) || atCondition(cursor)) cursor.fail("This constraint needs a 'context' before it.");
  const keywords = [...declarationKeywords, 'constraints', 'context'];
  expectConstraint(cursor, "'class', 'enum', 'association' or 'constraints'", keywords);
  return undefined;
}

function readHead(cursor: Cursor): Pick<ModelSyntax, 'annotations' | 'name'> {
  const annotations = readAnnotations(cursor);
  if (atTopLevel(cursor)) {
    cursor.missing("'model' and the model's name");
    return { annotations, name: cursor.missingName() };
  }
  cursor.expect('model');
  const name = cursor.name("the model's name");
  cursor.accept(';');
  return { annotations, name };
}

export function readModel(cursor: Cursor): ModelSyntax {
  const { start } = cursor;
  const imports: ImportSyntax[] = [];
  const afterImport = () => cursor.at('import') || cursor.at('model') || atTopLevel(cursor);
  while (cursor.at('import')) imports.push(cursor.recovering(readImport, afterImport));
  const head = cursor.recovering(readHead, atTopLevel);
  const declarations = [];
  while (!cursor.atEnd) {
    const declaration = cursor.recovering(readDeclaration, atTopLevel);
    if (declaration) declarations.push(declaration);
  }
  return { range: cursor.rangeFrom(start), ...head, imports, declarations };
}
