import { expect, test } from 'vitest';
import { applyAction } from '../../../../engine/tools/edit/apply.ts';
import { copy } from '../../../../engine/tools/edit/clipboard.ts';
import { attributeRef, classRef, edited, open, shop } from './editing.ts';

const pasted = (into: string, text: string, owner?: string) =>
  applyAction(open(into), { kind: 'paste', text, into: owner });

test('copied classes bring their associations and constraints, under free names', () => {
  const { after, created, originals, dependants } = pasted(
    shop,
    copy(open(shop), [classRef('Customer'), classRef('Item')]),
  );
  expect(created).toEqual([classRef('Customer2'), classRef('Item2'), { kind: 'association', name: 'Purchase2' }]);
  expect(originals).toEqual(['Customer', 'Item', 'Purchase']);
  expect([dependants, after.errors]).toEqual([[], []]);
  expect(after.file.text).toContain('  Customer2 [0..1] role customer -- the buyer\n  Item2 [*] role bought');
  expect(after.file.text).toContain('begin insert (self, item) into Purchase2 end');
  expect(after.model.invariants.map(({ qualifiedName }) => qualifiedName)).toContain('Item2::fresh');
});

test('what needs something that was not copied is left out, and named', () => {
  const { after, dependants } = pasted('model Other\n', copy(open(shop), [classRef('Item')]));
  expect(dependants.map(({ description }) => description)).toEqual(['invariant Item::fresh']);
  expect(after.file.text).toBe('model Other\n\nclass Item\nattributes\n  age : Integer\nend\n');
});

test('an enumeration that the model has already is shared', () => {
  const text = copy(open(shop), [{ kind: 'enumeration', name: 'Size' }, classRef('Item')]);
  expect(pasted(shop, text).created).toEqual([classRef('Item2')]);
});

test('a second association between the same classes gets free roles', () => {
  const { after } = pasted(shop, copy(open(shop), [{ kind: 'association', name: 'Purchase' }]));
  expect(after.model.associations.get('Purchase2')?.ends.map(({ name }) => name)).toEqual(['customer2', 'bought2']);
});

test('members are pasted into a class', () => {
  const text = copy(open(shop), [attributeRef('Customer', 'age')]);
  expect(pasted(shop, text, 'Item').after.file.text).toContain('  age : Integer\n  age2 : Integer init = 18\nend');
  expect(() => pasted(shop, text)).toThrow(/Select the class/);
});

test('a whole file can be pasted, and other text cannot', () => {
  expect([...pasted('model Other', shop.replaceAll('\n', '\r\n')).after.model.classes.keys()]).toHaveLength(3);
  expect(() => edited(shop, { kind: 'paste', text: 'Dear Sir' })).toThrow(/clipboard holds no/);
});
