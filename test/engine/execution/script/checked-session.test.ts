import { expect, test } from 'vitest';
import { World } from '../../../support/scripting.ts';

const world = () =>
  new World('class C attributes n : Integer init = 0 operations swing() constraints inv up: n >= 0 end', {
    invariants: true,
  }).must("!new C('c')");

test('a command that breaks an invariant fails, and changes nothing', () => {
  const checked = world();
  expect(checked.run('!c.n := -1').failure?.failed).toEqual(['C::up']);
  expect(checked.value('c.n')).toBe('0');
});

test('within an open call, the invariants wait for its end', () => {
  const script = (last: number) => `!openter c swing()\n!c.n := -1\n!c.n := ${last}\n!opexit`;
  expect(
    world()
      .all(script(1))
      .map(({ ok }) => ok),
  ).toEqual([true, true, true, true]);
  expect(
    world()
      .all(script(-2))
      .map(({ ok }) => ok),
  ).toEqual([true, true, true, false]);
});
