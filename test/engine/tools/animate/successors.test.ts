import { expect, test } from 'vitest';
import { traceScript } from '../../../../engine/execution/script/replay.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { Replayer } from '../../../../engine/tools/animate/replayer.ts';
import { waysOf } from '../../../../engine/tools/animate/successors.ts';
import { forksOf } from '../../../../engine/tools/view/branches.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { modelOf } from '../../../../main/host/models.ts';
import { snapshotOf } from '../../../../main/host/snapshots.ts';

const text = `model Coins class Coin
attributes n : Integer init = 0  heads : Boolean  worth : Integer init = 0
operations
  toss() post: heads = true or heads = false
  twice() begin self.toss(); self.n := self.n + 1 end
  raise() post: n = n@pre + 1
  both() begin self.raise(); self.toss() end
  price() post: worth * worth > 1 and worth * worth < 2000
  sell() begin self.price(); self.n := self.n + self.worth; self.worth := 0 end
end`;
const model = modelOf({ path: 'coins.use', text, imports: [] });
const script = (n: number) => `!new Coin('c')\n!c.n := ${n}`;
const stateWith = (n: number) => snapshotOf(model, script(n));
const ways = (call: string, ...domains: string[]) =>
  waysOf(planSteps(model, stateWith(0), { domains }), stateWith(0), call).steps;
const heads = (call: string) => ways(call).find(({ effect }) => effect?.includes('heads := true'))!;

test.each([
  ['a choice', heads('c.twice()'), ['c.heads := true', 'c.n := 11'], ['twice()', 'toss()']],
  [
    'an effect alone',
    { text: 'c.twice()', effect: 'c.heads := true; c.n := 1' },
    ['c.heads := true', 'c.n := 11'],
    ['twice()', 'toss()'],
  ],
  [
    'a contract that leaves no choice',
    heads('c.both()'),
    ['c.heads := true', 'c.n := 11'],
    ['both()', 'raise()', 'toss()'],
  ],
  ['such a contract alone', ways('c.raise()')[0], ['c.n := 11'], ['raise()']],
  ['a value from a domain', ways('c.sell()', 'Coin::worth=Set{37}')[0], ['c.n := 47'], ['sell()', 'price()']],
])('a step with %s is taken anew from another start', (_, step, assignments, calls) => {
  const replayer = new Replayer(stateWith(10));
  const [shown] = replayer.show([step]);
  expect(shown.events.flatMap((event) => (event.kind === 'call' ? event.label : []))).toEqual(calls);
  const exported = traceScript(model, { start: script(10), steps: replayer.asTaken([step]) });
  for (const state of [replayer.seek([step]).state, snapshotOf(model, exported)]) {
    for (const assignment of assignments) expect(snapshotScript(state)).toContain(assignment);
  }
});

test('an effect whose choices cannot be worked out is applied as it stands', () => {
  const { state } = new Replayer(stateWith(0)).seek([{ text: 'c.sell()', effect: 'c.n := 37' }]);
  expect(snapshotScript(state)).toContain('c.n := 37');
});

test('a call is not taken with other values than those that are given', () => {
  expect(ways('c.price()', 'Coin::worth=Set{7, 9}').map(({ effect }) => effect)).toEqual([
    'c.worth := 7',
    'c.worth := 9',
  ]);
  expect(() => ways('c.price()', 'Coin::worth=Set{99}')).toThrow('the contract cannot be met');
});

test('branches are labelled by what tells them apart', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ text: name }));
  const paths = [[a], [b, a, a], [b, a, c], [{ ...a, effect: 'x := 1' }]];
  expect(forksOf({ paths, active: 0 }).map(({ label }) => label)).toEqual(['b … 3 a', 'b … 3 c', 'a with x := 1']);
});
