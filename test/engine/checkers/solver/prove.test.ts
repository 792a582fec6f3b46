import { expect, test } from 'vitest';
import { referenceText } from '../explicit/worlds.ts';
import { faultsIn, proved } from './solving.ts';

const timeout = 120_000;
const persons = { scopes: ['Person=0..4'] };

test.each([
  ['marriage.use', ['Person::marry Person::wifeHusbandInverse fails']],
  ['marriage-strong.use', []],
  ['rooms.use', ['Room::cancel postconditions fails', 'Booking::extend Room::noOverlap fails']],
  ['library.use', []],
  [
    'bank.use',
    [
      'Account::withdraw Account::withinLimit fails',
      'Account::withdraw Account::conserved fails',
      'Account::deposit Account::conserved fails',
    ],
  ],
])('the table of %s', { timeout }, (file, faults) => expect(faultsIn(proved(referenceText(file)))).toEqual(faults));

test('the contracts of the paper can be met in every valid state', { timeout }, () =>
  expect(proved(referenceText('marriage-contracts.use'), persons).verdict).toBe('holds'),
);

const counter = (operations: string) =>
  `model M class C attributes n : Integer operations ${operations} constraints inv floor: n >= 0 end`;

test('a contract fails where no successor keeps the invariants', () => {
  const take = 'take(d : Integer) : Integer post taken: n = n@pre - d and result = n';
  expect(faultsIn(proved(counter(take)))).toEqual(['C::take postconditions fails', 'C::take C::floor fails']);
  expect(proved(counter(`${take} pre: d <= n`)).verdict).toBe('holds');
});

test('where a contract fails in one way, the other is not called proved', () => {
  const pre = 'pre: n = 0 or endless()';
  const text = counter(`endless() : Boolean = endless() take() ${pre} post: n = n@pre - 1`);
  const [runs, posts] = proved(text).table!.rows[0].cells.map(({ verdict }) => verdict);
  expect([runs, posts].sort()).toEqual(['fails', 'inconclusive']);
});

test('an invariant that cannot be followed to its end is kept by calls that write nothing that it reads', () => {
  const text = `model M class C attributes n : Integer m : Integer k : Integer
    operations deep(d : Integer) : Boolean = if d > 40 then m = 0 else d > n or deep(d + 1) endif
      other() begin self.k := 1 end  set() begin self.m := 1 end
    constraints inv: deep(0) end`;
  const { rows } = proved(text, { scopes: ['C=1'] }).table!;
  expect(rows.map(({ cells }) => cells[2].verdict === 'holds')).toEqual([true, false]);
});

test('a query that misses its postcondition fails the body that calls it', () =>
  expect(faultsIn(proved(counter('q() : Integer = n post: result <> 3  copy() begin self.n := self.q() end')))).toEqual(
    ['C::copy runs fails'],
  ));

test('a body may keep a log that nothing reads, and call an operation that changes nothing', () => {
  const logged = (onTell: string, onRun = '') => `model M class C attributes log : Sequence(Integer)
    operations run(n : Integer) begin self.log := self.log->append(n); self.tell(n) end ${onRun}
      tell(n : Integer) ${onTell} end`;
  expect(faultsIn(proved(logged('')))).toEqual([]);
  expect(faultsIn(proved(logged('pre: n <> 7')))).toEqual(['C::run runs fails']);
  expect(faultsIn(proved(logged('', 'post: n <> 7')))).toEqual(['C::run postconditions fails']);
  expect(proved(logged('pre: log->size() < 99')).verdict).toBe('inconclusive');
});

test('a loop is proved only if the solver can follow it to its end', () => {
  const drain = 'drain() begin while self.n > 0 do self.n := self.n - 1 end end post: n = 0';
  expect(proved(counter(`${drain} pre: n < 9`)).verdict).toBe('holds');
  expect(proved(counter(drain))).toMatchObject({
    verdict: 'inconclusive',
    notes: [expect.stringContaining('while loop')],
  });
});

test('an operation that is not covered leaves the others proved', () => {
  const result = proved(
    counter("odd() begin self.n := self.n.toString().split('1')->size() end up() begin self.n := self.n + 1 end"),
  );
  expect(result.table?.rows.map(({ cells }) => cells[0].verdict)).toEqual(['inconclusive', 'holds']);
  expect(result.notes).toEqual([expect.stringMatching(/^C::odd: .*:1:\d+: The solver does not cover 'split'/)]);
});

test('a proof says where it is empty, and where it leaves its own scope', () => {
  expect(proved(counter('never() begin end pre: n < 0')).notes).toEqual([
    'No valid state in this scope enables C::never.',
  ]);
  const forget = 'model M class C attributes n : Integer operations forget() begin self.n := null end end';
  expect(proved(forget).notes).toEqual([expect.stringContaining('may leave n undefined')]);
});

test('state machines enable calls, and their states have invariants', () => {
  const door = (locked: string) => `model M class Door attributes locked : Boolean init = false
    operations lock() begin self.locked := ${locked} end
    statemachines psm Life states s : initial open [not locked] shut [locked]
      transitions s -> open { create } open -> shut { lock() } end end`;
  expect(proved(door('not self.locked')).verdict).toBe('holds');
  expect(faultsIn(proved(door('false')))).toEqual(['Door::lock Door::Life::shut fails']);
});

test('link objects come and go with their links', () => {
  const jobs = (pre: string) => `model M class P operations
      join(f : F) begin insert (self, f) into Job end ${pre} post: f.p->includes(self)
      quit() begin destroy self.job end pre: job.isDefined post: f.isUndefined end
    class F end associationclass Job between P [*] F [0..1] end`;
  expect(faultsIn(proved(jobs('pre: self.f.isUndefined')))).toEqual([]);
  expect(faultsIn(proved(jobs('')))).toEqual(['P::join runs fails', 'P::join Job fails']);
});

test('invariants that follow from the others are listed, with what implies them', () => {
  const text =
    'model M class C attributes n : Integer constraints inv low: n < 9 inv high: n > 3 inv positive: n > 0 end';
  expect(proved(text, { independent: true })).toMatchObject({
    verdict: 'fails',
    invariants: [
      { name: 'C::low', verdict: 'independent' },
      { name: 'C::high', verdict: 'independent' },
      { name: 'C::positive', verdict: 'implied', impliedBy: ['C::high'] },
    ],
  });
});
