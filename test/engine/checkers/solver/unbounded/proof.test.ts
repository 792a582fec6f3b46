import { expect, test } from 'vitest';
import { referenceText } from '../../explicit/worlds.ts';
import { faultsIn, proved } from '../solving.ts';

const slow = { timeout: 300_000 };
const unbounded = (text: string, options = {}, from?: string) => proved(text, { unbounded: true, ...options }, from);

const counter = (operations: string, invariant: string, attributes = 'n : Integer') =>
  `model M class A attributes ${attributes} operations ${operations} constraints inv i: ${invariant} end`;

test.each(['marriage-strong', 'semaphore', 'library', 'token', 'hotel'])(
  '%s is proved for any number',
  slow,
  (name) => {
    const result = unbounded(referenceText(`${name}.use`));
    expect(faultsIn(result)).toEqual([]);
    expect(result).toMatchObject({ verdict: 'holds', unbounded: true, scope: [], notes: [] });
  },
);

test('a counterexample is as small as can be, and a sum is kept by a transfer alone', slow, () => {
  const result = unbounded(referenceText('bank.use'), { operations: ['Account::transfer', 'Account::deposit'] });
  expect(faultsIn(result)).toEqual(['Account::deposit Account::conserved fails']);
  expect(result.snapshot?.match(/!new/g)).toHaveLength(1);
});

test('what breaks only in a crowd is not proved, unless a precondition counts', slow, () => {
  const club = (pre: string) =>
    counter(
      `join() begin self.member := true end ${pre}`,
      'A.allInstances->select(member)->size() <= 40',
      'member : Boolean',
    );
  const open = unbounded(club(''));
  expect(open.verdict).toBe('inconclusive');
  expect(open.table?.rows[0].cells.at(-1)).toMatchObject({ verdict: 'inconclusive', holdsInScope: true });
  expect(unbounded(club('pre: A.allInstances->select(member)->size() < 40')).verdict).toBe('holds');
});

test('rounds that depend on each other are not taken for independent', slow, () => {
  const loop = (value: string) =>
    counter(
      `step() begin for a in A.allInstances do a.n := ${value} end end post: A.allInstances->forAll(a | a.n <= a.n@pre + 1 or a.n <= self.n@pre + 1)`,
      'true',
    );
  expect(unbounded(loop('a.n + 1')).verdict).toBe('holds');
  expect(unbounded(loop('self.n + 1')).verdict).toBe('fails');
});

test('what is not covered is named, and is never said to hold', slow, () => {
  const result = unbounded(counter('once() begin while self.n = 0 do self.n := 1 end end', 'n >= 0'));
  expect(result.verdict).toBe('inconclusive');
  expect(result.notes.join()).toMatch(/model.use:1:\d+: .* a 'while' loop/);
});

test('what a call or the start leaves undefined may be undefined', slow, () => {
  const copy = 'copy() begin self.n := self.m * 0 end';
  const attributes = 'n : Integer m : Integer';
  expect(unbounded(counter(copy, 'n = 0', attributes)).verdict).toBe('holds');
  expect(unbounded(counter(`${copy} clear() begin self.m := null end`, 'n = 0', attributes)).verdict).toBe('fails');
  expect(unbounded(counter(copy, 'n = 0', attributes), {}, "!new A('a')\n!a.n := 0")).toMatchObject({
    verdict: 'fails',
    base: 'holds',
    undefinedIn: expect.arrayContaining(['A::m']) as unknown,
  });
});

test('a state machine restricts calls, and its states have invariants', slow, () => {
  const door = (body: string) => `model M class Door attributes keys : Integer init = 0
    operations lock() begin ${body} end unlock() begin self.keys := 0 end
    statemachines psm Life states s : initial open [keys = 0] shut [keys = 1]
      transitions s -> open { create } open -> shut { lock() } shut -> open { unlock() } end end`;
  expect(unbounded(door('self.keys := self.keys + 1')).verdict).toBe('holds');
  expect(faultsIn(unbounded(door('self.keys := self.keys + 2')))).toEqual(['Door::lock Door::Life::shut fails']);
});

test('a contract alone is proved where it can always be met', slow, () => {
  const contract = (pre: string) => counter(`take(k : Integer) pre: ${pre} post: n = n@pre - k`, 'n >= 0');
  expect(unbounded(contract('k <= n')).verdict).toBe('holds');
  expect(unbounded(contract('k <= n + 1')).verdict).toBe('fails');
});

test('an undefined item is of no kind that is selected', slow, () => {
  const property = 'Person.allInstances->including(null)->selectByKind(Person)->excludes(null)';
  expect(unbounded(referenceText('marriage.use'), { property }).verdict).toBe('holds');
});

test('a property', slow, () => {
  const verdictOf = (property: string) => unbounded(referenceText('marriage.use'), { property }).verdict;
  expect(verdictOf('Person.allInstances->forAll(p | p.wife->excludes(p))')).toBe('holds');
  expect(verdictOf('Person.allInstances->size() < 3')).toBe('fails');
  expect(verdictOf('Person.allInstances->size() < 30')).toBe('inconclusive');
});

test('the start state is the base case', slow, () => {
  const text = counter('up() begin self.n := self.n + 1 end', 'n > 0', 'n : Integer init = 0');
  expect(proved(text).base).toBeUndefined();
  expect(proved(text, {}, "!new A('a')")).toMatchObject({
    verdict: 'fails',
    base: 'fails',
    error: { failed: ['A::i'] },
  });
  expect(proved(text, {}, "!new A('a')\n!a.n := 1")).toMatchObject({ verdict: 'holds', base: 'holds' });
});

test('a Set of tuples over finite types needs no bound in a scope', slow, () => {
  const result = proved(referenceText('two-phase.use'), { scopes: ['Coordinator=1', 'Resource=0..2'] });
  expect(faultsIn(result)?.filter((each) => each.endsWith('inconclusive'))).toEqual([]);
  expect(result.notes.join()).toContain('may leave a part of network undefined');
});
