import { expect, test } from 'vitest';
import { renamingIn } from '../../../../engine/tools/edit/follow.ts';
import { rewriteText } from '../../../../engine/tools/edit/rewrite-options.ts';
import { worldOf } from '../../checkers/explicit/worlds.ts';
import { attributeRef, classRef, edited, endRef, lines, operationRef, shop } from './editing.ts';

test('a class is renamed with the role that its name implies', () => {
  expect(edited(shop, { kind: 'rename', target: classRef('Customer'), name: 'Client' })).toBe(
    shop.replaceAll('Customer', 'Client').replaceAll('customer', 'client'),
  );
});

test('an attribute is renamed, and its namesake in another class is not', () => {
  const expected = shop
    .replace(/\bage\b/g, 'years')
    .replace('years : Integer\n', 'age : Integer\n')
    .replace('years < 3', 'age < 3');
  expect(edited(shop, { kind: 'rename', target: attributeRef('Customer', 'age'), name: 'years' })).toBe(expected);
});

test.each([
  [operationRef('Member', 'buy'), 'order', /buy(?=\()/g],
  [{ kind: 'association', name: 'Purchase' }, 'Sale', /Purchase/g],
  [{ kind: 'enumeration', name: 'Size' }, 'Fit', /Size/g],
  [{ kind: 'literal', owner: 'Size', name: 'large' }, 'big', /large/g],
  [endRef('Purchase', 1), 'goods', /bought/g],
  [{ kind: 'invariant', owner: 'Item', name: 'fresh' }, 'recent', /fresh/g],
  [{ kind: 'post', owner: 'Customer', operation: 'buy', name: 'owned' }, 'has', /owned/g],
  [{ kind: 'model' }, 'Store', /Shop/g],
] as const)('%j is renamed everywhere', (target, name, pattern) => {
  expect(edited(shop, { kind: 'rename', target, name })).toBe(shop.replace(pattern, name));
});

test('an end without a role gets one', () => {
  expect(edited(shop, { kind: 'rename', target: endRef('Purchase', 0), name: 'owner' })).toBe(
    shop.replaceAll('customer', 'owner').replace('[0..1]', '[0..1] role owner'),
  );
});

test('a parameter is renamed in bodies, conditions and overriding operations', () => {
  expect(
    edited(shop, { kind: 'setSignature', target: operationRef('Customer', 'buy'), signature: 'get(it : Item)' }),
  ).toBe(shop.replaceAll('buy(', 'get(').replace(/\bitem\b/g, 'it'));
});

test('an association class is renamed with the name that leads to its objects', () => {
  const text = lines(
    'model M',
    'class A end',
    'associationclass Job between A [*] role boss A [*] role staff attributes pay : Integer end',
    'class B end class C end',
    'associationclass Deal between B [*] C [*] end',
    'constraints context B inv: deal->size() = Deal.allInstances->size()',
  );
  expect(edited(text, { kind: 'rename', target: { kind: 'association', name: 'Deal' }, name: 'Pact' })).toBe(
    text.replaceAll('Deal', 'Pact').replace('deal', 'pact'),
  );
});

test('a data type is renamed with its constructor', () => {
  const text = lines(
    'model M',
    'dataType Point operations Point(x : Real) end',
    'class A attributes p : Point init = Point(1.0) end',
  );
  expect(edited(text, { kind: 'rename', target: classRef('Point'), name: 'Dot' })).toBe(
    text.replaceAll('Point', 'Dot'),
  );
});

test('strings and comments are left alone', () => {
  const text = lines('model M', "class A attributes a : String init = 'a' -- a", "constraints inv: a <> 'a' end");
  expect(edited(text, { kind: 'rename', target: attributeRef('A', 'a'), name: 'b' })).toBe(
    lines('model M', "class A attributes b : String init = 'a' -- a", "constraints inv: b <> 'a' end"),
  );
});

test('a name that a variable would capture is refused', () => {
  const text = lines(
    'model M',
    'class A attributes limit : Integer',
    'constraints inv: Set{1}->forAll(x | limit > 0) end',
  );
  expect(() => edited(text, { kind: 'rename', target: attributeRef('A', 'limit'), name: 'x' })).toThrow(
    'That name already means something else in line 3.',
  );
});

test('a name that is taken is refused', () => {
  expect(() => edited(shop, { kind: 'rename', target: attributeRef('Customer', 'age'), name: 'size' })).toThrow(/size/);
});

test("an attribute of a data type is renamed and retyped with its constructor's parameter", () => {
  const model = (declared: string) =>
    `model M dataType P ${declared} operations P(east : Integer) pre: east > 0 twice() : Real = 2 * self.east end`;
  const change = { kind: 'setSignature', target: attributeRef('P', 'east'), signature: 'x : Real' } as const;
  for (const text of [model(''), model('attributes east : Integer')]) {
    expect(edited(text, change)).toBe(text.replaceAll('east', 'x').replaceAll('Integer', 'Real'));
  }
  expect(() => edited(model(''), { kind: 'delete', targets: [change.target] })).toThrow(/parameter of the constructor/);
});

test('an association class that inherits its ends is renamed and deleted by its line', () => {
  const text =
    'model M class A end associationclass L between A [*] role x A [*] role y end associationclass K < L end';
  const target = { kind: 'association', name: 'K' } as const;
  expect(edited(text, { kind: 'rename', target, name: 'J' })).toBe(text.replace('K', 'J'));
  expect(edited(text, { kind: 'delete', targets: [target] })).not.toContain('K');
  expect(() => edited(text, { kind: 'rename', target: endRef('K', 0), name: 'z' })).toThrow('K inherits its ends');
});

test("a parameter's domain that reads self follows a rename", () => {
  const { model } = worldOf('model M class A attributes low : Integer operations go(m : Integer) begin end end');
  const rewrite = renamingIn(model, new Map([[model.classes.get('A')!.attributes.get('low')!, 'least']]));
  expect(rewriteText('assignment', 'A::go::m=Set{low, self.low + 1}', '', rewrite)).toBe(
    'A::go::m=Set{least, self.least + 1}',
  );
});
