// Text to trees. Parsing never throws: a tree always comes back, with placeholders where the text made no sense.
import { Cursor } from './cursor.ts';
import type { ModelSyntax } from './model-tree.ts';
import { expectOperator, readExpression } from './parse-expression.ts';
import { readModel } from './parse-model.ts';
import { readSequence } from './parse-statement.ts';
import { readType } from './parse-type.ts';
import { Problems } from './problems.ts';
import { wholeOf, type Diagnostic, type Range, type SourceFile } from './source.ts';
import type { ExpressionSyntax, StatementSyntaxOf, TypeSyntax } from './tree.ts';

export interface Parsed<Syntax> {
  readonly syntax: Syntax;
  readonly diagnostics: Diagnostic[];
}

/** Reads a whole text with one rule, adding its errors to `problems`. */
export function parseWith<Syntax>(
  read: (cursor: Cursor) => Syntax,
  text: SourceFile | Range,
  problems: Problems,
): Syntax {
  const cursor = new Cursor('file' in text ? text : wholeOf(text), problems);
  const readAll = (): Syntax => {
    const syntax = read(cursor);
    while (cursor.accept(';'));
    if (!cursor.atEnd) expectOperator(cursor, 'nothing more');
    return syntax;
  };
  return cursor.recovering(readAll, () => false);
}

function parse<Syntax>(read: (cursor: Cursor) => Syntax, text: SourceFile | Range): Parsed<Syntax> {
  const problems = new Problems();
  return { syntax: parseWith(read, text, problems), diagnostics: problems.list() };
}

export const parseModel = (file: SourceFile): Parsed<ModelSyntax> => parse(readModel, file);

export const parseExpression = (text: SourceFile | Range): Parsed<ExpressionSyntax> => parse(readExpression, text);

export const parseStatement = (text: SourceFile | Range): Parsed<StatementSyntaxOf<'sequence'>> =>
  parse(readSequence, text);

export const parseType = (text: SourceFile | Range): Parsed<TypeSyntax> => parse(readType, text);
