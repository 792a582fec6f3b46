import { expect, test } from 'vitest';
import { frameEntries, frameOf } from '../../../../engine/execution/contracts/frame.ts';
import { listCalls } from '../../../../engine/execution/steps/calls.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { plainSearch } from '../../checkers/explicit/plain-search.ts';
import { ask, explore, objects, reference, worldOf } from '../../checkers/explicit/worlds.ts';

const world = (source: string, ...creations: string[]) => worldOf(`model M ${source}`, objects(...creations));

function effectsOf(source: string, creations: string[], call: string, domains: string[] = []) {
  const { model, start } = world(source, ...creations);
  const listed = listCalls(planSteps(model, start, { domains }), start).find((each) => each.call === call)!;
  return listed.message ?? listed.choices!.map(({ effect }) => effect);
}

const numbers = (operations: string, constraints = '') =>
  `class C attributes a : Integer init = 0  b : Integer init = 0 operations ${operations} ${constraints && `constraints ${constraints}`} end`;

test("the paper's contracts give the same graph as the bodies", () =>
  expect(plainSearch(reference('marriage-contracts', 'abc-single'), {})).toEqual(
    plainSearch(reference('marriage', 'abc-single'), {}),
  ));

test('the frame is what the postconditions assert', () => {
  const { model } = reference('marriage-contracts');
  const marry = model.classes.get('Person')!.operations.get('marry')!;
  expect(frameEntries(frameOf(model, marry)).sort()).toEqual(['Person::civstat', 'Person::husband', 'Person::wife']);
});

test('computed values need no domain, whatever the order of the conditions', () =>
  expect(effectsOf(numbers('go() post: a = b + 1 post: b = b@pre + 100'), ["C('c')"], 'c.go()')).toEqual([
    'c.a := 101; c.b := 100',
  ]));

test('values that are not fixed range over the domain', () =>
  expect(effectsOf(numbers('go() post: a > 1'), ["C('c')"], 'c.go()', ['Integer=Set{1..3}'])).toEqual([
    'c.a := 2',
    'c.a := 3',
  ]));

test('a result is no change', () =>
  expect(effectsOf(numbers('go() : Integer post: result = a + 5'), ["C('c')"], 'c.go()')).toEqual(['result := 5']));

test('@Modifies widens and narrows the frame', () => {
  const sum = 'inv sum: a + b = 0';
  const domains = ['Integer=Set{-2..2}'];
  expect(effectsOf(numbers('@Modifies(a, b) go() post up: a = 2', sum), ["C('c')"], 'c.go()', domains)).toEqual([
    'c.a := 2; c.b := -2',
  ]);
  expect(effectsOf(numbers('@Modifies(b) go() post: a + 1 = b'), ["C('c')"], 'c.go()', domains)).toEqual(['c.b := 1']);
  expect(() => effectsOf(numbers('@Modifies(count) go()'), ["C('c')"], 'c.go()')).toThrow(/@Modifies names 'count'/);
});

test('a contract that cannot be met names only the conditions that clash', async () => {
  const source = numbers('go() post fine: b = 1 post up: a = a@pre + 1', 'inv small: a <= 2 inv other: b >= 0');
  const { error, steps } = (await ask(world(source, "C('c')"))).solutions[0];
  expect([steps.length, error?.kind, error?.failed]).toEqual([3, 'post', ['up', 'C::small']]);
});

test('an invariant of an untouched object is kept too', async () => {
  const source = `class Lamp attributes lit : Boolean init = false operations light() pre: not lit post: lit end
    class Fuse constraints inv: Lamp.allInstances->select(lit)->size() <= 1 end`;
  expect(await explore(world(source, "Lamp('a')", "Lamp('b')", "Fuse('f')"))).toMatchObject({
    states: 3,
    transitions: 4,
    found: 0,
    complete: true,
  });
});

test('a new object gets its values and its links', () => {
  const source = `class Item attributes price : Integer  size : Integer constraints inv: size = 7 end
    class Cart operations add(p : Integer) post: items->exists(i | i.oclIsNew() and i.price = p) end
    association Has between Cart [0..1] Item [*] role items end`;
  const [effect, ...others] = effectsOf(source, ["Cart('c')"], 'c.add(1)');
  expect(others).toEqual([]);
  expect(effect!.split('; ').sort()).toEqual([
    'Item1.price := 1',
    'Item1.size := 7',
    'insert (c, Item1) into Has',
    "new Item('Item1')",
  ]);
});

test('a body may call a contract, and has a successor for each of its choices', async () => {
  const source = `enum Face {a, b, c} class Die attributes face : Face init = #a  rolls : Integer init = 0 operations
    roll() post: face <> face@pre
    play() begin self.roll(); self.rolls := 1 end pre: rolls = 0 end`;
  expect(await explore(world(source, "Die('d')"), { operations: ['Die::play'] })).toMatchObject({
    states: 3,
    transitions: 2,
    complete: true,
  });
});

test("a state machine's next state shapes the successor", async () => {
  const source = `class C attributes n : Integer init = 0 operations go() post: n > 0 statemachines psm Life
    states begun : initial idle [n = 0] busy [n = 2] transitions begun -> idle { create } idle -> busy { go() } end end`;
  expect(await explore(world(source, "C('c')"))).toMatchObject({ states: 2, transitions: 1, found: 0 });
});

test('a search for successors that is cut off leaves the verdict open', async () => {
  const source = `class Item end class Cart operations fill() post: Item.allInstances->select(oclIsNew())->size() = 50 end`;
  expect(await ask(world(source, "Cart('c')"))).toMatchObject({
    verdict: 'inconclusive',
    found: 0,
    notes: [expect.stringContaining('cut short')],
  });
});
