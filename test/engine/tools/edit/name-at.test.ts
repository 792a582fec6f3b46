import { expect, test } from 'vitest';
import { analyseModel } from '../../../../engine/tools/assist/analysis.ts';
import { nameAt } from '../../../../engine/tools/edit/name-at.ts';
import { attributeRef, classRef, endRef, operationRef, shop } from './editing.ts';

const text = `${shop}context Item inv cheap: Item.allInstances->forAll(age | age = self)\n`;
const analysis = analyseModel({ path: 'model.use', text });
const buy = operationRef('Customer', 'buy');

test.each([
  ['Customer\nattributes', { name: 'Customer', ref: classRef('Customer') }],
  ['age + 1', { name: 'age', ref: attributeRef('Customer', 'age') }],
  ['age < 3', { name: 'age', ref: attributeRef('Item', 'age') }],
  ['large or', { name: 'large', ref: { kind: 'literal', owner: 'Size', name: 'large' } }],
  ['customer.age', { name: 'customer', ref: endRef('Purchase', 0) }],
  ['Purchase end', { name: 'Purchase', ref: { kind: 'association', name: 'Purchase' } }],
  ['item) into', { name: 'item', ref: buy, parameter: 0 }],
  ['item.customer', { name: 'item', ref: buy, parameter: 0 }],
  ['fresh', { name: 'fresh', ref: { kind: 'invariant', owner: 'Item', name: 'fresh' } }],
  ['age = self', undefined],
  ['includes', undefined],
  ['A shop', undefined],
])('the name at %j', (place, expected) => {
  expect(nameAt(analysis, text.indexOf(place) + 1)).toEqual(expected);
});
