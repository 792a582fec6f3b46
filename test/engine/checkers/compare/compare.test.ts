import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareSessions } from '../../../../engine/checkers/compare/compare.ts';
import { type Question, stepsOf } from '../../../../engine/checkers/explicit/data/question.ts';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { replay } from '../../../../engine/execution/script/replay.ts';
import { couple, edited, marriage, marriageOnce, reference, worldFrom } from './worlds.ts';

const abc = reference('abc-single.soil');

async function session(text: string, script: string, asked: Question = {}) {
  const { model, start } = worldFrom(text, script);
  const question: Question = { solutions: 'all', ...asked };
  const { result, graph } = await search(model, start, question);
  const states = graph.allStates();
  const entries = graph.space.dictionary.entriesFrom(0);
  const record = { entries, frontier: graph.frontier, blockOf: (state: number) => states.blockFrom(state) };
  return { model, verdict: result.verdict, search: { start, question, result, record } };
}

type Searched = Awaited<ReturnType<typeof session>>;

const allows = ({ model, search: { start } }: Searched, trace: Parameters<typeof stepsOf>[0]) =>
  replay(model, start.clone(), stepsOf(trace)).failure === undefined;

const counter = (operations: string, attributes = '') =>
  `model M class C attributes n : Integer init = 0 ${attributes} operations ${operations} end`;
const one = "!new C('c')";

