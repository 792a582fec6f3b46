import { expect, test } from 'vitest';
import { type Formula, matchesCall, subformulas } from '../../../../engine/checkers/temporal/formula.ts';
import { parseFormula } from '../../../../engine/checkers/temporal/parse.ts';
import { optionText } from '../../../../engine/execution/domains/option-text.ts';
import { candidatesIn, labelOf } from '../../../../engine/execution/steps/candidates.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { InputError, textOf } from '../../../../engine/language/syntax/source.ts';
import { reference } from '../explicit/worlds.ts';

const { model, start } = reference('marriage', 'abc-single');
const plan = planSteps(model, start, {});
const parse = (text: string, within = plan) => parseFormula(within, optionText('formula', text));

function shape(formula: Formula): string {
  if (formula.kind === 'forAll')
    return `[${formula.instances.map((each) => `${each.object.name}: ${shape(each.formula)}`).join(', ')}]`;
  if ('operand' in formula) return `(${formula.kind} ${shape(formula.operand)})`;
  return 'left' in formula ? `(${shape(formula.left)} ${formula.kind} ${shape(formula.right)})` : textOf(formula.range);
}

test.each([
  ['G F true', '(always (eventually true))'],
  ['GF true', '(always (eventually true))'],
  ['[]<>true -> !true && false || true', '((always (eventually true)) implies (((not true) and false) or true))'],
  ['□(~true \\/ ◇{ada.wife->size() <> 1})', '(always ((not true) or (eventually {ada.wife->size() <> 1})))'],
  ['not true U X false R true', '((not true) until ((next false) release true))'],
  ['true or false and true until false', '(true or (false and (true until false)))'],
  ['true implies false implies true or false', '(true implies (false implies (true or false)))'],
  ['(true or false) and always true', '((true or false) and (always true))'],
  ["{ada.wife = Set{bob} or 'a}' = ''} and true", "({ada.wife = Set{bob} or 'a}' = ''} and true)"],
  ['forAll p : Person | true or false', '[ada: (true or false), bob: (true or false), cyd: (true or false)]'],
])('%s is read as %s', (text, expected) => expect(shape(parse(text))).toBe(expected));

test.each([
  ['Person::divorce', ['ada.divorce()', 'bob.divorce()', 'cyd.divorce()']],
  ['bob.marry', ['bob.marry(ada)', 'bob.marry(bob)', 'bob.marry(cyd)']],
  ['bob.marry(ada)', ['bob.marry(ada)']],
])('enabled(%s) covers its calls', (calls, expected) => {
  const formula = parse(`enabled(${calls})`);
  const covered = candidatesIn(plan, start).filter(
    (step) => formula.kind === 'enabled' && matchesCall(formula.calls, step),
  );
  expect(covered.map(labelOf)).toEqual(expected);
});

test('the variables of forAll stand for objects, in calls too', () => {
  const atoms = subformulas(parse('forAll p, q : Person | called(p.marry(q))')).flatMap((each) =>
    each.kind === 'called' && each.calls.kind === 'call' ? labelOf(each.calls.step) : [],
  );
  expect(new Set(atoms).size).toBe(9);
  expect(atoms).toContain('cyd.marry(ada)');
});

function mistakeIn(text: string, within = plan): string {
  try {
    return `accepted as ${parse(text, within).kind}`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.diagnostics[0].column}: ${error.message}`;
  }
}

test.each([
  ['', /^1: Expected a formula, but the formula ends/],
  ['allways true', /^1: .*Did you mean 'always'/],
  ['always ada.civstat = #single', /^8: .*OCL goes between braces/],
  ['always {ada.civstat', /^8: This '\{' is not closed/],
  ['always {ada.age > 1}', /^13: .*'age'/],
  ['always {1 + 1}', /^9: .*Boolean/],
  ['(true', /^6: Expected '\)'/],
  ['true true', /^6: Expected 'and'/],
  ['enabled(dan.marry)', /^9: There is no object 'dan'/],
  ['enabled(Person.marry)', /^9: .*Write '::' after a class/],
  ['called(ada.mary)', /^12: .*Did you mean 'marry'/],
  ['forAll p : Persons | true', /^12: There is no class 'Persons'/],
  [`${'('.repeat(5000)}true`, /nested too deeply/],
  ['forAll a, b, c, d, e, f, g, h, i : Person | true', /more than 10000 atoms/],
])('the mistake in formula %# is reported at its place', (text, message) => expect(mistakeIn(text)).toMatch(message));

test('the body of a forAll over no objects is still checked', () => {
  const empty = reference('marriage');
  const within = planSteps(empty.model, empty.start, {});
  expect(shape(parse('forAll p : Person | {p.wife->isEmpty()}', within))).toBe('[]');
  expect(mistakeIn('forAll p : Person | {p.age > 1}', within)).toMatch(/'age'/);
});
