import { expect, test } from 'vitest';
import { compareConstraints } from '../../../../engine/checkers/compare/constraints.ts';
import { compareTexts } from '../../../../engine/checkers/compare/text.ts';
import { RowSet } from '../../../../engine/checkers/explicit/overlap/row-set.ts';
import { worldFrom } from './worlds.ts';

const modelWith = (constraints: string, multiplicity = '*') =>
  worldFrom(`model M class C attributes s : String operations f() begin end end
    association R between C [${multiplicity}] role a C [*] role b end constraints ${constraints}`).model;

test('constraints are added, removed and changed by name', () => {
  const a = modelWith("context C inv gone: true inv kept: s = 'x' context C::f() pre p: true");
  const b = modelWith("context C inv kept: s = 'y' context C::f() pre p: true post p: true", '0..1');
  expect(compareConstraints(a, b)).toMatchObject({
    added: ['C::f::p'],
    removed: ['C::gone'],
    changed: ['C::kept', 'R::a'],
    details: { 3: { kind: 'multiplicity', before: '0..*', after: '0..1' } },
  });
});

test('layout and comments are no change, but they are within a string', () => {
  const a = modelWith("context C inv i: s='-- a b'");
  expect(compareConstraints(a, modelWith("context C inv i: s -- why\n = /* so */ '-- a b'")).details).toEqual([]);
  expect(compareConstraints(a, modelWith("context C inv i: s='-- a  b'")).changed).toEqual(['C::i']);
});

test('a nameless constraint is not changed by another that comes before it', () => {
  const changes = compareConstraints(
    modelWith("context C inv: s = 'a'"),
    modelWith("context C inv: true inv: s = 'a'"),
  );
  expect(changes.details).toMatchObject([{ after: 'true' }]);
});

test('changed lines have their numbers in both texts, and imports are compared too', () => {
  const a = [{ path: 'a.use', text: '1\n2\n3\n4\n5\n6' }];
  const b = [
    { path: 'b.use', text: '1\n2\n3\n4\nfive\n6\n' },
    { path: 'lib.use', text: 'new\n' },
  ];
  const context = (line: number) => ({ a: line, b: line, text: String(line) });
  expect(compareTexts(a, b)).toEqual([
    { file: 'b.use', hunks: [[context(3), context(4), { a: 5, text: '5' }, { b: 5, text: 'five' }, context(6)]] },
    { file: 'lib.use', hunks: [[{ b: 1, text: 'new' }]] },
  ]);
});

test('a set of rows keeps its numbers as it grows', () => {
  const rows = new RowSet(2);
  const addAll = () => Array.from({ length: 3000 }, (_, index) => rows.add(Int32Array.of(index % 7, index << 20)));
  const expected = Array.from({ length: 3000 }, (_, index) => index);
  expect([addAll(), addAll(), rows.size]).toEqual([expected, expected, 3000]);
});