describe('two versions of a model', () => {
  test('a new precondition takes states and traces away', async () => {
    const [a, b] = [await session(marriage, abc), await session(marriageOnce, abc)];
    const { verdict, states, witness } = await compareSessions(a, b);
    expect(verdict).toBe('different');
    expect(states).toMatchObject({ both: 5, onlyA: 3, onlyB: 0, exact: true });
    expect(states?.examples.map((example) => [allows(a, example), allows(b, example)])).toEqual(
      Array(3).fill([true, false]),
    );
    expect(witness).toMatchObject({ only: 'A', reason: 'refused', shortest: true, steps: { length: 3 } });
    expect([allows(a, witness!), allows(b, witness!)]).toEqual([true, false]);
    expect(await compareSessions(b, a)).toMatchObject({ states: { onlyB: 3 }, witness: { only: 'B' } });
  });

  test('a witness is found where both reach the same states', async () => {
    const ladiesFirst = edited(marriage, 'pre  aSpouseDefined:', 'pre asks: gender = #female pre aSpouseDefined:');
    const { states, witness } = await compareSessions(await session(marriage, abc), await session(ladiesFirst, abc));
    expect(states).toMatchObject({ both: 8, onlyA: 0, onlyB: 0 });
    expect(witness).toMatchObject({ only: 'A', steps: ['bob.marry(ada)'] });
  });

  test('the order of an end counts only where both have it', async () => {
    const queue = (order: string) =>
      `model M class C operations join() begin insert (C.allInstances->any(true), self) into R end pre: host = null end
       association R between C [0..1] role host C [*] role guests ${order} end`;
    const two = "!new C('c')\n!new C('d')";
    const [plain, ordered] = [await session(queue(''), two), await session(queue('ordered'), two)];
    expect(await compareSessions(plain, ordered)).toMatchObject({ verdict: 'same', states: { both: 4 } });
    expect(await compareSessions(ordered, ordered)).toMatchObject({ states: { both: 5 } });
  });

  test('a comparison that is stopped gives the changes of the text, and no verdict', async () => {
    const [a, b] = [await session(marriage, abc), await session(marriageOnce, abc)];
    expect(await compareSessions(a, b, { signal: AbortSignal.abort() })).toMatchObject({
      verdict: 'inconclusive',
      states: null,
      constraints: { added: ['Person::marry::firstTime'] },
    });
  });

  test('a change of text alone leaves them the same', async () => {
    const reordered = edited(marriage, '{single, married, divorced}', '{divorced, single, married}');
    const rewritten = edited(reordered, 'isUnmarried: civstat <> #married', 'isUnmarried: not (civstat = #married)');
    expect(await compareSessions(await session(marriage, abc), await session(rewritten, abc))).toMatchObject({
      verdict: 'same',
      states: { both: 8, onlyA: 0, onlyB: 0 },
      constraints: { changed: ['Person::marry::isUnmarried'] },
      witness: null,
    });
  });

  test('properties of one model alone are left out', async () => {
    const up = 'up() begin self.n := self.n + 1 end pre: n < 2';
    const a = await session(counter(`${up} flip() begin self.n := self.n end`), one);
    const b = await session(counter(`${up} flip() begin self.on := not self.on end`, 'on : Boolean init = false'), one);
    expect(b.search.result.states).toBe(6);
    expect(await compareSessions(a, b)).toMatchObject({ verdict: 'same', states: { both: 3, leftOut: ['C.on'] } });
  });

  test('a refusal is preferred to a nearer difference of effect', async () => {
    const stepping = (by: number) => session(counter(`up() begin self.n := self.n + ${by} end pre: n < 4`), one);
    const { witness } = await compareSessions(await stepping(1), await stepping(2));
    expect(witness).toMatchObject({ only: 'A', reason: 'refused', steps: { length: 3 } });
  });

  test('the same calls with other effects are a difference', async () => {
    const setting = (to: number) => session(counter(`set() begin self.n := ${to} end`), one);
    expect(await compareSessions(await setting(1), await setting(2))).toMatchObject({
      verdict: 'different',
      states: { both: 1, onlyA: 1, onlyB: 1 },
      witness: { reason: 'effect', steps: ['c.set()'] },
    });
  });

  test('a witness says how its last step fails in the other', async () => {
    const text = counter('up() begin self.n := self.n + 1 end pre: n < 3');
    const strict = `${text} constraints context C inv small: n < 2`;
    const { witness } = await compareSessions(await session(text, one), await session(strict, one));
    expect(witness).toMatchObject({ reason: 'error', error: { failed: ['C::small'] }, steps: { length: 2 } });
  });

  test('a call that fails in one and is refused in the other is a difference, with that call as its witness', async () => {
    const guarded = (when: string) => session(counter(`up() begin self.n := 1 end ${when}: false`), one);
    expect(await compareSessions(await guarded('pre'), await guarded('post'))).toMatchObject({
      verdict: 'different',
      witness: { only: 'B', reason: 'mended', steps: ['c.up()'] },
    });
  });

  test('objects that only one search creates are absent in the other', async () => {
    const rooms = reference('rooms.use');
    const asked = { domains: ['Integer=Set{1..3}'] };
    const a = await session(rooms, reference('rooms-1.soil'), asked);
    const b = await session(edited(rooms, 'size() < 2', 'size() < 0'), reference('rooms-1.soil'), asked);
    expect((await compareSessions(a, b)).states).toMatchObject({ both: 1, onlyA: 63, onlyB: 0 });
  });

  test('calls without a body are compared by all their outcomes', async () => {
    const choosing = (post: string) =>
      session(counter(`pick() pre: n = 0 post: ${post} go() begin end pre: n = 2`), one, {
        domains: ['Integer=Set{0..2}'],
      });
    const [wide, narrow] = [await choosing('n > 0'), await choosing('n = 1')];
    const { witness } = await compareSessions(wide, narrow);
    expect(witness).toMatchObject({ only: 'A', steps: ['c.pick()', 'c.go()'], effects: ['c.n := 2', null] });
    expect((await compareSessions(wide, await choosing('n >= 1'))).verdict).toBe('same');
  });

  test('different start states differ at once', async () => {
    const text = counter('');
    const comparison = await compareSessions(await session(text, one), await session(text, `${one}\n!c.n := 5`));
    expect(comparison).toMatchObject({ states: { both: 0 }, witness: { reason: 'effect', steps: [] } });
  });
});

