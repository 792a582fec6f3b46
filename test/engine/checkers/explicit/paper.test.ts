// The experiments of Durán, Gogolla and Roldán (AMMSE 2011).
import { expect, test } from 'vitest';
import { callsIn, checkSnapshot, replay, type SearchResult } from '../../../../engine/index.ts';
import { ask, couple, explore, goal, reference, referenceText } from './worlds.ts';

const single = reference('marriage', 'abc-single');
const married = reference('marriage', 'ab-married-c-single');
const traces = { traces: true, show: 'all' } as const;

function countsByLength({ solutions }: SearchResult) {
  const counts: Record<number, number> = {};
  for (const { steps } of solutions) counts[steps.length] = (counts[steps.length] ?? 0) + 1;
  return counts;
}

test('1: the invariants hold, and cyd can marry ada only while she is free', () => {
  expect(Object.values(checkSnapshot(single.start).invariants)).toEqual([true, true, true, true, true]);
  const wedding = [{ text: 'cyd.marry(ada)' }];
  expect(replay(single.model, single.start, wedding).performed).toBe(1);
  expect(replay(married.model, married.start, wedding).failure).toMatchObject({
    kind: 'pre',
    failed: ['aSpouseUnmarried'],
  });
});

test('2: the valid calls', () => {
  const calls = callsIn(single.start);
  expect(calls.filter(({ enabled }) => enabled).map(({ call }) => call)).toEqual([
    'ada.marry(bob)',
    'ada.marry(cyd)',
    'bob.marry(ada)',
    'cyd.marry(ada)',
  ]);
  expect(calls.find(({ call }) => call === 'bob.marry(cyd)')?.failed).toEqual(['differentGenders']);
});

test('3: three messages give three traces to a couple', async () => {
  const { solutions } = await explore(single, {
    ...goal(couple),
    messages: ['cyd.marry(ada)', 'ada.marry(bob)', 'bob.divorce()'],
  });
  expect(solutions.map(({ steps }) => steps.join('; '))).toEqual([
    'cyd.marry(ada)',
    'ada.marry(bob)',
    'ada.marry(bob); bob.divorce(); cyd.marry(ada)',
  ]);
});

test('4: the first 10,000 traces to a couple', async () => {
  const result = await ask(single, { ...goal(couple), ...traces, solutions: 10_000 });
  expect(countsByLength(result)).toEqual({ 1: 4, 3: 32, 5: 256, 7: 2048, 9: 7660 });
  expect(new Set(result.solutions.map(({ steps }) => steps.join())).size).toBe(10_000);
});

test('5: the first 20 traces that break a precondition', async () =>
  expect(
    countsByLength(await ask(single, { target: { kind: 'error', error: 'pre' }, ...traces, solutions: 20 })),
  ).toEqual({ 1: 8, 2: 12 }));

test('6: no invariant can break, and who has married is never single again', async () => {
  const question = { target: { kind: 'error', error: 'inv' } } as const;
  expect(await ask(single, { ...question, depth: 1 })).toMatchObject({ verdict: 'inconclusive', found: 0 });
  expect(await ask(single, question)).toMatchObject({ verdict: 'holds', states: 8, transitions: 24 });
  expect(await ask(married, { ...goal('ada.civstat = single or bob.civstat = single'), expect: 'none' })).toMatchObject(
    { verdict: 'holds', states: 5 },
  );
});

test('7: generated persons', async () => {
  const [nobody, creations] = [reference('marriage'), ['Person=3']];
  expect(countsByLength(await ask(nobody, { ...goal(couple), ...traces, creations, solutions: 100 }))).toEqual({
    3: 4,
    4: 32,
    5: 16,
    6: 48,
  });
  const selfMarriage = goal('Person.allInstances->exists(p | p.wife->union(p.husband)->includes(p))');
  expect(await ask(nobody, { ...selfMarriage, creations })).toMatchObject({
    found: 0,
    complete: true,
    states: 61,
    transitions: 178,
  });
});

test('8: to a given end state, and within allowed states and steps', async () => {
  const target = { kind: 'goalState', script: referenceText('ac-married-b-divorced.soil') } as const;
  expect((await ask(single, { target })).solutions[0].steps).toEqual([
    'ada.marry(bob)',
    'ada.divorce()',
    'ada.marry(cyd)',
  ]);
  expect(await explore(single, { within: 'bob.civstat = #single' })).toMatchObject({ states: 3, transitions: 6 });
  const step = 'Person.allInstances->forAll(p | p.civstat@pre = #divorced implies p.civstat = #divorced)';
  expect(await explore(single, { step })).toMatchObject({ states: 5, transitions: 8 });
});
