import { expect, test } from 'vitest';
import { exportMaude } from '../../../../engine/checkers/maude/translate.ts';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import { reference, type World, worldOf } from '../../checkers/explicit/worlds.ts';

function refusals({ model, start }: World, question = {}, options = {}): string[] {
  try {
    exportMaude(model, start, question, options);
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(
      ({ line, column, message }) => `${line}:${column} ${message.split(' is not translated')[0]}`,
    );
  }
}

test('every construct that is not translated to Maude is named at its place', () => {
  const world = worldOf(`model M
class A constraints
inv: '1.5'.toReal() > 1
inv: Set{1}->one(a, b | a = b)
inv: Set{1}->oclIsTypeOf(Set(Integer)) or 1 < *
inv: 'é'.size() = 1
end
class B < A end
association R between A [*] role x qualifier (n : Integer) A [*] role y end
association S between B [*] role u redefines x qualifier (n : Integer) B [*] role v end
dataType D operations D(n : Integer) constraints inv low: n < 3 end`);
  expect(refusals(world).sort()).toEqual([
    "11:54 'D::low', an invariant of a data type,",
    "3:6 'toReal' on String",
    "4:6 'one' with several variables",
    "5:47 The unlimited natural '*'",
    "5:6 'oclIsTypeOf' with the type Set(Integer)",
    "6:6 With text that is not ASCII, 'size'",
    "9:13 'R', a redefined or specialised association with a class, qualifiers or more than two ends,",
  ]);
});

test('an operation without a body is refused only where a step could call it', () => {
  expect(refusals(reference('marriage-contracts', 'abc-single'))).toEqual([
    "14:3 'Person::marry', an operation without a body,",
    "25:3 'Person::divorce', an operation without a body,",
  ]);
  const world = worldOf(
    'model M class A operations a() begin self.c() end b() begin end c() end class B operations d() end',
    "!new A('x')",
  );
  expect(refusals(world, { operations: ['A::b'] })).toEqual([]);
  expect(refusals(world, { operations: ['A::a'] })).toEqual(["1:65 'A::c', an operation without a body,"]);
});

test('fairness is refused where steps create the objects that it would be about', () =>
  expect(refusals(reference('rooms', 'rooms-1'), {}, { formulas: ['true'], fair: true })).toEqual(['1:1 Fairness']));
