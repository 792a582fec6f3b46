import { expect, test } from 'vitest';
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import { model } from '../../../main/host/protocol/model.ts';
import service from '../../../main/host/services/model.ts';
import { attributeRef, classRef, operationRef, shop } from '../../engine/tools/edit/editing.ts';

const context = { signal: new AbortController().signal, progress() {} };
const sourceOf = (text: string) => ({ path: 'shop.use', text, imports: [] });

const script =
  "-- Ann and her hat\n!new Customer('ann')\n!ann.age := 30\n!new Item\n!Item1.age := 1\n!insert (ann, Item1) into Purchase\n";
const users = {
  snapshots: [{ name: 'start', script }],
  traces: [
    {
      name: 'buying',
      trace: {
        start: script,
        steps: [{ text: 'ann.buy(Item1)', effect: 'ann.age := 31' }],
        ignore: ['Customer::born'],
      },
    },
  ],
  questions: [
    {
      kind: 'search',
      name: 'older',
      snapshot: 'start',
      options: {
        engine: 'maude',
        target: { kind: 'goal', ocl: 'ann.age = 40' },
        messages: ['ann.buy(Item1)'],
        operations: ['Customer::buy'],
        creations: ['Customer=2'],
        domains: ['Customer::age=Set{ann.age}', 'Customer::buy::item=Set{Item1}'],
        step: 'ann.age >= ann.age@pre',
      },
    },
    { kind: 'ltl', name: 'shopping', snapshot: 'start', options: { formula: 'eventually called(Customer::buy)' } },
    {
      kind: 'find',
      name: 'crowd',
      snapshot: 'start',
      options: {
        scopes: ['Customer=2..4', 'Item=1'],
        goal: 'ann.age = 40 and Item1.customer = ann',
        unlike: [{ script, label: 'start' }],
        ignore: ['Customer::born', 'Purchase'],
        solutions: 2,
      },
    },
    {
      kind: 'prove',
      name: 'proof',
      options: {
        scopes: ['Customer=0..3'],
        property: 'Customer.allInstances->forAll(ann | ann.age >= 0)',
        operations: ['Customer::buy'],
      },
    },
  ],
  ignored: ['Customer::born', 'Purchase'],
  watches: ['ann.age + 1', 'Item1.customer'],
  domains: ['Customer::buy::item=Set{Item1}'],
};

const edit = async (action: EditAction) =>
  service.handlers.edit(model.edit.params.parse({ model: sourceOf(shop), ...users, action }), context);

test.each([
  [
    { kind: 'rename', target: classRef('Customer'), name: 'Client' },
    [
      [/Customer/g, 'Client'],
      [/customer/g, 'client'],
    ],
  ],
  [{ kind: 'rename', target: classRef('Item'), name: 'Thing' }, [[/Item/g, 'Thing']]],
  [{ kind: 'rename', target: attributeRef('Customer', 'age'), name: 'years' }, [[/(?<=ann\.|::)age/g, 'years']]],
  [{ kind: 'rename', target: { kind: 'association', name: 'Purchase' }, name: 'Sale' }, [[/Purchase/g, 'Sale']]],
  [
    { kind: 'rename', target: { kind: 'invariant', owner: 'Customer', name: 'born' }, name: 'alive' },
    [[/born/g, 'alive']],
  ],
  [
    { kind: 'setSignature', target: operationRef('Customer', 'buy'), signature: 'get(it : Item)' },
    [
      [/buy\b/g, 'get'],
      [/::item/g, '::it'],
    ],
  ],
] as const)('%j reaches the rest of the document', async (action, replacements) => {
  const expected = [...replacements].reduce((json, [old, name]) => json.replace(old, name), JSON.stringify(users));
  expect({ ...users, ...(await edit(action)).users }).toEqual(JSON.parse(expected));
});

test('a delete takes commands out of snapshots, and names what else it breaks', async () => {
  const result = await edit({ kind: 'delete', targets: [attributeRef('Customer', 'age')] });
  expect(result.users).toEqual({
    snapshots: [{ name: 'start', script: script.replace('!ann.age := 30\n', '') }],
    ignored: ['Purchase'],
  });
  expect(result.consequences).toEqual([
    "Snapshot 'start' loses 1 command",
    "Trace 'buying' stays, but will no longer run",
    "Question 'older' stays, but must be corrected",
    "Question 'crowd' stays, but must be corrected",
    "Question 'proof' stays, but must be corrected",
    "Watch 'ann.age + 1' stays, but must be corrected",
  ]);
});

test('there is an outline while only OCL is wrong, and none while a declaration is', async () => {
  const outlineOf = async (text: string) => service.handlers.outline({ model: sourceOf(text) }, context);
  const outline = await outlineOf(shop.replace('self.age >= 0', 'self.nope >= 0'));
  expect(outline?.classes[0].invariants.map(({ expression }) => expression.text)).toEqual(['self.nope >= 0']);
  expect(await outlineOf(shop.replace('size : Size', 'size : Nope'))).toBeNull();
  expect(await outlineOf(shop.replace('self.age >= 0', 'self.age >='))).toBeNull();
});
