import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wholeOf } from '../../../../engine/language/syntax/source.ts';
import {
  fillingOf,
  fillPattern,
  patternNames,
  patterns,
  readPattern,
} from '../../../../engine/questions/ltl/patterns.ts';
import { analyseFormula, completeFormula } from '../../../../engine/tools/assist/formula.ts';
import { renamingIn } from '../../../../engine/tools/edit/follow.ts';
import { rewriteFormula } from '../../../../engine/tools/edit/rewrite-formula.ts';
import { reference, referenceText } from '../explicit/worlds.ts';

const { model, start } = reference('marriage', 'abc-single');

const analyse = (text: string) =>
  analyseFormula(start, wholeOf({ path: '', text }), { object: (name) => start.find(name) });

describe('a formula in an editor', () => {
  test.each([
    ['alwys {true}', 0, "Did you mean 'always'?"],
    ['always ada.civstat = #single', 7, 'OCL goes between braces'],
    ['always {ada.civstate = #single}', 12, "Did you mean 'civstat'?"],
    ['always {ada.civstat', 7, "This '{' is not closed."],
    ['F called(Person.marry)', 9, "Write '::' after a class."],
    ['forAll p : Persn | true', 11, "Did you mean 'Person'?"],
    ['true until', 10, 'the formula ends'],
  ])('%s has its mistake marked', (text, place, words) => {
    expect(analyse(text).diagnostics).toMatchObject([{ start: place, message: expect.stringContaining(words) }]);
  });

  test.each([
    ['al^', 'always', 'endif'],
    ['{true} un^', 'until', 'endif'],
    ['forAll p : ^', 'Person', 'always'],
    ['forAll p : Person | always {p.^}', 'civstat', 'always'],
    ['forAll someone : Person | F called(^)', 'someone', 'always'],
    ['enabled(^)', 'Person', 'Set'],
    ['enabled(Person::^)', 'marry', 'civstat'],
    ['called(ada.^)', 'divorce', 'civstat'],
  ])('%s offers %s, and not %s', (text, offered, left) => {
    const labels = completeFormula(analyse(text.replace('^', '')), text.indexOf('^')).options.map(({ label }) => label);
    expect(labels).toContain(offered);
    expect(labels).not.toContain(left);
  });
});

describe('patterns', () => {
  test.each(patternNames)('%s is a formula, for one object or for each', (name) => {
    const conditions = ['p.wife = Set{ada} -- a remark', "'}' <> p.gender.toString()"];
    const formula = fillPattern(name, { conditions, each: { variable: 'p', className: 'Person' } });
    expect(analyse(formula).diagnostics).toEqual([]);
  });

  test('give back whatever is typed into their blanks', () => {
    const typed = fc
      .array(fc.constantFrom('{', '}', '{0}', '$&', '(', ')', ' ', '\n', '--', "'", 'a', 'until'))
      .map((parts) => parts.join(''));
    const each = fc.option(fc.record({ variable: fc.constantFrom('', 'p'), className: fc.constant('Person') }), {
      nil: undefined,
    });
    const property = fc.property(fc.constantFrom(...patternNames), typed, typed, each, (name, first, second, each) => {
      const filling = { conditions: [first, second].slice(0, patterns[name].blanks.length), each };
      expect(readPattern(name, fillPattern(name, filling))).toEqual(filling);
    });
    fc.assert(property, { seed: 1999, numRuns: 500 });
  });

  test('are recognised in a formula only where it is one', () => {
    expect(fillingOf('always ({a = Set{1}} implies eventually {b})')?.conditions).toEqual(['a = Set{1}', 'b']);
    expect(fillingOf('always {a} and always {b}')).toBeUndefined();
  });
});

test('a formula follows renames in the model, and keeps its own words', () => {
  const person = model.classes.get('Person')!;
  const newNames = new Map<object, string>([
    [person, 'Human'],
    [person.attributes.get('civstat')!, 'status'],
    [person.operations.get('marry')!, 'wed'],
  ]);
  const formula =
    "forAll p, q : Person | G (called(p.marry) or called(ada.marry(q)) or enabled(Person::marry) U {Set{p, q}.civstat->includes(ada.civstat) and 'civstat' <> ''})";
  expect(rewriteFormula(formula, referenceText('abc-single.soil'), renamingIn(model, newNames))).toBe(
    "forAll p, q : Human | G (called(p.wed) or called(ada.wed(q)) or enabled(Human::wed) U {Set{p, q}.status->includes(ada.status) and 'civstat' <> ''})",
  );
});