describe('the strength of the evidence', () => {
  const six = reference('marriage-3x3.soil');

  test('states that a cut search lacks are no difference', async () => {
    const comparison = await compareSessions(await session(marriage, six), await session(marriage, six, { depth: 1 }));
    expect(comparison).toMatchObject({ verdict: 'inconclusive', witness: null, states: { both: 10, exact: false } });
  });

  test('a difference beyond both searches is not denied', async () => {
    const [a, b] = [await session(marriage, abc, { depth: 1 }), await session(marriageOnce, abc, { depth: 1 })];
    const comparison = await compareSessions(a, b);
    expect(comparison).toMatchObject({ verdict: 'inconclusive', states: { onlyA: 0, onlyB: 0 } });
    expect(comparison.notes.at(-1)).toMatch(/^Traces of more than 2 steps were not all compared/);
  });

  test('symmetry does not change what is compared', async () => {
    const plain = await compareSessions(await session(marriage, six), await session(marriageOnce, six));
    const a = await session(marriage, six, { symmetry: true });
    expect(a.search.result.states).toBeLessThan(272);
    const folded = await compareSessions(a, await session(marriageOnce, six, { symmetry: true }));
    expect([folded.states, folded.witness]).toEqual([plain.states, plain.witness]);
  });

  test('without time, the way to a state of one side still gives a witness', async () => {
    const [a, b] = [await session(marriage, six), await session(marriageOnce, six)];
    const { witness } = await compareSessions(a, b, { timeout: 0 });
    expect(witness?.shortest).toBe(false);
    expect([allows(a, witness!), allows(b, witness!)]).toEqual([true, false]);
  });

  test('without time, equal states are not called the same behaviour', async () => {
    const comparison = await compareSessions(
      await session(marriage, abc),
      await session(edited(marriage, 'aSpouse.isDefined', 'true'), abc),
      {
        timeout: 0,
      },
    );
    expect(comparison.verdict).toBe('inconclusive');
  });

  test('the same states with another verdict differ', async () => {
    const asking = (ocl: string) => session(marriage, abc, { target: { kind: 'goal', ocl } });
    expect((await compareSessions(await asking(couple), await asking('false'))).summary).toBe('Their verdicts differ');
  });
});

test('counts and witnesses are those of a plain walk, for random machines', async () => {
  const size = 5;
  /** For each operation and value of `n`: the next value, or null where the call is refused. */
  const row = fc.array(fc.option(fc.nat(size - 1), { freq: 4 }), { minLength: size, maxLength: size });
  const machine = fc.tuple(row, row);
  type Machine = (number | null)[][];
  const textOf = (rows: Machine) =>
    counter(
      rows
        .map((next, index) => {
          const table = `Sequence{${next.map((value) => value ?? -1).join()}}->at(self.n + 1)`;
          return `op${index}() begin self.n := ${table} end pre: ${table} >= 0`;
        })
        .join(' '),
    );
  const reach = (rows: Machine) => {
    const seen = new Set([0]);
    for (const state of seen) for (const next of rows) seen.add(next[state] ?? 0);
    return seen;
  };
  const shortest = (a: Machine, b: Machine) => {
    const depths = new Map([[0, 0]]);
    for (const [pair, depth] of depths) {
      for (const index of [0, 1]) {
        const [x, y] = [a[index][Math.floor(pair / size)], b[index][pair % size]];
        if ((x === null) !== (y === null)) return depth + 1;
        if (x !== null && y !== null && !depths.has(x * size + y)) depths.set(x * size + y, depth + 1);
      }
    }
    return undefined;
  };
  const change = fc.tuple(fc.nat(1), fc.nat(size - 1), fc.option(fc.nat(size - 1)));
  await fc.assert(
    fc.asyncProperty(machine, change, async (a, [operation, at, value]) => {
      const b = a.with(operation, a[operation].with(at, value));
      const [inA, inB] = [await session(textOf(a), one), await session(textOf(b), one)];
      const { states, witness } = await compareSessions(inA, inB);
      const both = [...reach(a)].filter((state) => reach(b).has(state)).length;
      expect(states).toMatchObject({ both, onlyA: reach(a).size - both, onlyB: reach(b).size - both });
      expect(witness?.reason === 'refused' ? witness.steps.length : undefined).toBe(shortest(a, b));
      if (witness?.reason !== 'refused') return;
      expect([allows(inA, witness), allows(inB, witness)]).toEqual([witness.only === 'A', witness.only === 'B']);
    }),
    { seed: 5, numRuns: 50 },
  );
});
