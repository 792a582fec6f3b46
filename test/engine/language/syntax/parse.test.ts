import { describe, expect, test } from 'vitest';
import { maxDiagnostics, maxNesting } from '../../../../engine/language/syntax/limits.ts';
import { parseExpression, parseModel, parseStatement } from '../../../../engine/language/syntax/parse.ts';
import { printExpression } from '../../../../engine/language/syntax/print-expression.ts';
import { printStatement } from '../../../../engine/language/syntax/print-statement.ts';
import { textOf } from '../../../../engine/language/syntax/source.ts';

const fileOf = (text) => ({ path: 'test.use', text });
const messages = ({ diagnostics }) => diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);

function read(text, parse = parseExpression, print = printExpression) {
  const parsed = parse(fileOf(text));
  expect(messages(parsed)).toEqual([]);
  return print(parsed.syntax);
}

function grouped(node) {
  if (node.kind === 'unary') return `(${node.operator.text} ${grouped(node.operand)})`;
  return node.kind === 'binary'
    ? `(${grouped(node.left)} ${node.operator.text} ${grouped(node.right)})`
    : printExpression(node);
}

test.each([
  ['a implies b or c xor d and e', '(a implies (b or (c xor (d and e))))'],
  ['a implies b implies c', '((a implies b) implies c)'],
  ['not a = b < c', '((not a) = (b < c))'],
  ['a - b - c * d div e', '((a - b) - ((c * d) div e))'],
  ['-a.abs() * *', '((- a.abs()) * *)'],
])('%s groups as in USE', (text, expected) => expect(read(text, parseExpression, grouped)).toBe(expected));

test.each([
  ['Sequence{1..3}->size -- why\n/* so */ // and so', 'Sequence{1..3}->size'],
  ['Tuple{a:1, b : Integer = 2, c:Set{d}}', 'Tuple{a = 1, b : Integer = 2, c = Set{d}}'],
  ['Undefined = null(Real)', 'null = oclUndefined(Real)'],
  [String.raw`'\101\u0042\'\\'`, String.raw`'AB\'\\'`],
  ['a.f()@pre + self.end', 'a.f@pre() + self.end'],
  ['a→size() ≠ 1 – 2 and b ≤ −3 and c ≥ ‘d’', "a->size() <> 1 - 2 and b <= -3 and c >= 'd'"],
  ['a\u00a0+\u200b ﬁrst + e\u0301', 'a + first + \u00e9'],
])('%s is read as %s', (text, expected) => expect(read(text)).toBe(expected));

test.each([
  ['set a.b := 1;', 'a.b := 1'],
  ['let a = 1', 'a := 1'],
  ['a := 1\nb := create C', 'a := 1;\nb := new C'],
  ['insert (a, {1}, b) into R', 'insert (a {1}, b) into R'],
  ['new := 1; insert(a); destroy(); set(b)', 'new := 1;\ninsert(a);\ndestroy();\nset(b)'],
])('the statement %s is read', (text, expected) => expect(read(text, parseStatement, printStatement)).toBe(expected));

test.each([
  ['a == b', "1:3 Write '=' in place of '=='."],
  ['a ∧ b', "1:3 Write 'and' in place of '∧'."],
  ['a § b', "1:3 The character '§' (U+00A7) has no meaning here."],
  ['“a”', "1:1 Strings take single quotes: write ' in place of each double quote."],
  ["a = 'b\nand c = 'd'", "1:5 This string is not closed: add ' at its end."],
  ['a /* b', "1:3 This comment is not closed: add '*/' at its end."],
  ['a implise b', "1:3 Expected nothing more, but found 'implise'. Did you mean 'implies'?"],
  [
    'if a then b',
    "1:12 Expected 'else', but found the end of the text. In OCL every 'if' has an 'else'. Without one, write 'condition implies ...'.",
  ],
  ['a — b', "1:3 Write '-' or '--' in place of '—'."],
  ['a – no more', "1:3 A comment starts with two hyphens: write '--' in place of '–'."],
  ['a ∪ b', "1:3 Write '->union' in place of '∪'."],
  ['f((a),\nb', "2:2 Expected ')', but found the end of the text. The '(' in line 1 is not closed."],
  ['', '1:1 Expected an expression, but found the end of the text.'],
])('%s is refused', (text, expected) => expect(messages(parseExpression(fileOf(text)))).toEqual([expected]));

test('keywords of attributes and ends are names elsewhere', () => {
  const { syntax, diagnostics } = parseModel(
    fileOf(`model M class A attributes
      a : Integer init : 1
      b : Integer
      init : Boolean
      derived : Set(A) derived : Set{self}
      class : String
      operations read() : Integer = 1 div(a : Integer) return() end
      association R between A [1] role qualifier A [*] role ordered ordered end`),
  );
  const [{ attributes, operations }, { ends }] = syntax.declarations;
  expect(diagnostics).toEqual([]);
  expect(attributes.map(({ range }) => textOf(range))).toEqual([
    'a : Integer init : 1',
    'b : Integer',
    'init : Boolean',
    'derived : Set(A) derived : Set{self}',
    'class : String',
  ]);
  expect(operations.map(({ name }) => name.text)).toEqual(['read', 'div', 'return']);
  expect(ends.map(({ role, ordered }) => [role.name.text, Boolean(ordered)])).toEqual([
    ['qualifier', false],
    ['ordered', true],
  ]);
});

describe('limits', () => {
  test.each(['(', 'not ', 'Set{', 'if true then ', 'a->select(', 'let a = '])(
    '%s 100,000 times is one error',
    (opening) => {
      const [only, ...rest] = messages(
        parseModel(fileOf(`model M class A constraints inv: ${opening.repeat(100_000)}true end`)),
      );
      expect(only).toContain(`limit of ${maxNesting} levels`);
      expect(rest).toEqual([]);
    },
  );

  test('so are blocks', () => {
    expect(messages(parseStatement(fileOf('begin '.repeat(100_000))))).toEqual([expect.stringContaining('limit')]);
  });

  test('a run stops after many errors', () => {
    const found = messages(parseModel(fileOf(`model M class A constraints\n${'inv: )\n'.repeat(5000)}end`)));
    expect(found).toHaveLength(maxDiagnostics + 1);
    expect(found.at(-1)).toContain('Stopped after');
  });
});
