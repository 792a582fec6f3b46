import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomWalk } from '../../../../engine/checkers/explicit/walk.ts';
import { listCalls } from '../../../../engine/execution/steps/calls.ts';
import { candidatesIn } from '../../../../engine/execution/steps/candidates.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { sourcesOf } from '../../../../engine/execution/steps/sources.ts';
import { explore, reference, type World, worldOf } from '../../checkers/explicit/worlds.ts';

const gate = (parameters: string, condition: string) =>
  worldOf(
    `model M
    enum Colour {red, blue}
    dataType Span operations Span(low : Integer, high : Integer) pre: low < high
      width() : Integer = high - low end
    class A attributes
      x : Integer  unset : Integer  rate : Real  on : Boolean  pool : Set(Integer)  queue : Sequence(Integer)
      mail : Set(Tuple(k : Integer, colour : Colour))  done : Boolean init = false
    operations
      fits(v : Integer) : Boolean = x - 2 < v and v <= x
      under(v : Integer, top : Integer) : Boolean = top > 0 and (v = top or under(v, top - 1))
      take(${parameters}) begin self.done := true end pre: ${condition}
    end`,
    `!new A('a')\n!a.x := 7\n!a.rate := 1.5\n!a.on := true\n!a.pool := Set{-3, 4, 9}\n!a.queue := Sequence{5, 5, 11}
     !a.mail := Set{Tuple{k = 6, colour = Colour::red}, Tuple{k = 8, colour = Colour::blue}}`,
  );

function enabledIn({ model, start }: World, domains: string[] = []) {
  const plan = planSteps(model, start, { domains });
  const marks = new Set<string>();
  candidatesIn(plan, start, { marks });
  const calls = listCalls(plan, start).flatMap(({ call, enabled }) => (enabled ? call.slice('a.take'.length) : []));
  return { calls: calls.sort(), isGuessed: sourcesOf(plan, marks).isGuessed };
}

describe('arguments are derived', () => {
  test.each([
    ['m : Integer', 'fits(m)', '(6) (7)'],
    ['m : Integer', 'under(m, 2)', '(1) (2)'],
    ['m : Integer', '2 * m + 1 = x', '(3)'],
    ['m : Integer', 'm = rate * 2', '(3)'],
    ['m : Integer', 'm = unset', '(null)'],
    ['m : Integer', 'm > 0 and m < unset', ''],
    ['m : Integer', '(m - x).abs() < 2', '(6) (7) (8)'],
    ['m : Integer', 'm >= 0 and m * rate <= 3', '(0) (1) (2)'],
    ['m : Integer', 'let d = m - x in d > 0 and not (d >= 2)', '(8)'],
    ['m : Integer', 'if on then m = 1 else m > 0 endif', '(1)'],
    ['m : Integer', 'pool->select(p | p = m)->size() = 1', '(-3) (4) (9)'],
    ['m : Integer', 'mail->any(t | t.k = m).isDefined', '(6) (8)'],
    ['m : Integer', 'm > 8 and not pool->exists(p | p + 14 <= m)', '(10) (9)'],
    ['m : Integer, n : Integer', '1 <= m and m < n and n <= 3', '(1,2) (1,3) (2,3)'],
    ['m : Integer, n : Integer', 'm >= 0 and n >= 0 and m + n = 1', '(0,1) (1,0)'],
    ['m : Integer, i : Integer', 'Set{2..queue->size()}->includes(i) and m = queue->at(i)', '(11,3) (5,2)'],
    ['t : Tuple(k : Integer, b : Boolean)', 't.k = x', '(Tuple{b=false,k=7}) (Tuple{b=true,k=7})'],
    ['s : Span', 's.low = x and s.width() <= 2', '(Span(7,8)) (Span(7,9))'],
    ['s : Set(Integer)', 's->forAll(v | fits(v)) and s->notEmpty()', '(Set{6,7}) (Set{6}) (Set{7})'],
    ['s : Sequence(Boolean)', 's->size() = 1', '(Sequence{false}) (Sequence{true})'],
    ['s : Set(Colour)', 'true', '(Set{Colour::blue,Colour::red}) (Set{Colour::blue}) (Set{Colour::red}) (Set{})'],
  ])('for %s from %s', (parameters, condition, calls) =>
    expect(enabledIn(gate(parameters, condition))).toEqual({
      calls: calls.split(' ').filter(Boolean),
      isGuessed: false,
    }),
  );

  test('from the guard of a transition', async () => {
    const world = worldOf(
      `model M class Safe operations open(code : Integer) begin end
       statemachines psm Lock states s : initial shut opened transitions s -> shut { create } shut -> opened { [code = 4711] open() } end end`,
      "!new Safe('s')",
    );
    expect(await explore(world)).toMatchObject({ states: 2, transitions: 1, caveats: [] });
  });

  test('for an operation without a body, and in a random walk', async () => {
    const { model, start } = worldOf(
      'model M class C attributes n : Integer init = 40 operations go(m : Integer) pre: m = n + 1 post: n = m end',
      "!new C('c')",
    );
    const walk = randomWalk(planSteps(model, start, {}), start, { steps: 2, seed: 1 });
    expect(walk.map(({ text }) => text)).toEqual(['c.go(41)', 'c.go(42)']);
  });

  test.each([
    ['ring', 'ring-6', { states: 20160, transitions: 96408 }],
    ['paxos', 'paxos-2', { states: 3921, transitions: 23466 }],
  ])('in %s', async (model, start, counts) =>
    expect(await explore(reference(model, start))).toMatchObject({ ...counts, caveats: [] }),
  );
});

