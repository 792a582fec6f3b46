import { describe, expect, test } from 'vitest';
import { conform } from '../../../../engine/checkers/conform/conform.ts';
import type { ConformQuestion } from '../../../../engine/checkers/conform/data.ts';
import { performStep } from '../../../../engine/execution/runtime/perform.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { replay } from '../../../../engine/execution/script/replay.ts';
import { candidatesIn } from '../../../../engine/execution/steps/candidates.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { jsonOf } from '../../../../engine/checkers/conform/json-values.ts';
import { objects, reference, type World, worldOf } from '../explicit/worlds.ts';

const call = (object: string, operation: string, args: unknown[] = [], more = {}) => ({
  object,
  operation,
  arguments: args,
  ...more,
});
const check = ({ model, start }: World, events: unknown[], question: Partial<ConformQuestion> = {}) =>
  conform(
    model,
    start,
    { logs: ['a.jsonl'], ...question },
    {
      readLines: () => [events.map((event) => (typeof event === 'string' ? event : JSON.stringify(event)))],
    },
  );

const shop = reference('shop', 'shop');
const order = (id: string, books: number) => [
  call('ann', 'newOrder', [], { created: [id] }),
  call(id, 'addLine', ['book', books]),
];

describe('an event that the model does not allow', () => {
  test('comes with its explanation, the events that led to it, and a trace that replays', async () => {
    const events = [...order('A-1', 2), ...order('A-2', 2), call('A-1', 'place'), '', call('A-2', 'place')];
    const { verdict, line, departure, trace } = await check(shop, events);
    expect([verdict, line, departure?.kind]).toEqual(['fails', 7, 'error']);
    expect(departure?.reasons[0]).toMatchObject({ name: 'Product::notOversold', explanation: { text: 'stock >= 0' } });
    expect(departure?.earlier.map((each) => each.line)).toEqual([2, 3, 4, 5]);
    expect(replay(shop.model, shop.start, trace?.steps ?? [])).toMatchObject({
      performed: 5,
      failure: { kind: 'inv' },
    });
  });

  test.each([
    ['refuses', call('o', 'ship')],
    ['accepts', call('o', 'place', [], { refused: true })],
    ['outcome', call('o', 'place', [], { observe: { 'self.customer.orders': ['o', 'o'] } })],
    ['outcome', call('o', 'place', [], { created: ['x'] })],
    ['outcome', call('o', 'ship', [], { refused: true, observe: { 'self.customer': 'nobody' } })],
  ])('%s: %j', async (kind, event) => {
    expect(await check(shop, [...order('o', 1), event])).toMatchObject({
      verdict: 'fails',
      line: 3,
      departure: { kind },
    });
  });

  test('far into a log, the trace has the last steps and its own start', async () => {
    const rounds = Array.from({ length: 400 }, (_, n) => [
      ...order(`o${n}`, 1),
      call(`o${n}`, 'place'),
      call(`o${n}`, 'cancel'),
    ]);
    const last = call('o0', 'ship', [], {
      refused: true,
      observe: { 'ann.orders->size()': 400, 'book.lines->size()': 400 },
    });
    const { line, trace } = await check(shop, [...rounds.flat(), last, call('o0', 'ship')]);
    expect(line).toBe(1602);
    const start = loadSnapshot(shop.model, { path: 'start', text: trace?.start ?? '' });
    expect(replay(shop.model, start, trace?.steps ?? [], { invariants: false })).toMatchObject({
      performed: 500,
      failure: { kind: 'pre' },
    });
  });
});

test.each([
  ['{oops', 2, 'not JSON'],
  ['{"a": oops}', 7, 'not JSON'],
  ['[1]', 1, 'An event is a JSON object'],
  ['{"object":"bob","operation":"newOrder"}', 11, 'No object has the id "bob"'],
  ['{"object":"o","operation":"plac"}', 27, "Did you mean 'place'?"],
  ['{"object":"o","operation":"pay","arguments":[1]}', 33, 'takes 2 arguments, not 1'],
  ['{"object":"o","operation":"pay","arguments":[1.5,"card"]}', 46, 'of the type Integer'],
  ['{"object":"o","operation":"pay","arguments":[1,"cash"]}', 48, 'Method has no literal "cash"'],
  ['{"object":"o","operation":"addLine","arguments":["ann",1]}', 50, 'Customer, not Product'],
  ['{"object":"o","operation":"place","observe":{"book.stok":1}}', 52, 'stok'],
  ['{"object":"o","operation":"place","observe":{"book.stock":"1"}}', 59, 'of the type Integer'],
])('bad input has its place: %s', async (text, column, message) => {
  await expect(check(shop, [...order('o', 1), text])).rejects.toMatchObject({
    diagnostics: [{ file: 'a.jsonl', line: 3, column, message: expect.stringContaining(message) as string }],
  });
});

