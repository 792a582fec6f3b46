import { describe, expect, test } from 'vitest';
import { attributeRef, edited, endRef, lines, open, operationRef, shop } from './editing.ts';

const memberIsCustomer = { kind: 'generalisation', owner: 'Member', parent: 'Customer' } as const;

describe('building a model from nothing', () => {
  test('writes what a person would have written', () => {
    const marry = operationRef('Person', 'marry');
    const text = edited(
      'model World\n',
      { kind: 'addClass', name: 'Person' },
      { kind: 'addInvariant', owner: 'Person', expression: 'true' },
      { kind: 'addEnumeration', name: 'Gender', literals: ['female'] },
      { kind: 'addLiteral', owner: 'Gender', name: 'male' },
      { kind: 'addOperation', owner: 'Person', signature: 'marry(other:Person)' },
      { kind: 'addAttribute', owner: 'Person', signature: 'gender: Gender = #male' },
      { kind: 'addAttribute', owner: 'Person', signature: 'name' },
      { kind: 'addAssociation', form: 'association', ends: [{ class: 'Person' }, { class: 'Person' }] },
      { kind: 'addCondition', target: marry, when: 'post', name: 'wed', expression: 'person->notEmpty()' },
      { kind: 'addCondition', target: marry, when: 'pre', expression: 'other <> self' },
      { kind: 'setBody', target: marry, form: 'statements', text: 'insert (self, other) into PersonPerson' },
      { kind: 'addClass' },
    );
    expect(text).toBe(
      lines(
        'model World',
        '',
        'enum Gender {female, male}',
        '',
        'class Person',
        'attributes',
        '  gender : Gender init = #male',
        '  name : String',
        'operations',
        '  marry(other : Person)',
        '    begin',
        '      insert (self, other) into PersonPerson',
        '    end',
        '    pre pre1: other <> self',
        '    post wed: person->notEmpty()',
        'constraints',
        '  inv inv1: true',
        'end',
        '',
        'class Class1',
        'end',
        '',
        'association PersonPerson between',
        '  Person [*]',
        '  Person [*] role person2',
        'end',
      ),
    );
  });

  test("follows the file's indentation", () => {
    const text = lines('model M', 'class A', 'attributes', '\tx : Integer', 'end', 'class B', 'end');
    expect(edited(text, { kind: 'addAttribute', owner: 'B', signature: 'y : Real' })).toContain(
      'class B\nattributes\n\ty : Real\nend',
    );
  });

  test('opens up a class that stands on one line', () => {
    const text = edited('model M class A end', { kind: 'addAttribute', owner: 'A', signature: 'y : Real' });
    expect([...(open(text).model.classes.get('A')?.attributes.keys() ?? [])]).toEqual(['y']);
  });
});

describe('an edit changes only its own place', () => {
  const age = attributeRef('Customer', 'age');
  test.each([
    [{ kind: 'addLiteral', owner: 'Size', name: 'huge' }, 'large}', 'large, huge}'],
    [
      { kind: 'addAttribute', owner: 'Item', signature: '/old : Boolean = age > 9' },
      '  age : Integer\nend',
      '  age : Integer\n  old : Boolean derive = age > 9\nend',
    ],
    [{ kind: 'setValue', target: age, clause: 'init', expression: '' }, ' init = 18', ''],
    [{ kind: 'setValue', target: age, clause: 'init', expression: '21' }, 'init = 18', 'init = 21'],
    [{ kind: 'setSignature', target: age, signature: 'age : Real' }, 'Integer init', 'Real init'],
    [{ kind: 'setParent', target: memberIsCustomer, parent: 'Item' }, 'Member < Customer', 'Member < Item'],
    [
      { kind: 'setEnd', target: endRef('Purchase', 0), qualifiers: 'shelf : String,row:Integer' },
      '[0..1] --',
      '[0..1] qualifier (shelf : String, row:Integer) --',
    ],
    [{ kind: 'setAbstract', name: 'Item', isAbstract: true }, 'class Item', 'abstract class Item'],
    [
      { kind: 'setEnd', target: endRef('Purchase', 1), multiplicity: '1 .. 5', isOrdered: true },
      '[*] role bought',
      '[1..5] role bought ordered',
    ],
    [
      { kind: 'setAssociationKind', name: 'Purchase', to: 'composition' },
      'association Purchase',
      'composition Purchase',
    ],
    [
      { kind: 'setAssociationClass', name: 'Purchase', isClass: true },
      'association Purchase',
      'associationclass Purchase',
    ],
    [{ kind: 'addEnd', owner: 'Purchase', end: { class: 'Member' } }, 'role bought\n', 'role bought\n  Member [*]\n'],
    [
      { kind: 'reverseAssociation', name: 'Purchase' },
      '  Customer [0..1] -- the buyer\n  Item [*] role bought',
      '  Item [*] role bought\n  Customer [0..1] -- the buyer',
    ],
    [
      { kind: 'move', target: age, by: 1 },
      '  age : Integer init = 18 -- in years\n  size : Size',
      '  size : Size\n  age : Integer init = 18 -- in years',
    ],
    [
      { kind: 'addInvariant', owner: 'Item', name: 'sane', expression: 'age >= 0' },
      'customer.age > 0\n',
      'customer.age > 0\ncontext Item inv sane: age >= 0\n',
    ],
    [
      {
        kind: 'setExpression',
        target: { kind: 'pre', owner: 'Customer', operation: 'buy', name: 'free' },
        expression: 'true',
      },
      'item.customer.isUndefined',
      'true',
    ],
    [
      { kind: 'setBody', target: operationRef('Member', 'buy'), form: 'statements', text: '' },
      '    begin self.age := age + 1 end\n',
      '',
    ],
  ] as const)('%j', (action, old, replacement) => {
    expect(shop).toContain(old);
    expect(edited(shop, action)).toBe(shop.replace(old, replacement));
  });

  test('a signature changes in overriding operations and in contexts too', () => {
    const signature = 'buy(item : Item, count : Integer)';
    expect(edited(shop, { kind: 'setSignature', target: operationRef('Member', 'buy'), signature })).toBe(
      shop.replaceAll('buy(item : Item)', signature),
    );
  });

  test('an association class keeps its kind, there and back', () => {
    const composition = edited(shop, { kind: 'setAssociationKind', name: 'Purchase', to: 'composition' });
    const withClass = edited(composition, { kind: 'setAssociationClass', name: 'Purchase', isClass: true });
    expect(open(withClass).model.associations.get('Purchase')?.kind).toBe('composition');
    expect(edited(withClass, { kind: 'setAssociationClass', name: 'Purchase', isClass: false })).toBe(composition);
  });
});

