import { expect, test } from 'vitest';
import { readSwitch, switchedOff } from '../../../../engine/language/model/switched-off.ts';
import { indentedLike, withoutIndent } from '../../../../renderer/model/constraints/constraint-text.ts';

test.each(['a implies b', "name = ')'", '(a) or (b)', 'a -- why )\nand b', 'a -- why'])(
  'switching off %j keeps its text',
  (expression) => expect(readSwitch(switchedOff(expression))).toEqual({ expression, isOn: false }),
);

test('a condition that only begins like a switched-off one is left whole', () => {
  expect(readSwitch('true or (a) implies (b)')).toEqual({ expression: 'true or (a) implies (b)', isOn: true });
});

test('later lines lose the indentation that they share', () => {
  expect(withoutIndent('begin\n      a;\n\n      b\n    end')).toBe('begin\n  a;\n\n  b\nend');
  expect(withoutIndent('a')).toBe('a');
});

test('edited code gets that indentation back', () => {
  const old = 'a and\n\t\tb and\n\t\t\tc';
  expect(indentedLike(old, `${withoutIndent(old)}\n\nor d`)).toBe(`${old}\n\n\t\tor d`);
});
