import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRefinement, type RefinementQuestion } from '../../../../engine/index.ts';
import { objects, type World, worldOf } from '../explicit/worlds.ts';
import { calls, tables, worldFor } from '../temporal/tiny-systems.ts';

const check = ({ start }: World, abstract: string, question?: RefinementQuestion) =>
  checkRefinement(start, worldOf(abstract).model, question);

test('the verdict is that of the definition, on random tables and mappings', { timeout: 120_000 }, async () => {
  const images = fc.array(fc.nat(3), { minLength: 4, maxLength: 4 });
  const relations = fc.subarray([...Array(16).keys()], { minLength: 5 });
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(tables, images, relations, fc.boolean(), async (table, image, allowed, hasBody) => {
    const isAllowed = (from: number, to: number) =>
      image[from] === image[to] || (image[to] !== 3 && allowed.includes(4 * image[from] + image[to]));
    const depths = new Map([[0, 0]]);
    let shortest = image[0] === 3 ? 0 : Infinity;
    for (const [from, depth] of depths) {
      for (const to of table[from].filter((cell) => cell >= 0)) {
        if (!depths.has(to)) depths.set(to, depth + 1);
        if (!isAllowed(from, to)) shortest = Math.min(shortest, depth + 1);
      }
    }
    const abstract = `model A class Board attributes t : Integer operations
      go(n : Integer) ${hasBody ? 'begin self.t := n end' : ''}
        pre: 0 <= n and n <= 3 and Set{${allowed.join()}}->includes(4 * t + n) post: t = n
      constraints inv: t <> 3 end`;
    const result = await check(worldFor(table), abstract, { maps: [`Board::t=Sequence{${image.join()}}->at(s + 1)`] });
    outcomes.add(result.mismatch ?? result.verdict);
    expect(result.verdict).toBe(shortest === Infinity ? 'holds' : 'fails');
    if (shortest === Infinity) return;
    const path = result.steps.reduce((states, call) => [...states, table[states.at(-1)!][calls.indexOf(call)]], [0]);
    expect(result.steps).toHaveLength(shortest);
    expect(result.images.map(({ snapshot }) => Number(/t := (\d)/.exec(snapshot!)![1]))).toEqual(
      path.map((state) => image[state]),
    );
    if (shortest > 0) expect(isAllowed(path.at(-2)!, path.at(-1)!)).toBe(false);
  });
  await fc.assert(property, { seed: 1988, numRuns: 150 * Number(process.env.CLEW_RANDOM_SCALE ?? 1), unbiased: true });
  expect([...outcomes].sort()).toEqual(['holds', 'invalid', 'step']);
});

const counter = worldOf(
  'model D class C attributes n : Integer init = 0 operations up() begin self.n := self.n + 17 end pre: n < 40 end',
  objects("C('c')"),
);
const counterWith = (operation: string) => `model A class C attributes n : Integer operations ${operation} end`;

test.each([
  ['add(k : Integer) begin self.n := self.n + k end pre: k > 0', 'holds'],
  ['grow() post: n > n@pre', 'holds'],
  ['shrink() post: n < n@pre', 'fails'],
  ['one() begin self.n := self.n + 1 end', 'fails'],
  ['odd(k : Integer) begin self.n := self.n + k - 1000 end', 'inconclusive'],
])('a guess in the abstract model never makes a failure: %s %s', async (operation, verdict) => {
  expect((await check(counter, counterWith(operation))).verdict).toBe(verdict);
});

test('a mapping may use the literals of the abstract model, and each property needs one', async () => {
  const abstract = `model A enum Level {low, high} class C attributes level : Level
    operations rise() pre: level = #low post: level = #high end`;
  const maps = ['C::level=if n > 20 then Level::high else Level::low endif'];
  expect(await check(counter, abstract, { maps })).toMatchObject({ verdict: 'holds', isMoved: true });
  expect(await check(counter, abstract, { maps: ["C::level=if n > 20 then 'top' else 'low' endif"] })).toMatchObject({
    ...{ verdict: 'fails', mismatch: 'unmapped', steps: ['c.up()', 'c.up()'] },
  });
  await expect(check(counter, abstract)).rejects.toThrow('C::level of the abstract model has no counterpart');
  await expect(check(counter, abstract, { maps: ['C::level=n'] })).rejects.toThrow('but this is Integer');
});

test('links can be mapped, and new objects match under other names', async () => {
  const detailed = worldOf(
    `model D class Box attributes held : Sequence(Thing) init = Sequence{} operations
      put() begin declare t : Thing; t := new Thing; self.held := self.held->append(t) end pre: held->size() < 3
    end class Thing end`,
    objects("Box('b')"),
  );
  const abstract = (most: number) => `model A class Item end class Box operations
    add() begin declare i : Item; i := new Item; insert (self, i) into Holds end pre room: items->size() < ${most} end
    association Holds between Box [1] role box Item [*] role items end`;
  const maps = ['Item=Thing', 'Box::items=held'];
  expect(await check(detailed, abstract(3), { maps })).toMatchObject({ verdict: 'holds', states: 4 });
  expect(await check(detailed, abstract(2), { maps })).toMatchObject({
    images: [{}, { call: 'b.add()' }, { call: 'b.add()' }, { call: undefined }],
    reasons: ['b.add() would make this change, but the precondition room does not hold.'],
  });
});

test('each start must map to a valid state', async () => {
  const abstract = counterWith('grow() post: n > n@pre constraints inv: n <> 5');
  expect(await check(counter, abstract, { vary: ['C::n'], domains: ['C::n=Set{0..6}'] })).toMatchObject({
    ...{ verdict: 'fails', mismatch: 'invalid', steps: [], starts: 7, varied: ['c.n = 5'] },
  });
});
