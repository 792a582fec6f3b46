import { describe, expect, test } from 'vitest';
import type { SearchHooks } from '../../../../engine/checkers/explicit/search.ts';
import { Automaton } from '../../../../engine/checkers/temporal/automaton.ts';
import { checkTemporal } from '../../../../engine/checkers/temporal/check.ts';
import { parseFormula } from '../../../../engine/checkers/temporal/parse.ts';
import type { TemporalQuestion } from '../../../../engine/checkers/temporal/question.ts';
import { optionText } from '../../../../engine/execution/domains/option-text.ts';
import { replay } from '../../../../engine/execution/script/replay.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import { lassoOf } from '../../../../engine/questions/ltl/lasso.ts';
import { describeTemporalVerdict, temporalWarnings } from '../../../../engine/questions/ltl/wording.ts';
import { counter } from '../explicit/models.ts';
import { objects, reference, type World, worldOf } from '../explicit/worlds.ts';

const abc = reference('marriage', 'abc-single');

const check = async (
  { model, start }: World,
  formula: string,
  options: Partial<TemporalQuestion> = {},
  hooks?: SearchHooks,
) => (await checkTemporal(model, start, { formula, ...options }, hooks)).result;

describe('a property that holds for want of its trigger', () => {
  test.each([
    ['always ({ada.wife->notEmpty()} implies eventually false)', [{ text: '{ada.wife->notEmpty()}', atStart: false }]],
    ['always (called(bob.marry(cyd)) implies false)', [{ text: 'called(bob.marry(cyd))', atStart: false }]],
    ['eventually {ada.wife->notEmpty()} implies false', [{ text: '{ada.wife->notEmpty()}', atStart: false }]],
    ['{ada.civstat = #married} implies false', [{ text: '{ada.civstat = #married}', atStart: true }]],
    ['always ({ada.civstat = #married} implies eventually {ada.civstat = #divorced})', []],
    ['forAll p : Person | always ({p.wife->notEmpty()} implies {p.gender = #male})', []],
  ])('%s', async (formula, vacuous) => {
    const result = await check(abc, formula);
    expect(result).toMatchObject({ verdict: 'holds', vacuous });
    expect(temporalWarnings(result)).toHaveLength(vacuous.length);
  });
});

test('errors are told beside the verdict, and a state that has only errors ahead stays for ever', async () => {
  const world = worldOf(
    'model M class C attributes n : Integer init = 0 operations up() begin self.n := self.n + 1 end constraints inv small: n < 2 end',
    objects("C('c')"),
  );
  const result = await check(world, 'eventually always ({c.n = 1} and enabled(c.up) and not called(c.up))');
  expect(result.verdict).toBe('holds');
  expect(temporalWarnings(result)).toEqual([expect.stringContaining('1 step broke an invariant')]);
});

test('an endless space can give a counterexample, but no proof', async () => {
  const found = await check(counter(), 'always {c.n <> 7}');
  expect(found).toMatchObject({ verdict: 'fails', ending: 'any', prefix: { length: 3 }, cycle: [], complete: false });
  expect(lassoOf(found)?.loopStart).toBeUndefined();
  const question = { formula: 'always {c.n >= 0}', maxStates: 500 };
  const cut = await check(counter(), question.formula, question);
  expect(cut).toMatchObject({ verdict: 'inconclusive', stoppedBy: 'states' });
  expect(describeTemporalVerdict(question, cut).detail).toContain('at the limit of 500 states');
  expect(await check(counter(), question.formula, {}, { signal: AbortSignal.abort() })).toMatchObject({
    verdict: 'inconclusive',
    stoppedBy: 'interrupt',
  });
});

test('a condition that cannot be evaluated makes the verdict inconclusive', async () => {
  const world = worldOf('model M class C operations loop() : Boolean = self.loop() end', objects("C('c')"));
  expect(await check(world, 'always not {c.loop()}')).toMatchObject({
    verdict: 'inconclusive',
    notes: [expect.stringContaining('could not be evaluated')],
  });
});

test('an atom about calls that are not tried is pointed out', async () => {
  const { verdict, notes } = await check(abc, 'always not called(ada.divorce) and enabled(ada.marry)', {
    operations: ['Person::marry'],
  });
  expect({ verdict, notes }).toEqual({
    verdict: 'holds',
    notes: [expect.stringContaining('called(ada.divorce) is never true')],
  });
});

test('many assumptions of recurrence make a small automaton', () => {
  const { model, start } = reference('marriage', 'marriage-8x8');
  const text = optionText('formula', 'forAll p : Person | always eventually called(p.marry)');
  const automaton = new Automaton(parseFormula(planSteps(model, start, {}), text), true);
  const targets = [false, true].flatMap((isTrue) =>
    automaton.transitions(automaton.initial, () => isTrue).map(({ target }) => target),
  );
  expect(new Set(targets).size).toBe(1);
});

test('given calls are used up, and then the last state stays', async () => {
  const messages = ['ada.marry(bob)', 'ada.divorce()'];
  expect(await check(abc, 'always eventually enabled(Person::marry)', { messages })).toMatchObject({
    prefix: messages,
    ending: 'stuck',
  });
});

test('objects that steps create can be named, and are treated fairly', async () => {
  const world = worldOf(
    'model M class C attributes done : Boolean init = false operations finish() begin self.done := true end pre: not done idle() begin end end',
  );
  const formula = 'always (enabled(C2.finish) implies eventually {C2.done})';
  expect(await check(world, formula, { creations: ['C=2'] })).toMatchObject({ verdict: 'fails', ending: 'cycle' });
  expect(await check(world, formula, { creations: ['C=2'], fair: true })).toMatchObject({
    verdict: 'holds',
    vacuous: [],
  });
});

test('a lasso through calls without a body keeps the effect that each had', async () => {
  const world = worldOf(
    'model M enum Face {one, two, three} class Die attributes face : Face init = #one operations roll() post: face <> face@pre end',
    objects("Die('d')"),
  );
  const result = await check(world, 'eventually {d.face = #two}', { fair: true });
  const { steps } = lassoOf(result)!;
  expect(steps.map(({ effect }) => effect)).toEqual(['d.face := Face::three', 'd.face := Face::one']);
  expect(replay(world.model, world.start, steps).failure).toBeUndefined();
});

test('the timeline gets each subformula once, the conditions first', async () => {
  const result = await check(
    abc,
    'eventually {bob.civstat = #married} implies (not {bob.civstat = #married} until false)',
  );
  expect(lassoOf(result)?.rows.map(({ label }) => label)).toEqual([
    '{bob.civstat = #married}',
    'false',
    'not {bob.civstat = #married}',
    'eventually {bob.civstat = #married}',
    'not {bob.civstat = #married} until false',
    'eventually {bob.civstat = #married} implies (not {bob.civstat = #married} until false)',
  ]);
});
