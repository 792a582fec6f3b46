import fc from 'fast-check';
import { expect, test } from 'vitest';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { checkTemporal, checkTemporalOn } from '../../../../engine/checkers/temporal/check.ts';
import type { TemporalResult } from '../../../../engine/checkers/temporal/question.ts';
import { isFair, type Lasso, lassosOf, type Position, successors, valuesOn } from './oracle.ts';
import { livenessTrees, type Table, tables, textOf, type Tree, trees, worldFor } from './tiny-systems.ts';

/** Set the variable to try many more cases. */
const scale = Number(process.env.CLEW_RANDOM_SCALE ?? 1);
const timeout = 60_000 * scale;

/** As long as can be afforded: the more a table branches, the shorter. */
function runsOf(table: Table, fair: boolean, begun?: readonly Position[]): Lasso[] {
  const branching = Math.max(2, ...table.map((_, state) => successors(table, state).length));
  const lassos = [...lassosOf(table, Math.floor(Math.log(300) / Math.log(branching)), begun)];
  return lassos.filter((lasso) => !fair || isFair(table, lasso));
}

function follow(table: Table, steps: readonly (string | undefined)[]): Position[] {
  const positions: Position[] = [{ state: 0 }];
  for (const step of steps) {
    const next = successors(table, positions.at(-1)!.state).find(({ call }) => call === step);
    expect(next, `${step} cannot be taken`).toBeDefined();
    positions.push(next!);
  }
  return positions;
}

/** The rows that may stand for a subformula, by their text without brackets and bindings. */
function rowsOn(table: Table, lasso: Lasso, tree: Tree, p = ''): [string, boolean[]][] {
  const parts = 'b' in tree ? [tree.a, tree.b] : 'a' in tree ? [tree.a] : [];
  const objects = tree.kind === 'forAll' ? ['a', 'b'] : [p];
  const inner = objects.flatMap((object) => parts.flatMap((part) => rowsOn(table, lasso, part, object)));
  return [[`${p} ${textOf(tree).replace(/[()]/g, '')}`, valuesOn(table, lasso, tree, p)], ...inner];
}

function expectCounterexample(
  table: Table,
  tree: Tree,
  { prefix, cycle, ending, fair, bindings, subformulas }: TemporalResult,
) {
  if (ending === 'any') {
    for (const run of runsOf(table, false, follow(table, prefix))) expect(valuesOn(table, run, tree)[0]).toBe(false);
    return;
  }
  const positions = follow(table, [...prefix, ...(ending === 'stuck' ? [undefined] : cycle)]);
  const lasso = { positions, loopsTo: prefix.length + 1 };
  expect(positions.at(-1)!.state).toBe(positions[prefix.length].state);
  expect(valuesOn(table, lasso, tree)[0]).toBe(false);
  if (fair) expect(isFair(table, lasso)).toBe(true);
  const expected = new Map(rowsOn(table, lasso, tree));
  expect(subformulas[0].values[0]).toBe(false);
  for (const { text, values } of subformulas) {
    const [, p = bindings.at(0)?.at(-1) ?? '', plain] = /^(?:\[p = (.)\] )?(.*)$/.exec(text)!;
    expect(values, text).toEqual(
      expected.get(`${p} ${plain.replace(/[()]/g, '')}`)?.slice(0, prefix.length + cycle.length + 1),
    );
  }
}

function expectAgreement(table: Table, tree: Tree, result: TemporalResult) {
  if (result.verdict === 'fails') expectCounterexample(table, tree, result);
  if (result.verdict !== 'holds') return;
  expect(runsOf(table, result.fair).find((run) => !valuesOn(table, run, tree)[0])).toBeUndefined();
}

async function check(table: Table, tree: Tree, options = {}) {
  const { model, start } = worldFor(table);
  const { result } = await checkTemporal(model, start, { formula: textOf(tree), ...options });
  expectAgreement(table, tree, result);
  return result;
}

test.each([
  ['any shape', trees],
  ['liveness', livenessTrees],
])('formulas of %s mean what they mean on each lasso, with and without fairness', { timeout }, async (_, formulas) => {
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(tables, formulas, async (table, tree) => {
    const [plain, fair] = [await check(table, tree), await check(table, tree, { fair: true })];
    outcomes.add(`${plain.ending ?? plain.verdict}, if fair ${fair.verdict}`);
  });
  await fc.assert(property, { seed: 1977, numRuns: 150 * scale, unbiased: true });
  outcomes.delete('any, if fair fails');
  expect([...outcomes].sort()).toEqual([
    'cycle, if fair fails',
    'cycle, if fair holds',
    'holds, if fair holds',
    'stuck, if fair fails',
  ]);
});

test('a check that a limit cuts short never says more than is so', { timeout }, async () => {
  const limits = fc.oneof(fc.record({ depth: fc.nat(2) }), fc.record({ maxStates: fc.integer({ min: 1, max: 3 }) }));
  const outcomes = new Set<string>();
  const property = fc.asyncProperty(tables, trees, limits, fc.boolean(), async (table, tree, limit, fair) => {
    const { ending, verdict } = await check(table, tree, { ...limit, fair });
    outcomes.add(ending ?? verdict);
  });
  await fc.assert(property, { seed: 1981, numRuns: 150 * scale, unbiased: true });
  expect([...outcomes].sort()).toEqual(['any', 'cycle', 'holds', 'inconclusive', 'stuck']);
});

test('the graph of any search gives answers that are as true', { timeout }, async () => {
  const searches = fc.record({
    target: fc.constantFrom(
      { kind: 'goal', ocl: 'w.s = 1' },
      { kind: 'deadlock' },
      { kind: 'error', error: 'pre' },
      undefined,
    ),
    solutions: fc.constantFrom(1, 'all'),
    symmetry: fc.boolean(),
  });
  const property = fc.asyncProperty(tables, trees, searches, fc.boolean(), async (table, tree, question, fair) => {
    const { model, start } = worldFor(table);
    const { result: searched, graph } = await search(model, start, question);
    const result = await checkTemporalOn(graph, { formula: textOf(tree), fair });
    expectAgreement(table, tree, result);
    if (searched.complete) expect(result.verdict).not.toBe('inconclusive');
  });
  await fc.assert(property, { seed: 1986, numRuns: 100 * scale, unbiased: true });
});
