import { expect, test } from 'vitest';
import { highlightedSpans } from '../../../renderer/editor/language.ts';
import { withBreaks } from '../../../renderer/editor/line-breaks.ts';

test.each([
  ['Account.allInstances.balance->sum()', ['Account', '.allInstances', '.balance', '->sum()']],
  ['a.lastDay < b.firstDay', ['a.lastDay < b.firstDay']],
  ['1234567.5 + 1', ['1234567.5 + 1']],
])('%s may break as %j', (code, runs) => {
  expect(withBreaks(highlightedSpans(code)).map((run) => run.map(({ text }) => text).join(''))).toEqual(runs);
});
