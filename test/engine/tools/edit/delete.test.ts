import { expect, test } from 'vitest';
import { applyAction } from '../../../../engine/tools/edit/apply.ts';
import type { ElementRef } from '../../../../engine/tools/edit/element.ts';
import { attributeRef, classRef, edited, endRef, lines, open, shop } from './editing.ts';

const dependantsOf = (text: string, ...targets: ElementRef[]) =>
  applyAction(open(text), { kind: 'delete', targets }).dependants.map(({ description }) => description);

const without = (text: string, ...targets: ElementRef[]) => edited(text, { kind: 'delete', targets });

test('an attribute takes with it the code that reads it, and nothing else', () => {
  expect(dependantsOf(shop, attributeRef('Customer', 'age'))).toEqual([
    'precondition adult of Customer::buy',
    'invariant Customer::born',
    'the body of operation Member::buy',
    'invariant Item::fresh',
  ]);
  expect(without(shop, attributeRef('Customer', 'age'))).toBe(
    shop
      .replace(/^.*(age : Integer init|pre adult|inv born|self.age :=|inv fresh).*\n/gm, '')
      .replace('constraints\nend', 'end'),
  );
});

test('a class takes its associations and all that needs those', () => {
  expect(dependantsOf(shop, classRef('Item'))).toEqual([
    'operation Customer::buy',
    'operation Member::buy',
    'association Purchase',
    'invariant Item::fresh',
    'precondition free of Customer::buy',
  ]);
  expect(open(without(shop, classRef('Item'))).errors).toEqual([]);
});

test('a generalisation takes the code that uses what was inherited', () => {
  expect(dependantsOf(shop, { kind: 'generalisation', owner: 'Member', parent: 'Customer' })).toEqual([
    'the body of operation Member::buy',
    'invariant Member::big',
  ]);
});

test('code can be kept, to be corrected by hand', () => {
  const text = edited(shop, { kind: 'delete', targets: [attributeRef('Customer', 'size')], keepsCode: true });
  expect(text).toBe(shop.replace('  size : Size\n', ''));
});

test('a name that would quietly mean something else counts as a dependant', () => {
  const text = lines(
    'model M',
    'class A attributes n : Integer constraints inv all: B.allInstances->forAll(n > 0) end',
    'class B attributes n : Integer end',
  );
  expect(dependantsOf(text, attributeRef('B', 'n'))).toEqual(['invariant A::all']);
});

test('code that was wrong before is not swept away', () => {
  const text = lines('model M', 'class A constraints inv wrong: nope end', 'class B end');
  expect(without(text, classRef('B'))).toBe(lines('model M', 'class A constraints inv wrong: nope end'));
});

test.each([
  [['a'], '{b, c}'],
  [['b'], '{a, c}'],
  [['c'], '{a, b}'],
  [['b', 'c'], '{a}'],
  [['a', 'c'], '{b}'],
])('literals %j go with their commas', (names, rest) => {
  const targets = names.map((name) => ({ kind: 'literal', owner: 'E', name }) as const);
  expect(without('model M enum E {a, b, c}', ...targets)).toBe(`model M enum E ${rest}`);
});

test('the last literal stays', () => {
  expect(() => without('model M enum E {a}', { kind: 'literal', owner: 'E', name: 'a' })).toThrow(/at least one/);
});

test('parents go with their commas, and the last with its sign', () => {
  const text = lines('model M', 'class A end', 'class B end', 'class C < A, B', 'end');
  expect(without(text, classRef('A'))).toBe(lines('model M', 'class B end', 'class C < B', 'end'));
  expect(without(text, classRef('A'), classRef('B'))).toBe(lines('model M', 'class C', 'end'));
});

test('an association of three ends can lose one, and one of two goes whole', () => {
  const classes = lines('model M', 'class A end', 'class B end', 'class C end');
  const two = without(classes + lines('association R between', '  A [*]', '  B [*]', '  C [*]', 'end'), endRef('R', 1));
  expect(two).toBe(classes + lines('association R between', '  A [*]', '  C [*]', 'end'));
  expect(without(two, endRef('R', 0))).toBe(classes);
});

test('comments outside what goes are kept', () => {
  expect(without(shop, classRef('Member'))).toContain('-- Members get a discount.\n\nclass Item');
});
