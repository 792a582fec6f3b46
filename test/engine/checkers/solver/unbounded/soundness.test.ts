// What is proved for any number of objects must never meet a failure in a scope.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnsOf, operationsOf, proveRow } from '../../../../../engine/checkers/solver/induction/table.ts';
import { conditionOf, isMet } from '../../../../../engine/checkers/solver/problem/conditions.ts';
import { efforts, Problem } from '../../../../../engine/checkers/solver/problem/problem.ts';
import { settingOf, withCapacity } from '../../../../../engine/checkers/solver/problem/setting.ts';
import { or } from '../../../../../engine/checkers/solver/smt/terms.ts';
import { judged } from '../../../../../engine/checkers/solver/unbounded/encode/doubts.ts';
import { holdsIn } from '../../../../../engine/checkers/solver/unbounded/encode/expressions.ts';
import { OpenProblem, orRefusal } from '../../../../../engine/checkers/solver/unbounded/open-problem.ts';
import { OpenStep } from '../../../../../engine/checkers/solver/unbounded/open-step.ts';
import { violations } from '../../../../../engine/execution/runtime/constraints.ts';
import { loadModel } from '../../../../../engine/language/check/load.ts';
import { faultOf } from '../../../../../engine/language/values/fault.ts';
import { randomModel } from '../../explicit/random-models.ts';
import { referenceText, worldOf } from '../../explicit/worlds.ts';
import { solver } from '../solving.ts';
import { samples, textOf, tinyModel, tinyStates } from '../tiny-world.ts';

const rounds = Number(process.env.CLEW_SOLVE_ROUNDS ?? 1);
const timeout = 180_000 * rounds;
const effort = 100_000;

/** Holds each cell that is proved to the bounded prover. Gives how many were proved, and how many fail. */
function compare(text: string, options = {}, objects = 2) {
  const setting = settingOf(worldOf(text).start, options);
  const columns = columnsOf(setting);
  const counts = { proved: 0, failing: 0 };
  for (const operation of operationsOf(setting)) {
    const problem = new OpenProblem(setting, solver);
    const step = orRefusal(() => new OpenStep(problem, operation));
    if ('refusal' in step) continue;
    const isProved = columns.map((column) => orRefusal(() => step.isFreeOf(column, effort)) === true);
    const { outcomes } = proveRow(
      new Problem(withCapacity(setting, objects), solver),
      operation,
      columns,
      efforts.quick,
    );
    const wrong = outcomes.filter(({ kind }, index) => kind === 'found' && isProved[index]);
    expect(wrong, `${operation.name} in\n${text}`).toEqual([]);
    counts.proved += isProved.filter(Boolean).length;
    counts.failing += outcomes.filter(({ kind }) => kind === 'found').length;
  }
  return counts;
}

function expectBothKinds(counts: ReturnType<typeof compare>[]) {
  expect(counts.filter(({ proved }) => proved > 0).length).toBeGreaterThan(counts.length / 3);
  expect(counts.filter(({ failing }) => failing > 0).length).toBeGreaterThan(counts.length / 5);
}

test('no value is ruled out that an expression has in some state', { timeout }, () => {
  const { model, start } = worldOf(tinyModel());
  const setting = settingOf(start, { allowUndefined: true });
  const states = tinyStates(model).filter((state) => violations(model, state).length === 0);
  let ruledOut = 0;
  for (const [first, second] of samples(fc.tuple(textOf('B', 2), textOf('B', 1)), 20 * rounds)) {
    for (const value of ['true', 'false', 'null']) {
      const text = `N.allInstances->exists(x, y | (${first}) = ${value} and ${second})`;
      const condition = conditionOf(setting, 'test', text);
      const problem = new OpenProblem(setting, solver);
      const claim = orRefusal(() => judged(() => holdsIn(condition, { state: problem.state, frame: [] })));
      if ('refusal' in claim || !problem.excludes(or(claim.holds, claim.isDoubtful), effort)) continue;
      ruledOut++;
      const occurs = states.some((state) => {
        try {
          return isMet(condition, state);
        } catch (error) {
          return !faultOf(error);
        }
      });
      expect(occurs, text).toBe(false);
    }
  }
  expect(ruledOut).toBeGreaterThan(10);
});

test('random bodies with loops, links, new and destroy', { timeout }, () => {
  const cases = samples(fc.tuple(textOf('T', 2), textOf('B', 1), textOf('B', 1), textOf('B', 1)), 15 * rounds);
  const counts = cases.map(([body, pre, post, invariant], index) => {
    const operations = `set(v : Integer) begin self.k := v end pre: v <> 2 post: k = v
      run(other : N) begin declare x : N, y : N; x := self; y := other; ${body} end
        pre: let x = self in let y = other in ${pre}
        post: let x = self in let y = other in ${post} or k = k@pre`;
    const text = tinyModel(operations, `context x, y : N inv random: x.k = y.k or ${invariant}`);
    return compare(text, { allowUndefined: index % 2 === 0, operations: ['N::run'] }, 3);
  });
  expectBothKinds(counts);
});

test('random models with inheritance, link objects and sets of tuples', { timeout }, () => {
  expectBothKinds(samples(randomModel, 4 * rounds).map((text) => compare(text)));
});

const mutations: [RegExp, string][] = [
  [/^\s*pre .*[^:(|]$/gm, ''],
  [/<>/g, '='],
  [/ and /g, ' or '],
  [/ - /g, ' + '],
  [/>= /g, '> '],
  [/<= 1|< 2/g, '<= 2'],
  [/self\.\w+ := [^;\n]*;/g, ''],
  [/including/g, 'excluding'],
  [/first\(/g, 'last('],
];

test('mutants of the reference models', { timeout }, () => {
  const mutants = ['marriage-strong', 'semaphore', 'library', 'bank', 'philosophers'].flatMap((name) => {
    const text = referenceText(`${name}.use`);
    return mutations.flatMap(([pattern, replacement]) =>
      [...text.matchAll(pattern)].map(
        ({ index, 0: found }) => text.slice(0, index) + replacement + text.slice(index + found.length),
      ),
    );
  });
  const isWellFormed = (text: string) => loadModel({ path: 'mutant', text }).model !== undefined;
  const chosen = samples(fc.constantFrom(...mutants.filter(isWellFormed)), 4 * rounds);
  expectBothKinds([...new Set(chosen)].map((text) => compare(text)));
});
