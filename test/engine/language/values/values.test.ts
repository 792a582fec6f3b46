import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../../engine/execution/runtime/evaluate.ts';
import { checkExpression } from '../../../../engine/language/check/check.ts';
import { ValueSet } from '../../../../engine/language/library/value-set.ts';
import type { Value } from '../../../../engine/language/model/value.ts';
import { collectionOf, includes, including } from '../../../../engine/language/values/collection.ts';
import { compareValues, equalValues } from '../../../../engine/language/values/compare.ts';
import { realOf } from '../../../../engine/language/values/number.ts';
import { printValue, valueAsOcl } from '../../../../engine/language/values/print.ts';
import { World } from '../../../support/scripting.ts';

const names = ['a', 'b', 'two words', 'end', 'self', 'Thing', 'Set', 'red', 'größe', '1st', 'new'];
const world = new World('enum Colour {red, blue} class Thing end').must(
  ...names.map((name) => `!new Thing('${name}')`),
);
const { model, state } = world;

const kinds = fc.constantFrom('Set', 'OrderedSet', 'Bag', 'Sequence');
const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom<Value>(null, true, false, ...state.objects(), ...model.enumerations.get('Colour')!.literals),
    fc.integer({ min: -3, max: 3 }),
    fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double()).map(realOf),
    fc.string({
      unit: fc.oneof(
        fc.constantFrom("'", '\\', '\n', '\r', '\0', '’', '\u00a0', '\ud800', '-'),
        fc.string({ unit: 'binary', maxLength: 1 }),
      ),
      maxLength: 3,
    }),
    fc.tuple(kinds, fc.array(tie('value'), { maxLength: 3 })).map(([kind, items]) => collectionOf(kind, items)),
    fc.tuple(tie('value'), tie('value')).map((values): Value => ({ kind: 'tuple', names: ['x', 'y'], values })),
  ),
}));
const seeded = { seed: 1, numRuns: 500 };

test('the order is total, and agrees with both kinds of equality', () => {
  fc.assert(
    fc.property(fc.array(value, { minLength: 2, maxLength: 8 }), (values) => {
      const sorted = values.toSorted(compareValues);
      const set = new ValueSet();
      for (const [index, a] of sorted.entries()) {
        for (const b of sorted.slice(index)) {
          expect(compareValues(a, b)).toBeLessThanOrEqual(0);
          expect(compareValues(b, a)).toBeGreaterThanOrEqual(0);
          expect(equalValues(a, b)).toBe(compareValues(a, b) === 0);
          expect(set.numberOf(a) === set.numberOf(b)).toBe(equalValues(a, b));
        }
      }
    }),
    seeded,
  );
});

test('a collection is the same whether it is built at once or item by item', () => {
  fc.assert(
    fc.property(kinds, fc.array(value, { maxLength: 48, size: 'max' }), value, (kind, items, probe) => {
      const grown = items.reduce(
        (collection: ReturnType<typeof including>, item) => including(collection, item),
        collectionOf(kind, []),
      );
      expect(equalValues(grown, collectionOf(kind, items))).toBe(true);
      expect(includes(grown, probe)).toBe(items.some((item) => equalValues(item, probe)));
    }),
    { ...seeded, numRuns: 200 },
  );
});

test('a value written as OCL evaluates to itself', () => {
  fc.assert(
    fc.property(value, (original) => {
      const text = valueAsOcl(original);
      const { expression, diagnostics } = checkExpression(
        model,
        { path: 'value', text },
        { object: (name) => state.find(name) },
      );
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(valueAsOcl(evaluate(expression!, { state }))).toBe(text);
      expect(text).not.toMatch(/[\r\n]/);
    }),
    seeded,
  );
});

test.each([
  [2, '2.0'],
  [-0, '0.0'],
  [0.001, '0.001'],
  [0.00025, '2.5E-4'],
  [9999999, '9999999.0'],
  [1e7, '1.0E7'],
  [Infinity, 'null'],
])('the Real %d prints as %s', (number, text) => expect(printValue(realOf(number))).toBe(text));
