import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from '../../../../engine/language/syntax/lexer.ts';
import { parseExpression, parseModel, parseStatement } from '../../../../engine/language/syntax/parse.ts';
import { printExpression } from '../../../../engine/language/syntax/print-expression.ts';
import { printModel } from '../../../../engine/language/syntax/print-model.ts';
import { printStatement } from '../../../../engine/language/syntax/print-statement.ts';
import { wholeOf } from '../../../../engine/language/syntax/source.ts';
import { expression, model, statement } from './grammar.ts';

const fileOf = (text) => ({ path: 'test.use', text });
const withoutPlaces = (tree) => JSON.stringify(tree, (_, value) => (value?.file ? 'place' : value));
const tokensOf = (text) => tokenize(wholeOf(fileOf(text))).map((token) => token.text || token.value);

function roundTrip(parse, print, text) {
  const first = parse(fileOf(text));
  expect(first.diagnostics).toEqual([]);
  const printed = print(first.syntax);
  const second = parse(fileOf(printed));
  expect(second.diagnostics).toEqual([]);
  expect(withoutPlaces(second.syntax)).toBe(withoutPlaces(first.syntax));
  return printed;
}

test.each([
  ['expression', expression, parseExpression, printExpression, 500],
  ['statement', statement, parseStatement, printStatement, 300],
  ['model', model, parseModel, printModel, 150],
])('a random %s keeps its tokens and its tree through parsing and printing', (_, texts, parse, print, numRuns) => {
  const keepsAll = (text) => {
    expect(tokensOf(roundTrip(parse, print, text))).toEqual(tokensOf(text));
  };
  fc.assert(fc.property(texts, keepsAll), { seed: 1, numRuns });
});

test.each(readdirSync('test/models').filter((name) => name.endsWith('.use')))('%s keeps its tree', (name) => {
  expect(roundTrip(parseModel, printModel, readFileSync(`test/models/${name}`, 'utf8'))).toMatch(/^model /);
});
