import type { Cursor } from './cursor.ts';
import { atBoundary, lookPastAnnotations } from './landmarks.ts';
import type { EndSyntax, MultiplicitySyntax } from './model-tree.ts';
import { readExpression } from './parse-expression.ts';
import { readAnnotations } from './parse-member.ts';
import { readDeclaration, readParameters, readTypeName } from './parse-type.ts';

type Options = {
  -readonly [Key in Exclude<keyof EndSyntax, 'range' | 'annotations' | 'class' | 'multiplicity'>]?: EndSyntax[Key];
};

const optionWords = ['role', 'ordered', 'union', 'subsets', 'redefines', 'qualifier', 'derived', 'derive'];

function readBound(cursor: Cursor): number {
  if (cursor.accept('*')) return Infinity;
  if (cursor.token.kind !== 'integer') cursor.expected("a number, or '*' for any number");
  return Number(cursor.take().text);
}

function readInterval(cursor: Cursor): { lower: number; upper: number } {
  const { start } = cursor;
  const first = readBound(cursor);
  if (!cursor.accept('..')) return { lower: first === Infinity ? 0 : first, upper: first };
  const upper = readBound(cursor);
  if (!cursor.hasFailed() && (first > upper || first === Infinity)) {
    cursor.problems.error(cursor.rangeFrom(start), 'The lower bound must be a number, and not above the upper bound.');
  }
  return { lower: first, upper };
}

function readMultiplicity(cursor: Cursor): MultiplicitySyntax {
  cursor.refuse(['role'], "The multiplicity comes before the role, as in 'Person [0..1] role boss'.");
  if (!cursor.at('[')) cursor.expected('a multiplicity such as [0..1] or [*]');
  const open = cursor.take().range;
  const { start } = cursor;
  const intervals = cursor.separated(() => readInterval(cursor));
  const range = cursor.rangeFrom(start);
  cursor.expect(']');
  return {
    range,
    brackets: cursor.rangeFrom(open.start),
    intervals: cursor.hasFailed() ? [{ lower: 0, upper: Infinity }] : intervals,
  };
}

function readOption(cursor: Cursor, options: Options): void {
  const { text, range: keyword } = cursor.take();
  const range = () => cursor.rangeFrom(keyword.start);
  if (text === 'ordered' || text === 'union') {
    options[text] = keyword;
  } else if (text === 'role') {
    if (cursor.at('[', 1)) cursor.expected('a role name', [], 'That starts the next end.');
    options.role = { name: cursor.name('a role name'), range: range() };
  } else if (text === 'subsets' || text === 'redefines') {
    options[text] = [...(options[text] ?? []), { name: cursor.name('a role name'), range: range() }];
  } else if (text === 'qualifier') {
    options.qualifiers = { parameters: readParameters(cursor), range: range() };
  } else {
    const parameters = cursor.at('(') ? cursor.enclosed('(', ')', () => readDeclaration(cursor)) : [];
    if (!cursor.accept(':')) cursor.expect('=');
    options.derive = { parameters, expression: readExpression(cursor), range: range() };
  }
}

const atEndStart = (cursor: Cursor): boolean => {
  const ahead = lookPastAnnotations(cursor);
  return cursor.atName(ahead) && (cursor.at('[', ahead + 1) || cursor.at('#', ahead + 1));
};

const atListEnd = (cursor: Cursor): boolean =>
  cursor.at('end') ||
  ((cursor.at('aggregation') || cursor.at('composition')) && cursor.at('end', 1)) ||
  atBoundary(cursor);

function readEnd(cursor: Cursor): EndSyntax {
  const { start } = cursor;
  const annotations = readAnnotations(cursor);
  const className = readTypeName(cursor);
  const multiplicity = readMultiplicity(cursor);
  const options: Options = {};
  while (optionWords.includes(cursor.token.text) && !cursor.at('[', 1)) readOption(cursor, options);
  cursor.accept(';');
  cursor.refuse([','], 'No comma stands between the ends of an association.');
  cursor.refuse(['{'], "Write 'ordered', 'union' or 'subsets' without braces.");
  if (cursor.token.indent < 0 && !atEndStart(cursor) && !atListEnd(cursor)) {
    cursor.expected("'role', another end or 'end'", optionWords);
  }
  const range = cursor.rangeFrom(start);
  // Without its class the association is left out, so that nothing is checked against an end that is only a guess.
  const endClass = cursor.hasFailed() ? { ...className, text: '' } : className;
  return { range, annotations, class: endClass, multiplicity, subsets: [], redefines: [], ...options };
}

export function readEnds(cursor: Cursor): EndSyntax[] {
  const ends = [];
  while (!atListEnd(cursor)) ends.push(cursor.recovering(readEnd, () => atEndStart(cursor) || atListEnd(cursor)));
  return ends;
}
