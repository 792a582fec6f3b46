// Real Maude on the paper's experiments and on the small reference models.
import { expect, test } from 'vitest';
import type { Question } from '../../../../engine/checkers/explicit/data/question.ts';
import { exportMaude } from '../../../../engine/checkers/maude/translate.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { searchWithMaude } from '../../../../main/platform/maude-search.ts';
import { goal, oneToThree, reference, worldOf } from '../explicit/worlds.ts';
import { agreedAnswer, describeWithMaude, maudeOutput } from './maude.ts';

const error = (kind: 'pre' | 'post' | 'inv') => ({ target: { kind: 'error', error: kind } }) as const;
const couple = goal(
  'Person.allInstances->exists(p | Person.allInstances->exists(q | p.wife->includes(q) and q.husband->includes(p)))',
);
const single = reference('marriage', 'abc-single');

describeWithMaude("the paper's experiments", () => {
  const messages = ['cyd.marry(ada)', 'ada.marry(bob)', 'bob.divorce()'];
  const endState = snapshotScript(reference('marriage', 'ac-married-b-divorced').start);

  test.each<[string, Question, number]>([
    ['three given messages', { ...couple, messages }, 3],
    ['traces to a couple', { ...couple, traces: true, depth: 5 }, 292],
    ['traces that break a precondition', { ...error('pre'), traces: true, depth: 2 }, 48],
    ['no invariant breaks', error('inv'), 0],
    ['a given end state', { target: { kind: 'goalState', script: endState } }, 1],
    ['allowed states', { ...goal('true'), within: 'bob.civstat = #single' }, 3],
    [
      'allowed steps',
      {
        ...goal('true'),
        step: 'Person.allInstances->forAll(p | p.civstat@pre = #divorced implies p.civstat = #divorced)',
      },
      5,
    ],
  ])('%s', async (_, question, found) => expect(await agreedAnswer(single, question)).toMatchObject({ found }));

  test('never single again', async () => {
    const answer = await agreedAnswer(
      reference('marriage', 'ab-married-c-single'),
      goal('ada.civstat = single or bob.civstat = single'),
    );
    expect(answer).toMatchObject({ found: 0, states: 5, complete: true });
  });

  test('generated persons', async () => {
    const question = { ...couple, creations: ['Person=3'] };
    expect(await agreedAnswer(reference('marriage'), question)).toMatchObject({ states: 61, transitions: 178 });
    expect(await agreedAnswer(reference('marriage'), { ...question, traces: true, depth: 5 })).toMatchObject({
      found: 52,
    });
  });

  test('the exported search command finds the three solutions', () => {
    const output = maudeOutput(exportMaude(single.model, single.start, { ...couple, messages, solutions: 'all' }));
    expect(output.match(/^Solution \d/gm)).toHaveLength(3);
    expect(output).toMatch(/< ada : Person \| .*civstat : married/);
  });
});

describeWithMaude('the reference models', () => {
  test.each<[string, string, Question, number]>([
    ['marriage', 'marriage-3x3', {}, 272],
    ['marriage-strong', 'abc-single', {}, 8],
    ['library', 'library-3x2', {}, 2600],
    ['hanoi', 'hanoi-5', goal('c.discs->size() = 5'), 243],
    ['philosophers', 'philosophers-7', { target: { kind: 'deadlock' } }, 478],
    ['bank', 'bank-4', { domains: ['Integer=Set{3}'] }, 35],
    ['rooms', 'rooms-1', oneToThree, 64],
  ])('%s from %s', async (model, start, question, states) =>
    expect(await agreedAnswer(reference(model, start), question)).toMatchObject({ states, complete: true }),
  );
});

describeWithMaude('limits', () => {
  test('the exported command keeps to the depth', () => {
    const within = (depth: number) =>
      maudeOutput(exportMaude(single.model, single.start, { ...goal('true'), solutions: 'all', depth }));
    expect(within(1).match(/^Solution \d/gm)).toHaveLength(3);
    expect(within(0)).toContain('result Bool: true');
  });

  const { model, start } = reference('marriage', 'marriage-6x6');

  test.each<[Question, string]>([
    [{ depth: 1 }, 'depth'],
    [{ maxStates: 10 }, 'states'],
    [{ timeout: 0.2 }, 'time'],
  ])('a search that %o cuts short proves nothing', async (limit, stoppedBy) =>
    expect(await searchWithMaude(model, start, limit)).toMatchObject({
      verdict: 'inconclusive',
      complete: false,
      stoppedBy,
    }),
  );

  test('a search can be stopped', async () =>
    expect(await searchWithMaude(model, start, {}, AbortSignal.abort())).toMatchObject({
      verdict: 'inconclusive',
      stoppedBy: 'interrupt',
    }));

  test('a goal that cannot be evaluated leaves the question open', async () => {
    const answer = await searchWithMaude(
      single.model,
      single.start,
      goal('9007199254740991 + ada.wife->size() + 1 < 0'),
    );
    expect(answer).toMatchObject({ verdict: 'inconclusive', stoppedBy: 'unexplored' });
  });
});

describeWithMaude('temporal formulas', () => {
  const verdictsOf = ({ model, start }: typeof single, formulas: string[], fair = false) =>
    [...maudeOutput(exportMaude(model, start, {}, { formulas, fair })).matchAll(/^result \w+: (\w+)/gm)].map(
      ([, word]) => word,
    );

  test('hold, or have a counterexample', () => {
    const expected = {
      'always ({ada.civstat = #married} implies always {ada.civstat <> #single})': 'true',
      'G F {ada.civstat = #divorced}': 'true',
      'eventually always {ada.civstat = #married}': 'counterexample',
      '{bob.civstat = #single} until {bob.civstat = #married}': 'counterexample',
      '{ada.civstat = #married} release {bob.civstat <> #divorced}': 'true',
      'always (enabled(ada.divorce) or enabled(ada.marry))': 'true',
      'always not enabled(bob.marry(cyd))': 'true',
      'always not called(ada.marry(cyd))': 'counterexample',
      'always (called(Person::marry) implies next called(Person::divorce))': 'true',
      'forAll p : Person | eventually {p.civstat = #married}': 'counterexample',
    };
    expect(verdictsOf(single, Object.keys(expected))).toEqual(Object.values(expected));
  });

  test('fairness rules out runs that pass an operation over for ever', () => {
    const lamps = worldOf(
      'model Lamps class Lamp attributes on : Boolean init = false operations flip() begin self.on := not self.on end end',
      "!new Lamp('a')\n!new Lamp('b')",
    );
    const formula = 'forAll lamp : Lamp | always eventually {lamp.on}';
    expect([false, true].flatMap((fair) => verdictsOf(lamps, [formula], fair))).toEqual(['counterexample', 'true']);
  });

  test('a deadlock repeats for ever', () => {
    const formula = 'always eventually {Philosopher.allInstances->exists(phase = #eating)}';
    expect(verdictsOf(reference('philosophers', 'philosophers-3'), [formula])).toEqual(['counterexample']);
  });
});
