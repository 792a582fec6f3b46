import { expect, test } from 'vitest';
import { loadModel } from '../../../engine/model/load.ts';
import { switchedOff, switchedOffConditions } from '../../../engine/questions/condition-switch.ts';

test('each switched-off condition is named once, where it is declared', () => {
  const text = `model M
    class A attributes n : Integer operations
      go() pre on: n > 0 pre off: ${switchedOff('n < 5')} post also: ${switchedOff('(n = 1) or (n = 2) -- why')}
    end
    class B < A end`;
  expect(switchedOffConditions(loadModel({ path: 'm.use', text }).model!)).toEqual(['A::go::off', 'A::go::also']);
});
