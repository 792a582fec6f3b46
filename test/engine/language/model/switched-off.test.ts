import { expect, test } from 'vitest';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { switchedOff, switchedOffInText } from '../../../../engine/language/model/switched-off.ts';
import { switchedOffBody } from '../../../../engine/language/syntax/switched-off-body.ts';

const text = `model M
  class A attributes n : Integer operations
    go() ${switchedOffBody('begin self.n := 1 end')}
      pre on: n > 0 pre off: ${switchedOff('n < 5')} post also: ${switchedOff('(n = 1) or (n = 2) -- why')}
    stop() /* begin self.n := 0 end */
    half() : Real = n / 2 pre even: ${switchedOff('n.mod(2) = 0')}
  end
  class B < A end`;
const model = loadModel({ path: 'm.use', text }).model!;

test('each switched-off condition and body is named once, where it is declared', () => {
  expect(switchedOffInText(model)).toEqual({
    conditions: ['A::go::off', 'A::go::also', 'A::half::even'],
    bodies: ['A::go'],
  });
});

test('only the contracts of queries bear on a question without calls', () => {
  expect(switchedOffInText(model, 'states')).toEqual({ conditions: ['A::half::even'], bodies: [] });
});