describe('refusals', () => {
  test.each([
    [{ kind: 'addClass', name: 'Item' }, /Item/],
    [{ kind: 'addClass', name: '<b>x</b>' }, /is not a name/],
    [{ kind: 'addClass', name: 'end' }, /keyword/],
    [{ kind: 'addAttribute', owner: 'Item', signature: 'x : Intger' }, /Did you mean 'Integer'/],
    [{ kind: 'addAttribute', owner: 'Item', signature: 'x : Integer end class Y' }, /Write it like this/],
    [{ kind: 'addAttribute', owner: 'Nobody', signature: 'x' }, /does not declare class Nobody/],
    [{ kind: 'addOperation', owner: 'Item', signature: 'f() : Integer = 1' }, /signature alone/],
    [{ kind: 'addInvariant', owner: 'Item', expression: 'true end class Y' }, /./],
    [{ kind: 'addGeneralisation', owner: 'Customer', parent: 'Member' }, /Member inherits from Customer/],
    [{ kind: 'setParent', target: memberIsCustomer, parent: 'Member' }, /cannot inherit from itself/],
    [{ kind: 'setEnd', target: endRef('Purchase', 0), qualifiers: 'row' }, /Write qualifiers/],
    [{ kind: 'setEnd', target: endRef('Purchase', 0), qualifiers: 'a : Real) q(b : Real' }, /Write qualifiers/],
    [{ kind: 'setEnd', target: endRef('Purchase', 0), multiplicity: 'many' }, /Write a multiplicity/],
    [{ kind: 'setEnd', target: endRef('Purchase', 0), multiplicity: '3..1' }, /./],
  ] as const)('%j', (action, message) => {
    expect(() => edited(shop, action)).toThrow(message);
  });

  test('nothing is edited while a declaration has an error', () => {
    expect(() => open('model M class A attributes x : Nope end')).toThrow(/Correct the text first. Line 1/);
  });

  test('an error in OCL alone stops nothing', () => {
    const broken = edited(shop, { kind: 'addInvariant', owner: 'Item', expression: 'weight > 0' });
    expect(open(broken).errors).toHaveLength(1);
    expect(open(edited(broken, { kind: 'addAttribute', owner: 'Item', signature: 'weight : Real' })).errors).toEqual(
      [],
    );
  });
});

test('qualifiers are replaced and removed', () => {
  const qualify = (qualifiers: string) => ({ kind: 'setEnd', target: endRef('Purchase', 1), qualifiers }) as const;
  expect(edited(shop, qualify('a : Size'), qualify('b : Real'))).toContain('role bought qualifier (b : Real)\n');
  expect(edited(shop, qualify('a : Size'), qualify(' '))).toBe(shop);
});

test('an end subsets, redefines and unites others', () => {
  const model = `model M class A end class B < A end
    association R between A [*] role r1 A [*] role r2 end
    association Q between A [*] role q1 A [*] role q2 end
    association S between B [*] role s1 B [*] role s2 end`;
  const set = (owner: string, change: object) => ({ kind: 'setEnd', target: endRef(owner, 1), ...change }) as const;
  const both = edited(model, set('R', { isUnion: true }), set('S', { subsets: 'r2, q2' }));
  expect(both).toMatch(/role r2 union end.*role s2 subsets r2 subsets q2 end/s);
  expect(edited(both, set('S', { subsets: 'q2' }))).toContain('role s2 subsets q2 end');
  expect(edited(both, set('R', { isUnion: false }), set('S', { subsets: '' }))).toBe(model);
  expect(edited(model, set('S', { redefines: 'r2' }), set('S', { redefines: 'q2' }))).toContain('s2 redefines q2 end');
  expect(() => edited(model, set('S', { subsets: 'nobody' }))).toThrow(/nobody/);
  expect(() => edited(model, set('S', { subsets: 'r2 end' }))).toThrow(/end/);
});

test('an end that goes to another class keeps an implied role that is in use, and else gets a free one', () => {
  const move = (name: string) => ({ kind: 'setEnd', target: endRef('R', 1), class: name }) as const;
  const model = 'model M class A end class B end class C end association R between A [*] B [*] end';
  expect(edited(model, move('C'))).toContain('A [*] C [*] end');
  expect(edited(model, move('A'))).toContain('A [*] A [*] role a2 end');
  expect(edited(`${model} constraints context A inv: b->isEmpty`, move('C'))).toContain('C [*] role b end');
});
