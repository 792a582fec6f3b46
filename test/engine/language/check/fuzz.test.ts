import fc from 'fast-check';
import { expect, test } from 'vitest';
import { subexpressions } from '../../../../engine/language/model/walk.ts';
import { keywords } from '../../../../engine/language/syntax/names.ts';
import { analyseModel } from '../../../../engine/tools/assist/analysis.ts';
import { complete } from '../../../../engine/tools/assist/complete.ts';
import { hover } from '../../../../engine/tools/assist/hover.ts';
import { model as randomModel } from '../syntax/grammar.ts';
import { fileOf, firm } from './texts.ts';

/** Whatever the text: no exception, places within it, and a model exactly when there is no error. */
function survives(text, place) {
  const analysis = analyseModel(fileOf(text));
  const { diagnostics, loaded } = analysis;
  expect(diagnostics.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
  expect(loaded.model === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  const checked = loaded.model ? analysis.expressions.flatMap(subexpressions) : [];
  expect(checked.filter(({ type }) => type.kind === 'Error')).toEqual([]);
  const offset = place % (text.length + 1);
  expect(complete(analysis, offset).from).toBeLessThanOrEqual(offset);
  expect(hover(analysis, offset)?.start ?? 0).toBeLessThanOrEqual(offset);
}

const pieces = firm.split(/\b/);
const piece = fc.constantFrom(
  '',
  ...keywords,
  ...new Set(pieces),
  ...`( ) { } [ ] . -> | ; : :: := ' " @ # /*`.split(' '),
);
const damaged = fc
  .array(fc.tuple(fc.nat(pieces.length - 1), piece), { minLength: 1, maxLength: 4 })
  .map((changes) => changes.reduce((all, [index, text]) => all.with(index, ` ${text} `), pieces).join(''));

test.each([
  ['a damaged model', damaged, 300],
  ['a model cut short', fc.nat(firm.length).map((length) => firm.slice(0, length)), 200],
  ['a random model', randomModel, 100],
  [
    'a heap of words',
    fc.array(piece, { maxLength: 60, size: 'max' }).map((words) => `model M ${words.join(' ')}`),
    300,
  ],
  ['any characters', fc.string({ unit: 'binary' }), 200],
])('the checker and the editor services survive %s', (_, texts, numRuns) => {
  fc.assert(fc.property(texts, fc.nat(), survives), { seed: 1, numRuns });
});
