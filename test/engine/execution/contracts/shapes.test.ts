// Postconditions as people write them. None of the values that they ask for is in the domain.
import { expect, test } from 'vitest';
import { describeCall } from '../../../../engine/execution/steps/calls.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { explore, objects, worldOf } from '../../checkers/explicit/worlds.ts';

const firm = (post: string) => `model M
class Person attributes name : String end
class Item attributes price : Integer end
class Firm attributes a : Integer init = 0  b : Integer init = 0  next : Integer derive = a + 1
  log : Sequence(Integer) init = Sequence{}
operations total() : Integer = a  go(p : Person) post: ${post} end
association Stock between Firm [0..1] Item [*] role items end
association Leads between Firm [0..1] role led Person [0..1] role boss end
associationclass Job between Firm [*] role employer Person [*] role worker attributes wage : Integer end
association Seat between Firm [0..1] role place qualifier (n : Integer) Person [0..1] role sitter end`;

/** So many that trying all sets of their links would pass the limit. */
const crowd = Array.from({ length: 20 }, (_, index) => `Person('o${index}')`);

function listed(post: string) {
  const { model, start } = worldOf(firm(post), objects("Firm('f')", "Person('p')", "Item('i')", ...crowd));
  const plan = planSteps(model, start, { messages: ['f.go(p)'], domains: ['Integer=Set{0,1}'] });
  return describeCall(plan, start, plan.messages[0].step);
}

const newJob = "new Job('Job1') between (f, p)";

test.each([
  ['a - a@pre = 70', ['f.a := 70']],
  ['a + b = 40 and a = 15', ['f.a := 15; f.b := 25']],
  ['3 * a + 1 = 22', ['f.a := 7']],
  ['a / 4 = 2.5', ['f.a := 10']],
  ['next = 50', ['f.a := 49']],
  ['total() = total@pre() + 9', ['f.a := 9']],
  ['a = 8 / 2', ['f.a := 4']],
  ['a = 5 xor b = 6', ['f.a := 5', 'f.b := 6']],
  ['Set{17, 18}->includes(a)', ['f.a := 17', 'f.a := 18']],
  ['log->includes(7) and log->includes(8)', ['f.log := Sequence{7,8}']],
  ['log->last() = 9', ['f.log := Sequence{9}']],
  ['sitter[7] = p', ['insert (f{7}, p) into Seat']],
  ['worker->includes(p)', [newJob]],
  ['job->exists(j | j.worker = p and j.wage = 77)', [`${newJob}; Job1.wage := 77`]],
  ['Job.allInstances->exists(j | j.oclIsNew() and j.worker = p)', [newJob]],
  [
    "boss.oclIsNew() and boss.name = 'zed'",
    ["new Person('Person1'); insert (f, Person1) into Leads; Person1.name := 'zed'"],
  ],
  [
    'items->select(i | i.oclIsNew() and i.price = 77)->size() = 1',
    ["new Item('Item1'); insert (f, Item1) into Stock; Item1.price := 77"],
  ],
])('%s', (post, effects) => {
  const { choices, cutShort } = listed(post);
  expect([choices?.map(({ effect }) => effect), cutShort]).toEqual([effects, undefined]);
});

test.each([
  ['s->size() = s@pre->size() + 1 and s->last() = x and s->subSequence(1, 3) = s@pre', 'c.s := Sequence{7,5,9,9}'],
  ['s->append(9) = s@pre', 'c.s := Sequence{7,5}'],
  ['s->size() = 3 and s->at(2) = x and Set{1, 3}->forAll(i | s->at(i) = s@pre->at(i))', 'c.s := Sequence{7,9,9}'],
  ['s->asBag() = s@pre->asBag() and Set{1, 2}->forAll(i | s->at(i) < s->at(i + 1))', 'c.s := Sequence{5,7,9}'],
  ['b->count(x) = b@pre->count(x) + 1 and b->includesAll(b@pre)', 'c.b := Bag{4,9,9}'],
])('a collection that is only described is found near the old one: %s', (post, effect) => {
  const source = `model M class C attributes s : Sequence(Integer) init = Sequence{7, 5, 9} b : Bag(Integer) init = Bag{4, 9}
    operations go(x : Integer) post: ${post} end`;
  const { model, start } = worldOf(source, objects("C('c')"));
  const plan = planSteps(model, start, { messages: ['c.go(9)'], domains: ['Integer=Set{0,1}'] });
  expect(describeCall(plan, start, plan.messages[0].step).choices?.map((choice) => choice.effect)).toEqual([effect]);
});

test('a clash over the number of instances says how to create one', () => {
  expect(listed('Item.allInstances->size() = 2').message).toContain('only where oclIsNew or @Modifies asks');
});

test('two new objects are made where the contract needs two', () => {
  const made = (price: number) => `Item.allInstances->exists(i | i.oclIsNew() and i.price = ${price})`;
  expect(listed(`${made(7)} and ${made(8)}`).choices?.map(({ effect }) => effect?.match(/new/g)?.length)).toEqual([2]);
});

test('an attribute takes no value of another type', () => expect(listed('a = 3 / 2').error?.kind).toBe('post'));

test('a clash names the domain that may be too small', () => {
  expect(listed('a > 5').message).toContain('taken from Integer = Set{0,1}');
  expect(listed('a = 5 and a = 6').message).not.toContain('taken from');
});

test('a body goes on with each result that a contract allows', async () => {
  const source = `model M class C attributes n : Integer init = 0 operations pick() : Integer post: result > 0
    play() begin declare k : Integer; k := self.pick(); self.n := k.min(2) end pre: n = 0 end`;
  const options = { operations: ['C::play'], domains: ['Integer=Set{0..3}'] };
  expect(await explore(worldOf(source, objects("C('c')")), options)).toMatchObject({ states: 3, transitions: 2 });
});

test('a body may call a contract that it inherits from an abstract class', async () => {
  const source = `model M abstract class A attributes on : Boolean init = false operations light() post: on end
    class B < A operations press() begin self.light() end end`;
  expect(await explore(worldOf(source, objects("B('b')")))).toMatchObject({ states: 2, found: 0, complete: true });
});

test('a call is one error, however many of its successors break an invariant', async () => {
  const source = `model M class C attributes n : Integer init = 0  sealed : Boolean init = false operations pick() post: n > 0
    seal() begin self.pick(); self.sealed := true end constraints inv: sealed implies n = 0 end`;
  const options = { operations: ['C::seal'], domains: ['Integer=Set{0..3}'] };
  expect(await explore(worldOf(source, objects("C('c')")), options)).toMatchObject({ found: 1, errors: { inv: 1 } });
});
