import { typeName } from '../../language/model/conformance.ts';
import type { Expression } from '../../language/model/ir.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import type { Analysis } from './analysis.ts';
import { describe } from './describe.ts';
import { covers, symbolAt } from './symbols.ts';

export interface Hover {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function innermostAt({ expressions, range: { file } }: Analysis, offset: number): Expression | undefined {
  const found = expressions.find(({ range }) => covers(range, file, offset) && offset < range.end);
  return found?.type.kind === 'Error' ? undefined : found;
}

/** What the name at an offset means, or the type of the expression that the word or the symbol there belongs to. */
export function hover(analysis: Analysis, offset: number): Hover | undefined {
  const symbol = symbolAt(analysis, offset);
  const expression = innermostAt(analysis, offset);
  if (symbol && offset < symbol.range.end) {
    const { start, end } = symbol.range;
    const hasOwnType = expression && (symbol.kind === 'end' || symbol.kind === 'library');
    const meaning = describe(symbol);
    if (!hasOwnType) return { start, end, text: meaning };
    const type = typeName(expression.type);
    if (symbol.kind === 'end') return { start, end, text: `${symbol.target.name} : ${type}\n${meaning}` };
    return { start, end, text: meaning.endsWith(` : ${type}`) ? meaning : `${meaning}\nhere: ${type}` };
  }
  const token = expression && tokenize(expression.range).find(({ start, end }) => start <= offset && offset < end);
  return token && { start: token.start, end: token.end, text: typeName(expression.type) };
}