test('JSON values take the types of the parameters, and text stays text', async () => {
  const world = worldOf(
    `model M enum E {a, b} class C attributes t : Tuple(n : Real, e : Set(E)) s : String c : C operations
      set(t : Tuple(n : Real, e : Set(E)), s : String, c : C) : Integer begin self.t := t; self.s := s; self.c := c; result := s.size() end
      twice() : String = s + s end`,
    objects("C('c')"),
  );
  const observe = { t: { e: ['a', 'b'], n: 2 }, 'self.c': null, result: 12 };
  const events = [
    call('c', 'set', [{ n: 2, e: ['b', 'a'] }, "'; destroy c", null], { observe }),
    call('c', 'twice', [], { observe: { 'result.size()': 24 } }),
  ];
  expect(await check(world, events)).toMatchObject({ verdict: 'holds', events: 2 });
});

describe('contracts', () => {
  const world = worldOf(
    `model M enum Side {heads, tails, edge}
    class Coin attributes side : Side init = Side::edge n : Integer init = 0 operations
      toss() post: side <> side@pre
      grow() post: n > n@pre
      mint() post: Coin.allInstances->exists(c | c.oclIsNew() and c.n = 7 and c.side = Side::edge)
      win() begin end pre: side = Side::tails
      lose() begin end pre: side = Side::heads
    end`,
    objects("Coin('a')", "Coin('b')"),
  );

  test('every state that fits is kept, until an event tells them apart', async () => {
    const tosses = [call('a', 'toss'), call('b', 'toss')];
    expect(await check(world, [...tosses, call('a', 'win'), call('b', 'lose')])).toMatchObject({
      verdict: 'holds',
      mostStates: 4,
    });
    expect(await check(world, [...tosses, call('a', 'win'), call('a', 'lose')])).toMatchObject({
      verdict: 'fails',
      line: 4,
    });
    expect((await check(world, [...tosses, ...tosses, ...tosses])).mostStates).toBe(9);
  });

  test('past the limit, an event that no state allows proves nothing', async () => {
    const verdicts = await Promise.all(
      ['win', 'lose'].map(
        async (last) => (await check(world, [call('a', 'toss'), call('a', last)], { maxStates: 1 })).verdict,
      ),
    );
    expect(verdicts.sort()).toEqual(['holds', 'inconclusive']);
  });

  test('an observed value need not be among the guesses, but must keep the contract', async () => {
    const grow = (observe: object) => call('a', 'grow', [], { observe });
    expect((await check(world, [grow({ n: 570 }), grow({ n: 571 })])).verdict).toBe('holds');
    expect(await check(world, [grow({ n: 570 }), grow({ n: 570 })])).toMatchObject({ verdict: 'fails', line: 2 });
    expect((await check(world, [grow({ n: 570, 'b.n': 1 })])).verdict).toBe('fails');
    expect((await check(world, [grow({}), call('a', 'toss', [], { observe: { n: 570 } })])).verdict).toBe(
      'inconclusive',
    );
  });

  test('an object that a contract makes takes its id from the log', async () => {
    const events = [call('a', 'mint', [], { created: ['c 1'] }), call('c 1', 'toss', [], { observe: { n: 7 } })];
    expect((await check(world, events)).verdict).toBe('holds');
  });
});

test('an invariant on all instances is rechecked when one comes or goes', async () => {
  const world = worldOf(
    `model M class C operations make() begin new D end drop(d : D) begin destroy d end end class D end
    constraints context C inv few: D.allInstances->size() < 3`,
    objects("C('c')"),
  );
  const make = (id: string) => call('c', 'make', [], { created: [id] });
  expect(await check(world, [make('x'), make('y'), call('c', 'drop', ['x']), make('x'), make('z')])).toMatchObject({
    verdict: 'fails',
    line: 5,
  });
  expect(await check(world, [make('x'), call('c', 'drop', ['x']), call('c', 'drop', ['x'])])).toMatchObject({
    verdict: 'fails',
    line: 3,
  });
});

test.each([
  ['rooms', 'rooms-1'],
  ['bank', 'bank-4'],
])('on random walks of %s, it stops where a check of all constraints does', async (name, from) => {
  const world = reference(name, from);
  const plan = planSteps(world.model, world.start, {});
  let [seed, failures] = [7, 0];
  for (let walk = 0; walk < 25; walk++) {
    const state = world.start.clone();
    const events = [];
    let line: number | null = null;
    while (line === null && events.length < 60) {
      const steps = candidatesIn(plan, state, { alsoRefused: true });
      const step = steps[(seed = (seed * 48271) % 2147483647) % steps.length];
      if (step.kind !== 'call') continue;
      const mark = state.mark();
      const outcome = performStep(world.model, state, step);
      const created = state
        .changesSince(mark)
        .flatMap(({ object, field, after }) => (!field && after ? object.name : []));
      const refused = !outcome.ok && outcome.failure.kind === 'pre';
      events.push(call(step.self.name, step.operation.name, step.args.map(jsonOf), { refused, created }));
      if (!outcome.ok && !refused) line = events.length;
    }
    failures += Number(line !== null);
    expect((await check(world, events)).line).toBe(line);
  }
  expect(failures).toBeGreaterThan(0);
});
