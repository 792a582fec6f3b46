import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkTemporal } from '../../../../engine/checkers/temporal/check.ts';
import type { TemporalQuestion } from '../../../../engine/checkers/temporal/question.ts';
import { reference, type World, worldOf } from '../explicit/worlds.ts';
import { calls, type Table, tables, worldFor } from './tiny-systems.ts';

const check = async ({ model, start }: World, question: TemporalQuestion) =>
  (await checkTemporal(model, start, question)).result;

type Edge = { from: number; to: number; call?: string };
const tasks = ['a.f', 'b.f', 'a.g', 'b.g'];

function edgesOf(table: Table, stutter: boolean): Edge[] {
  return table.flatMap((row, from) => {
    const steps = row.flatMap((to, column) => (to >= 0 ? { from, to, call: calls[column] } : []));
    return stutter || steps.length === 0 ? [...steps, { from, to: from }] : steps;
  });
}

function reached(edges: readonly Edge[], first: number): Set<number> {
  const states = new Set([first]);
  for (const state of states) for (const { from, to } of edges) if (from === state) states.add(to);
  return states;
}

/** By the definition, of a run that takes just these edges again and again. */
function isFair(all: readonly Edge[], loop: readonly Edge[], strengths: readonly string[]): boolean {
  return tasks.every((task, index) => {
    const enabled = loop.map(({ from }) => all.some((edge) => edge.from === from && edge.call?.startsWith(task)));
    const isOwed = { none: false, weak: enabled.every(Boolean), strong: enabled.some(Boolean) }[strengths[index]];
    return !isOwed || loop.some(({ call }) => call?.startsWith(task));
  });
}

test(
  'weak and strong fairness mean what they mean for each set of states that a run can keep to',
  { timeout: 120_000 },
  async () => {
    const strengths = fc.array(fc.constantFrom('none', 'weak', 'strong', 'strong'), { minLength: 4, maxLength: 4 });
    const outcomes = new Set<string>();
    const property = fc.asyncProperty(
      tables,
      strengths,
      fc.boolean(),
      fc.nat(3),
      fc.boolean(),
      async (table, owed, stutter, state, looksBack) => {
        const all = edgesOf(table, stutter);
        const isAwaited = ({ from, to }: Edge) => (looksBack ? from === state && to !== from : to === state);
        const isBroken = [...Array(16).keys()].some((set) => {
          const loop = all.filter((edge) => (set >> edge.from) & (set >> edge.to) & 1 && !isAwaited(edge));
          const isConnected = loop.every(({ to }) => loop.every(({ from }) => reached(loop, to).has(from)));
          return loop.length > 0 && isConnected && reached(all, 0).has(loop[0].from) && isFair(all, loop, owed);
        });
        const [weak, strong] = ['weak', 'strong'].map((strength) =>
          tasks.filter((_, index) => owed[index] === strength),
        );
        const formula = `always eventually {${looksBack ? `w.s@pre = ${state} and w.s <> w.s@pre` : `w.s = ${state}`}}`;
        const { verdict, prefix, cycle, ending } = await check(worldFor(table), { formula, weak, strong, stutter });
        expect(verdict).toBe(isBroken ? 'fails' : 'holds');
        outcomes.add(ending ?? verdict);
        if (!isBroken) return;
        let at = 0;
        const taken = [...prefix, ...cycle].map((call) => ({
          from: at,
          to: (at = table[at][calls.indexOf(call)]),
          call,
        }));
        const loop = cycle.length > 0 ? taken.slice(prefix.length) : [{ from: at, to: at }];
        expect([loop[0].from, isFair(all, loop, owed), loop.some(isAwaited)]).toEqual([at, true, false]);
      },
    );
    await fc.assert(property, {
      seed: 1982,
      numRuns: 300 * Number(process.env.CLEW_RANDOM_SCALE ?? 1),
      unbiased: true,
    });
    expect([...outcomes].sort()).toEqual(['cycle', 'holds', 'stuck', 'stutter']);
  },
);

const two = worldOf(reference('semaphore').model.sources[0].text, "!new Process('p')\n!new Process('q')");
const served = 'always ({p.place = #waiting} implies eventually {p.place = #inside})';

test('a counterexample says why it is fair', async () => {
  expect((await check(two, { formula: served, weak: ['p.enter', 'Process::leave'], stutter: true })).fairness).toEqual([
    { task: 'p.enter', strength: 'weak', because: 'interrupted', step: expect.any(Number) },
    { task: 'q.leave', strength: 'weak', because: 'taken' },
    { task: 'p.leave', strength: 'weak', because: 'disabled' },
  ]);
});

test('a failure on a finite prefix has no loop, and names the repetitions that it needs', async () => {
  expect(await check(two, { formula: 'always {p.place <> #inside}' })).toMatchObject({
    ...{ prefix: ['p.request()', 'p.enter()'], cycle: [], ending: 'any' },
  });
  const formula =
    'always {p.place = #outside and q.place = #outside implies p.place@pre = #outside} or next called(Process::request)';
  expect(await check(two, { formula })).toMatchObject({ verdict: 'holds' });
  expect(await check(two, { formula, stutter: true })).toMatchObject({ verdict: 'fails', pauses: [0] });
});

test('standing still is in doubt only where a guess concerns an operation that is owed fairness', async () => {
  const world = worldOf(
    'model M class C attributes on : Boolean init = false operations f(n : Integer) begin self.on := true end pre: n * n = 144 end',
    "!new C('c')",
  );
  const question = { formula: 'eventually {c.on}', stutter: true };
  expect((await check(world, question)).verdict).toBe('fails');
  expect((await check(world, { ...question, weak: ['C::f'] })).verdict).toBe('inconclusive');
});

test('fairness names an operation without its arguments', async () => {
  await expect(check(two, { formula: served, weak: ['Process::entr'] })).rejects.toThrow("Did you mean 'enter'?");
  await expect(check(two, { formula: served, strong: ['p.enter()'] })).rejects.toThrow('Leave them out.');
});
