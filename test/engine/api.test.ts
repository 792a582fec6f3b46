import { expect, test } from 'vitest';
import * as clew from '../../engine/index.ts';
import { referenceText } from './checkers/explicit/worlds.ts';

const model = clew.loadModel({ path: 'marriage.use', text: referenceText('marriage.use') }).model!;
const start = clew.loadSnapshot(model, { path: 'start.soil', text: referenceText('abc-single.soil') });

test('every released name is still there', () =>
  expect(Object.keys(clew)).toEqual(
    expect.arrayContaining(
      `InputError Snapshot callsIn checkSnapshot checkTemporal decodeSource evaluateIn loadModel loadSnapshot replay search
      snapshotScript stepsOf traceScript`.split(/\s+/),
    ),
  ));

test('a program can search, replay and evaluate', async () => {
  const { solutions } = await clew.search(start, { target: { kind: 'goal', ocl: 'bob.civstat = #divorced' } });
  const { state } = clew.replay(model, start, clew.stepsOf(solutions[0]));
  expect(clew.snapshotScript(state)).toBe(solutions[0].snapshot);
  expect(clew.evaluateIn(state, 'ada.civstat')).toEqual({ value: 'CivilStatus::divorced', type: 'CivilStatus' });
  expect(clew.checkSnapshot(state)).toMatchObject({ structure: true, invariants: { 'Person::atMostOneWife': true } });
  expect(clew.callsIn(state).filter(({ enabled }) => enabled)).toHaveLength(4);
  expect(await clew.checkTemporal(start, { formula: 'G F {ada.civstat = #divorced}' })).toMatchObject({
    verdict: 'holds',
  });
  expect(() => clew.evaluateIn(state, 'ada.age')).toThrow(clew.InputError);
});
