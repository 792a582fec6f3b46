import { describe, expect, test } from 'vitest';
import type { PerformOptions } from '../../../../engine/execution/runtime/perform.ts';
import { performText } from '../../../../engine/execution/script/replay.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { World } from '../../../support/scripting.ts';

const counters = () =>
  new World(`class Token end
    class Counter attributes n : Integer init = 0 next : Counter
    operations
      add(k : Integer) : Integer begin self.n := self.n + k; result := self.n end
        pre positive: k > 0  pre even: k.mod(2) = 0  post grown: n = n@pre + k and result = n
      relay(k : Integer) begin self.n := 1; self.add(k) end
      forward() begin self.next.add(2) end
      lie() begin self.n := 99 end post same: n = n@pre
      relayLie() begin self.lie() end
      climb(k : Integer) begin if k > 0 then self.climb(k - 1); self.n := self.n - 1 end end post: n = n@pre - k
      spin() begin while true do end end
      renew() begin destroy Token.allInstances; new Token end post: Token.allInstances->forAll(oclIsNew())
      half() : Integer = 10 div n  pre nonZero: n <> 0
      depth(k : Integer) : Integer = if k = 0 then 0 else 1 + depth(k - 1) endif  post: result = k
      guarded() begin end  pre halved: half() > 0  pre started: n > 0
      halve() begin self.n := self.half() end
      vague() post: n = n@pre + 3
    constraints inv small: n < 10 end
    class Strict < Counter operations add(k : Integer) : Integer begin result := 0 end end`).must(
    '!create c : Counter',
    '!create s : Strict',
  );

function perform(world: World, text: string, options?: PerformOptions) {
  return performText(world.model, world.state, { text }, options);
}

test.each([
  ['c.add(-1)', 'pre', ['positive', 'even'], ['c.add(-1)']],
  ['c.guarded()', 'pre', ['started'], ['c.guarded()']],
  ['c.lie()', 'post', ['same'], ['c.lie()']],
  ['c.relayLie()', 'post', ['same'], ['c.relayLie()', 'c.lie()']],
  ['s.add(2)', 'post', ['grown'], ['s.add(2)']],
  ['c.add(10)', 'inv', ['Counter::small'], []],
  ['c.relay(3)', 'runtime', ['even'], ['c.relay(3)', 'c.add(3)']],
  ['c.halve()', 'runtime', ['nonZero'], ['c.halve()']],
  ['c.forward()', 'runtime', [], ['c.forward()']],
  ['c.spin()', 'runtime', [], ['c.spin()']],
])('%s fails as %s, and changes nothing', (text, kind, failed, stack) => {
  const world = counters();
  const before = snapshotScript(world.state);
  expect(perform(world, text)).toMatchObject({ ok: false, failure: { kind, failed, stack } });
  expect(snapshotScript(world.state)).toBe(before);
});

test('a failure names the constraint, the object and the callers', () => {
  expect(counters().run('!c.relay(3)').message).toBe(
    'c.add(3): the precondition even does not hold. Call stack: c.relay(3).',
  );
});

test('a contract stands in for a missing body, in a step and in a script', () => {
  const world = counters();
  expect(perform(world, 'c.vague()').ok).toBe(true);
  expect(world.must('!c.vague()').value('c.n')).toBe('6');
});

test('a constraint can be switched off', () => {
  expect(perform(counters(), 'c.add(10)', { ignore: ['small'] })).toEqual({ ok: true, result: 10 });
});

test('recursion goes deep with a @pre for each call, and ends at the limit', () => {
  const world = counters().must('!c.climb(2000)');
  expect(world.value('Sequence{c.n, c.depth(500)}')).toBe('Sequence{-2000,500}');
  expect(world.run('!c.climb(9000)').message).toMatch(/nested more than 5,000 deep.* 4990 more calls/);
  expect(world.value('c.depth(-1)')).toMatch(/nested/);
  expect(world.value('c.depth(3)')).toBe('3');
});

test('a step takes the lowest free name, but not one that it freed', () => {
  const world = counters();
  const names = [1, 2, 3].map(() => perform(world, 'c.renew()').ok && world.value('Token.allInstances'));
  expect(names).toEqual(['Set{Token1}', 'Set{Token2}', 'Set{Token1}']);
});

test('a creation that breaks an invariant is refused', () => {
  expect(perform(counters(), "new Counter('Counter1'); Counter1.n := 10")).toMatchObject({
    failure: { kind: 'pre', failed: ['Counter::small'] },
  });
});

test('a recorder hears of nested calls, and sees the state of a failure', () => {
  const world = counters();
  const events: string[] = [];
  const record = {
    enter: ({ operation }: { operation: { name: string } }) => events.push(`enter ${operation.name}`),
    leave: (result: unknown) => events.push(`leave ${JSON.stringify(result)}`),
    fail: () => events.push(`fail at ${world.value('c.n')}`),
  };
  perform(world, 'c.relay(10)', { record });
  expect(events).toEqual(['enter relay', 'enter add', 'leave 11', 'leave undefined', 'fail at 11']);
});

test('a data type checks what it is built from', () => {
  const world = new World(
    'dataType Span operations Span(low : Integer, high : Integer) pre sorted: low <= high  width() : Integer = high - low end',
  );
  expect(world.value('Sequence{Span(2, 5), Span(2, 5).width(), Span(1, 1) = Span(1, 1)}')).toBe(
    'Sequence{Span{low=2, high=5},3,true}',
  );
  expect(world.value('Span(5, 2)')).toBe('Span(5,2): the precondition sorted does not hold.');
});

describe('a protocol state machine', () => {
  const door = () =>
    new World(`class Door attributes gap : Integer init = 0
      operations push(by : Integer) begin self.gap := self.gap + by end  shut() begin self.push(0 - self.gap) end  knock() begin end
      statemachines psm Life states start : initial  closed [gap = 0]  ajar [gap > 0 and gap < 5]  wide [gap >= 5 and gap < 9]
        transitions start -> closed { create }  closed -> ajar { [by > 0] push() }  closed -> wide { [by > 0] push() }  ajar -> closed { shut() }
      end end`).must('!create d : Door');

  test('refuses a call without a transition or with a false guard, and leaves other operations free', () => {
    for (const text of ['d.shut()', 'd.push(0)'])
      expect(perform(door(), text)).toMatchObject({ failure: { kind: 'pre', failed: ['Life'] } });
    expect(perform(door(), 'd.knock()').ok).toBe(true);
  });

  test('enters the state whose invariant holds, and ignores calls within a transition', () => {
    expect(door().must('!d.push(7)').value('d.oclIsInState(wide)')).toBe('true');
    expect(door().must('!d.push(2)', '!d.shut()').value('d.oclInState(closed)')).toBe('true');
  });

  test('reports a broken state invariant', () => {
    expect(door().must('!d.gap := 1').run('check').invariants).toMatchObject({ 'Door::Life::closed': false });
    expect(door().run('!d.push(20)').failure).toMatchObject({ kind: 'inv', failed: ['Door::Life::ajar'] });
  });
});
