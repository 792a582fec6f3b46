import { describe, expect, test } from 'vitest';
import { askGraph } from '../../../../engine/checkers/explicit/ask.ts';
import { plainPlatform } from '../../../../engine/checkers/explicit/data/platform.ts';
import { type Question, stepsOf } from '../../../../engine/checkers/explicit/data/question.ts';
import type { Checkpoint, GraphRecord } from '../../../../engine/checkers/explicit/data/record.ts';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { openGraph } from '../../../../engine/checkers/explicit/search.ts';
import { counter, samples } from './models.ts';
import { ask, explore, goal, objects, oneToThree, reference, worldOf } from './worlds.ts';

describe('limits', () => {
  test('a depth cuts an endless space, and the verdict says so', async () => {
    expect(await ask(counter(), { ...goal('c.n = 9'), depth: 2 })).toMatchObject({
      verdict: 'inconclusive',
      stoppedBy: 'depth',
      states: 6,
    });
    expect(await ask(counter(), { ...goal('c.n = 9'), depth: 3 })).toMatchObject({ verdict: 'holds', found: 1 });
  });

  test('a limit on states is never passed, and one that is just enough leaves the search complete', async () => {
    const world = reference('marriage', 'marriage-3x3');
    expect(await ask(world, { maxStates: 272 })).toMatchObject({ complete: true, verdict: 'holds' });
    const cut = await ask(world, { maxStates: 271 });
    expect(cut).toMatchObject({ stoppedBy: 'states', verdict: 'inconclusive' });
    expect(cut.states).toBeLessThanOrEqual(271);
  });

  test('a deadlock at the depth limit is found', async () => {
    const question = { target: { kind: 'deadlock' }, solutions: 'all' } as const;
    const world = reference('philosophers', 'philosophers-3');
    expect(await ask(world, { ...question, depth: 3 })).toMatchObject({ found: 1, complete: false });
    expect(await ask(world, { ...question, depth: 3, traces: true })).toMatchObject({ found: 6, complete: false });
    expect(await ask(world, { ...question, depth: 2 })).toMatchObject({ found: 0, verdict: 'inconclusive' });
  });

  test('a depth that only dead ends reach leaves nothing out', async () =>
    expect(
      await explore(reference('marriage', 'abc-single'), { messages: ['ada.marry(bob)'], depth: 1 }),
    ).toMatchObject({ complete: true, states: 2 }));

  test('memory, time and a signal each end a search with its counts kept', async () => {
    const endless = goal('c.n < 0');
    const platform = { ...plainPlatform, memoryBudget: 20_000 };
    expect(await ask(counter(), endless, { platform })).toMatchObject({ stoppedBy: 'memory', verdict: 'inconclusive' });
    expect(await ask(counter(), { ...endless, timeout: 0.01 })).toMatchObject({ stoppedBy: 'time' });
    const stop = new AbortController();
    const stopped = await ask(counter(), endless, { signal: stop.signal, onProgress: () => stop.abort() });
    expect(stopped).toMatchObject({ stoppedBy: 'interrupt', complete: false });
  });

  test('a goal that cannot be evaluated is not taken for false', async () => {
    const result = await ask(reference('marriage', 'abc-single'), {
      ...goal('Set{1..2000000000}->isEmpty()'),
      expect: 'none',
    });
    expect(result).toMatchObject({ verdict: 'inconclusive', stoppedBy: 'unexplored' });
  });

  test('objects that a body makes without end get room as they come', async () => {
    const world = worldOf('model M class A operations spawn() begin new B end end class B end', objects("A('a')"));
    expect((await ask(world, goal('B.allInstances->size() = 70'))).solutions[0].steps).toHaveLength(70);
  });
});

describe('traces', () => {
  test('are counted without being listed', async () =>
    expect(await explore(counter(), { ...goal('c.n > 0'), traces: true, depth: 40, show: 1 })).toMatchObject({
      found: 2 ** 41 - 2,
      stoppedBy: 'depth',
    }));

  test('end where no solution can be reached any more, though the graph has cycles', async () => {
    const result = await explore(reference('marriage', 'abc-single'), {
      ...goal('ada.civstat = #single'),
      traces: true,
    });
    expect(result).toMatchObject({ found: 1, complete: true, solutions: [{ steps: [] }] });
  });

  test('say so where there is no end of them', async () => {
    const result = await explore(reference('marriage', 'abc-single'), {
      ...goal('ada.civstat = #married'),
      traces: true,
    });
    expect(result).toMatchObject({
      complete: false,
      stoppedBy: 'solutions',
      notes: [expect.stringContaining('endlessly many')],
    });
  });
});

