// Objects and values that Clew makes by itself.
import { expect, test } from 'vitest';
import { stepsOf } from '../../../../engine/checkers/explicit/data/question.ts';
import { replay } from '../../../../engine/execution/script/replay.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { ask, explore, goal, objects, worldOf } from './worlds.ts';

const shop = () =>
  worldOf(
    `model M class Item attributes sold : Boolean init = false end
    class Shop operations
      make() begin new Item end pre: Item.allInstances->size() < 2
      sell(all : Set(Item)) begin for each in all do each.sold := true end end
    end`,
    objects("Shop('s')"),
  );

test('a question may name an object that a body makes', async () => {
  const messages = ['s.make()', 's.make()', 's.sell(Set{Item2})'];
  expect((await ask(shop(), { messages, ...goal('Item2.sold') })).solutions[0].steps).toEqual(messages);
  expect(await explore(shop(), { domains: ['Set(Item)=Set{Set{Item1}}'] })).toMatchObject({ states: 5, found: 0 });
  await expect(ask(shop(), goal('Shop1.isDefined'))).rejects.toThrow(/Shop1/);
});

test('a new object gets the link object that it needs', async () => {
  const world = worldOf(
    'model M class Firm end class Person end associationclass Job between Firm [1] Person [*] end',
    objects("Firm('f')", "Firm('g')"),
  );
  const question = { creations: ['Person=2'], ...goal('Job.allInstances->size() = 2') };
  const { states, solutions } = await explore(world, question);
  expect([states, (await explore(world, { ...question, symmetry: true })).states]).toEqual([7, 4]);
  expect(snapshotScript(replay(world.model, world.start, stepsOf(solutions[0])).state)).toBe(solutions[0].snapshot);
});

test('a new object gets the qualified link that it needs, under each free value', async () => {
  const world = worldOf(
    `model M class Bank end class Account end
    association Holds between Bank [1] qualifier (number : Integer) Account [0..1] end`,
    objects("Bank('b')"),
  );
  const question = { creations: ['Account=3'], domains: ['Integer=Set{7,8}'], ...goal('b.account->size() = 2') };
  const { states, found, solutions } = await explore(world, question);
  expect([states, found]).toEqual([5, 2]);
  expect(solutions[0].steps[0]).toBe("new Account('Account1'); insert (b{7}, Account1) into Holds");
  expect(snapshotScript(replay(world.model, world.start, stepsOf(solutions[0])).state)).toBe(solutions[0].snapshot);
});

test('nothing is proved where a new object would need links with three ends', async () => {
  const world = worldOf(
    'model M class A end class B end class C end association R between A [*] B [*] C [1] end',
    objects("B('b')", "C('c')"),
  );
  const question = { creations: ['A=1'] };
  expect(await explore(world, question)).toMatchObject({ verdict: 'inconclusive', stoppedBy: 'unexplored' });
  expect(await explore(world, { ...question, ignore: ['R'] })).toMatchObject({ verdict: 'holds', states: 2 });
});

test.each([
  ['class A end class B end association R between A [1] B [1] end', /create an object of A.*existing B/],
  ['class A attributes n : Integer constraints inv odd: n * n = 49 and n < 0 end', /create an object of A.*A::odd/],
])('it is noted where every creation is refused', async (source, note) =>
  expect(await explore(worldOf(`model M ${source}`), { creations: ['A=1'] })).toMatchObject({
    states: 1,
    verdict: source.includes('Integer') ? 'inconclusive' : 'holds',
    notes: expect.arrayContaining([expect.stringMatching(note)]),
  }),
);

test("the values picked for a data type meet its constructor's contract", async () => {
  const source = `model M dataType Span operations Span(low : Integer, high : Integer) pre: low < high end
    class C attributes span : Span operations put(s : Span) begin self.span := s end end`;
  expect((await explore(worldOf(source, objects("C('c')")))).states).toBe(4);
});

test('a type does not get into a state by way of OclAny', async () => {
  const source = `model M class C attributes held : Set(OclAny) operations
    keep() begin self.held := Set{1, self.oclType()} end end`;
  const { states, solutions } = await explore(worldOf(source, objects("C('c')")));
  expect([states, solutions[0].error?.message]).toEqual([1, expect.stringContaining('A type cannot be stored')]);
});
