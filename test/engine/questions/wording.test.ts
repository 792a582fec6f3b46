import { expect, test } from 'vitest';
import type { Question } from '../../../engine/checkers/explicit/data/question.ts';
import { describeErrors } from '../../../engine/questions/common/wording.ts';
import { describeVerdict } from '../../../engine/questions/search/wording.ts';
import { ask, couple, goal, reference } from '../checkers/explicit/worlds.ts';

const verdictOn = async (question: Question, world = reference('marriage', 'abc-single')) =>
  describeVerdict(question, await ask(world, question));

test('a complete search says that something never happens', async () => {
  expect(await verdictOn({ target: { kind: 'error', error: 'inv' } })).toMatchObject({
    headline: 'No invariant or multiplicity can break',
    detail: 'The search is complete: it covered 8 states.',
  });
});

test('a search that a limit ended claims nothing about the rest', async () => {
  expect(await verdictOn({ depth: 1 })).toMatchObject({
    headline: 'No step ended in an error in the part that was searched',
    detail: 'The search ended after 3 states, at the limit of 1 step. Nothing is shown about the rest.',
  });
});

test('what was found is counted as traces or as states', async () => {
  const traces = await verdictOn({ ...goal(couple), traces: true, solutions: 36 });
  expect(traces.headline).toBe('The goal can be reached');
  expect(traces.detail).toMatch(
    /^Found 36 traces \(there may be more\); the shortest has 1 step\. .* once it had the solutions asked for\.$/,
  );
  expect((await verdictOn(goal('true'))).detail).toMatch(
    /^Found 1 such state \(there may be more\), beginning with the start state itself/,
  );
});

test('the bounds name every restriction, and the values that Clew guessed', async () => {
  const question = { operations: ['Account::deposit'], within: 'a1.balance < 9', ignore: ['conserved'], depth: 1 };
  const { bounds } = await verdictOn(question, reference('bank', 'bank-4'));
  expect(bounds).toEqual([
    { label: 'Only these operations', code: 'Account::deposit' },
    { label: 'Only states where', code: 'a1.balance < 9' },
    { label: 'Guessed', code: 'Account::deposit::amount' },
    { label: 'Values of Integer, guessed by Clew', code: expect.stringMatching(/^Set\{/) },
    { label: 'Switched off', code: 'Account::conserved' },
  ]);
});

test('errors met on the way are told apart', () => {
  expect(describeErrors({ post: 0, inv: 0, runtime: 0 })).toBeUndefined();
  expect(describeErrors({ post: 1, inv: 0, runtime: 1200 })).toBe(
    '1 step broke a postcondition; 1,200 steps failed inside a body.',
  );
});