describe('the report', () => {
  test('states the domain that was chosen', async () =>
    expect((await ask(reference('rooms', 'rooms-1'))).domains).toEqual([
      { key: 'Integer', values: 'Set{0,1,2,3}', chosen: true },
    ]));

  test('states a domain as OCL that can be given back', async () => {
    const world = worldOf('model M class C operations say(s : String) begin end end', "!new C('c')");
    const values = String.raw`Set{'it\'s','two\nlines'}`;
    expect((await ask(world, { domains: [`String=${values}`] })).domains).toMatchObject([{ values }]);
  });

  test('warns of a goal that can never hold', async () =>
    expect((await ask(reference('marriage', 'abc-single'), goal('ada.husband = Bag{bob}'))).notes).toEqual([
      expect.stringMatching(/^In --goal: .*Bag/),
    ]));

  test('prefers the domain of a parameter to that of its type', async () => {
    const domains = ['Integer=Set{1..3}', 'Room::book::first=Set{3}'];
    expect(await explore(reference('rooms', 'rooms-1'), { domains, operations: ['Room::book'] })).toMatchObject({
      states: 2,
    });
  });

  test('names operations that never ran and preconditions that never held', async () => {
    const world = worldOf(
      'model M class A operations go() begin end stay() begin end pre fine: true pre never: false end',
      objects("A('a')"),
    );
    expect((await ask(world)).coverage).toEqual({
      operations: [
        { name: 'A::go', ran: true },
        { name: 'A::stay', ran: false },
      ],
      neverTrue: ['A::stay::never'],
    });
  });

  test.each<[Question, RegExp]>([
    [{ operations: ['Person::mary'] }, /Did you mean 'marry'/],
    [{ creations: ['Persn=2'] }, /Did you mean 'Person'/],
    [{ creations: ['Person'] }, /Person=3/],
    [{ domains: ["Integer=Set{'a'}"] }, /collection of Integer/],
    [{ ignore: ['Person::atMostOneWif'] }, /atMostOneWife/],
    [{ messages: ['ada.civstat := #single'] }, /one call/],
    [goal('ada.civstat'), /Boolean/],
    [{ within: 'ada.civstat@pre = #single' }, /@pre/],
  ])('refuses %j', (question, message) =>
    expect(ask(reference('marriage', 'abc-single'), question)).rejects.toThrow(message),
  );
});

test('no text of a model can become code', async () => {
  const text = String.raw`"); throw 1; /* ${'`${1}`'} */ \\`;
  const world = worldOf(
    `model M class constructor attributes __proto__ : String operations
      toString() begin self.__proto__ := '${text}' end post frame: __proto__ = '${text}'
    end`,
    objects("constructor('state')"),
  );
  expect(await explore(world)).toMatchObject({ states: 2, transitions: 2, found: 0 });
});

/** A store in memory. Blocks are copied, and entries go through JSON, as they would on disk. */
function memoryStore() {
  const checkpoints: Checkpoint[] = [];
  const onCheckpoint = ({ entries, blocks, frontier }: Checkpoint) =>
    void checkpoints.push({
      entries: JSON.parse(JSON.stringify(entries)) as Checkpoint['entries'],
      blocks: blocks.map((block) => ({
        ...block,
        words: Int32Array.from(block.words),
        parents: Int32Array.from(block.parents),
      })),
      frontier,
    });
  const record = (): GraphRecord => {
    const blocks = checkpoints.flatMap((checkpoint) => checkpoint.blocks);
    return {
      entries: checkpoints.flatMap(({ entries }) => entries),
      frontier: checkpoints.at(-1)!.frontier,
      blockOf: (state) => blocks.findLast(({ first }) => first <= state)!,
    };
  };
  return { onCheckpoint, record };
}

describe('a stored graph', () => {
  const cases = Object.entries(samples).flatMap(([name, sample]) =>
    [false, true].map((symmetry) => [name, symmetry, sample] as const),
  );
  test.each(cases)(
    'of %s (symmetry: %s) resumes to the same counts, however often it is cut',
    async (_, symmetry, sample) => {
      const { world, options } = sample();
      const question = { ...options, symmetry };
      const { states, transitions, errors, found } = await explore(world, question);
      const { onCheckpoint, record } = memoryStore();
      await explore(world, { ...question, depth: 1 }, { onCheckpoint });
      await explore(world, { ...question, maxStates: Math.ceil(states / 2) }, { onCheckpoint, resume: record() });
      expect(await explore(world, question, { onCheckpoint, resume: record() })).toMatchObject({
        states,
        transitions,
        errors,
        found,
      });
    },
  );

  test('gives traces, and answers a new goal', async () => {
    const { model, start } = reference('rooms', 'rooms-1');
    const { onCheckpoint, record } = memoryStore();
    const question = { ...oneToThree, solutions: 'all' } as const;
    const live = await search(model, start, question, { onCheckpoint });
    const graph = openGraph(model, start, question, record());
    expect(graph.traceTo(63)).toEqual(live.graph.traceTo(63));
    expect(graph.idOf(graph.stateAt(63))).toBe(63);
    const answer = await askGraph(graph, 'r1.bookings->select(confirmed)->size() = 2');
    expect(answer).toMatchObject({ verdict: 'holds', solutions: [{ steps: { length: 4 } }] });
    expect(graph.pathOf(stepsOf(answer.solutions[0])).at(-1)).toBe(answer.solutions[0].state);
    expect(await askGraph(graph, 'r1.bookings->size() = 3')).toMatchObject({ verdict: 'fails', complete: true });
  });

  test('that is damaged is refused', async () => {
    const { model, start } = reference('marriage', 'abc-single');
    const { onCheckpoint, record } = memoryStore();
    await search(model, start, {}, { onCheckpoint });
    const stored = record();
    expect(() => openGraph(model, start, {}, { ...stored, entries: stored.entries.slice(0, 1) }).stateAt(7)).toThrow(
      /does not fit/,
    );
    const entries = [{ ...stored.entries[0], field: 'Person.age' }];
    expect(() => openGraph(model, start, {}, { ...stored, entries })).toThrow(/no field "Person.age"/);
  });
});