const { condition } = fc.letrec<{ number: string; condition: string }>((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('m', 'm', 'n', 'n', 'x', '2', '(-3)', 'rate', 'unset', 'queue->size()'),
    fc.tuple(tie('number'), fc.constantFrom('+', '-', '*', '/'), tie('number')).map((parts) => `(${parts.join(' ')})`),
    fc.constantFrom(
      '(-m)',
      'm.abs()',
      '(n div 2)',
      'm.mod(3)',
      '(if on then m else n endif)',
      '(if n > 0 then m else 4 endif)',
    ),
  ),
  condition: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(tie('number'), fc.constantFrom('=', '=', '<', '<=', '>', '>=', '<>'), tie('number'))
      .map((parts) => parts.join(' ')),
    fc
      .tuple(
        fc.constantFrom(
          ...['pool->includes(#)', 'queue->excludes(#)', 'mail->exists(t | t.k = #)', 'pool->forAll(p | p > #)'],
          ...['pool->one(p | p = #)', 'pool->reject(p | p <> #)->notEmpty()', 'queue->count(#) > 1', '(#).isUndefined'],
          ...['mail->collect(t | t.k + n)->includes(#)', 'Set{n..x}->includes(#)', 'pool->includesAll(Set{#, n})'],
          ...['fits((#).floor())', '(let v = # in v < 5 and v > -5)', 'on', 'pool->select(p | p = #)->size() <> 0'],
        ),
        tie('number'),
      )
      .map(([form, number]) => form.replace('#', number)),
    fc
      .tuple(tie('condition'), fc.constantFrom('and', 'and', 'and', 'or', 'implies', 'xor'), tie('condition'))
      .map(([a, connective, b]) => `(${a}) ${connective} (${b})`),
    tie('condition').map((inner) => `not (${inner})`),
  ),
}));

test('derived arguments leave out no call that brute force finds', { timeout: 600_000 }, () => {
  const bounds = fc.constantFrom('Set{-2..3}->includes(n)', 'n.abs() < 3 and m > -9', 'n = 1 and m.abs() < 12');
  const count = 400 * Number(process.env.CLEW_SEARCH_ROUNDS ?? 1);
  let exact = 0;
  for (const [first, second] of fc.sample(fc.tuple(bounds, condition), { seed: 13, numRuns: count })) {
    const world = gate('m : Integer, n : Integer', `(${second}) and ${first}`);
    const { calls, isGuessed } = enabledIn(world);
    if (isGuessed) continue;
    exact += Number(calls.length > 0);
    const all = enabledIn(world, ['A::take::m=Set{-40..40}', 'A::take::n=Set{-3..4}']).calls;
    expect(calls, `${second} and ${first}`).toEqual(expect.arrayContaining(all));
  }
  expect(exact).toBeGreaterThan(count / 5);
});

describe('a domain', () => {
  test('may read self and earlier parameters', () => {
    const domains = ['A::take::m=Set{x, 1}', 'A::take::n=m + self.x'];
    expect(enabledIn(gate('m : Integer, n : Integer', 'true'), domains).calls).toEqual(['(1,8)', '(7,14)']);
  });

  test.each(['Integer=a.pool->select(false)', 'A::take::m=self.pool->select(false)'])(
    'that is always empty gets a warning: %s',
    async (domain) =>
      expect((await explore(gate('m : Integer', 'true'), { domains: [domain] })).notes).toEqual([
        expect.stringMatching(/domain of .* empty/),
      ]),
  );

  test('that fails is bad input', () =>
    expect(explore(gate('m : Integer', 'true'), { domains: ['A::take::m=x * 9007199254740991'] })).rejects.toThrow(
      /overflow/,
    ));
});
