import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replay } from '../../../../engine/execution/script/replay.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { constraintStatuses, explainConstraint, readingOf } from '../../../../engine/tools/animate/findings.ts';
import { Replayer } from '../../../../engine/tools/animate/replayer.ts';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { deltaBetween } from '../../../../engine/tools/view/delta.ts';
import { describeEvent, TraceCursor } from '../../../../engine/tools/view/moments.ts';
import type { ShownTrace } from '../../../../engine/tools/view/shown.ts';
import { depotState, depotTrace, stepsOf } from './depot.ts';

const story = (trace: ShownTrace, step = trace.steps.length) =>
  trace.steps[step - 1].events.map((_, event) => describeEvent(trace, { step, event }));

test('a step tells of its creations, nested calls and results in order', () => {
  expect(story(depotTrace('d.receive(7)'))).toEqual([
    'd.receive(7) begins',
    'Crate1 is created',
    'Crate1.weigh(7) begins',
    'Crate1.weigh(7) returns',
    'd.receive(7) returns Crate1',
  ]);
});

test('statements outside any call are one event, or their creations', () => {
  const trace = depotTrace("d.motto := 'x'", "new Driver('gil')", 'destroy gil');
  expect([1, 2, 3].map((step) => story(trace, step))).toEqual([
    ["d.motto := 'x'"],
    ['gil is created'],
    ['gil is destroyed'],
  ]);
});

test.each([
  [['d.receive(0)', 'd.ship(Crate1)'], 'post', ['d.ship(Crate1) begins', 'Crate1 is destroyed', 'post lighter fails']],
  [["new Crate('c')", 'd.ship(c)'], 'pre', ['d.ship(c) begins', 'pre here fails']],
  [['d.receive(12)'], 'inv', ['d.receive(12) returns Crate1', 'inv Depot::light fails']],
  [['d.vanish()'], 'runtime', [expect.stringContaining('vanish')]],
])('%j ends in a failure of kind %s, and nothing follows it', (steps, kind, ending) => {
  const trace = depotTrace(...steps, 'd.count(0)');
  expect(trace.steps.map(({ failure }) => failure?.kind)).toEqual([...steps.slice(1).map(() => undefined), kind]);
  expect(story(trace).slice(-ending.length)).toEqual(ending);
});

test('of very many nested calls the rest are counted, and the calls that are shown all return', () => {
  const [{ events, omitted = 0 }] = depotTrace('d.count(11)').steps;
  const count = (kind: string) => events.filter((event) => event.kind === kind).length;
  expect(events.length).toBeLessThan(1100);
  expect(count('call') + omitted).toBe(2 ** 12 - 1);
  expect(count('return')).toBe(count('call'));
});

test('a state shows derived values, machine states, order, qualifiers and link objects', () => {
  const state = depotState(
    "!d.receive(7)\n!d.receive(2)\n!insert (d{4}, eve) into Parks\n!new Contract('k') between (d, fay)\n!d.motto := 'it\\'s'",
  );
  const { objects, links } = showState(state);
  const slots = (name: string) => objects.find((object) => object.name === name)?.slots;
  expect(slots('Crate1')?.map(({ text }) => text)).toEqual(['7', '#large', 'weighed']);
  expect(slots('d')).toMatchObject([
    { text: "'it's'", ocl: "'it\\'s'" },
    { text: 'Crate2', refers: ['Crate2'] },
    { collection: { kind: 'Sequence', items: ['7', '2'] } },
    { name: 'total', kind: 'derived', text: '9' },
  ]);
  expect(links.toSorted((a, b) => a.id.localeCompare(b.id))).toMatchObject([
    { association: 'Contract', object: 'k' },
    { association: 'Parks', ends: [{ object: 'd', qualifiers: ['4'] }, { object: 'eve' }] },
    { kind: 'composition', ends: [{ object: 'd' }, { object: 'Crate1', role: 'crates', place: 1 }] },
    { kind: 'composition', ends: [{ object: 'd' }, { object: 'Crate2', place: 2 }] },
  ]);
});

test('the state that a failure rejected can be looked into', () => {
  const { state, pre } = new Replayer(depotState()).situationAt(stepsOf('d.receive(1)', 'd.receive(12)'));
  expect(constraintStatuses(state).filter(({ status }) => status !== 'holds')).toEqual([
    { name: 'Depot::light', isStructural: false, status: 'fails', objects: ['d'] },
  ]);
  expect(constraintStatuses(state, ['Depot::light'])[0].status).toBe('ignored');
  expect(explainConstraint(state, 'Depot::light')[0].explanation?.children.at(-1)?.binding).toBe('c = Crate2');
  expect(readingOf({ state, pre }, 'd.total - d.total@pre')).toEqual({ value: '12', type: 'Integer' });
  expect(readingOf({ state, pre }, 'd.nothing')).toEqual({ error: expect.stringContaining('nothing') });
});

const anyTrace = fc.array(
  fc.constantFrom(
    'd.receive(1)',
    'd.receive(7)',
    'd.receive(-1)',
    'd.ship(d.crates->first())',
    'd.ship(d.last)',
    'd.count(1)',
    'insert (d, Driver.allInstances->any(true), d.last) into Carries',
    'new Contract between (d, Driver.allInstances->any(true))',
    'destroy Driver.allInstances->any(true)',
  ),
  { maxLength: 7 },
);

test('deltas, taken in any order of moments, give the states that the runtime gives', () => {
  const property = fc.property(anyTrace, fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 4 }), (texts, picks) => {
    const trace = depotTrace(...texts);
    const cursor = new TraceCursor(trace);
    for (const [first, second] of picks) {
      const step = first % (trace.steps.length + 1);
      const event = step === 0 ? undefined : second % trace.steps[step - 1].events.length;
      const { state } = new Replayer(depotState()).situationAt(stepsOf(...texts.slice(0, step)), event);
      expect(deltaBetween(cursor.stateAt({ step, event }), showState(state))).toEqual({ objects: [], links: [] });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a replayer that has been along other traces agrees with a replay from the start', () => {
  const property = fc.property(fc.array(fc.tuple(anyTrace, fc.nat(7), fc.boolean())), (requests) => {
    const start = depotState();
    const replayer = new Replayer(start);
    let texts: string[] = [];
    for (const [more, kept, isShown] of requests) {
      texts = [...texts.slice(0, kept), ...more.slice(0, 2)];
      const steps = stepsOf(...texts);
      if (isShown) expect([...replayer.show(steps)]).toEqual(depotTrace(...texts).steps);
      expect(snapshotScript(replayer.seek(steps).state)).toBe(snapshotScript(replay(start.model, start, steps).state));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
