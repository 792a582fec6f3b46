import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Program } from '../../../../engine/execution/compile/program.ts';
import { metered } from '../../../../engine/execution/runtime/budget.ts';
import { evaluate } from '../../../../engine/execution/runtime/evaluate.ts';
import { checkExpression } from '../../../../engine/language/check/check.ts';
import { faultOf } from '../../../../engine/language/values/fault.ts';
import { printValue } from '../../../../engine/language/values/print.ts';
import { World } from '../../../support/scripting.ts';
import { garden, growth, planting, randomOcl } from './random-ocl.ts';

function outcome(work) {
  try {
    return printValue(metered(work));
  } catch (error) {
    return `fault: ${faultOf(error).message}`;
  }
}

test('generated code and the interpreter agree on random OCL', { timeout: 120_000 }, () => {
  const world = new World(garden).must(...planting);
  const pre = world.state.clone();
  const { model, state } = world.must(...growth);
  const scope = { object: (name) => state.find(name), allowPre: true };
  const outcomes = new Set();
  const agree = (text) => {
    const { expression, diagnostics } = checkExpression(model, { path: 'random', text }, scope);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const interpreted = outcome(() => evaluate(expression, { state, pre }));
    expect(outcome(() => new Program(model, []).compiled(expression)(state, pre, []))).toBe(interpreted);
    outcomes.add(interpreted);
  };
  fc.assert(fc.property(randomOcl, agree), { seed: 1, numRuns: 5000 });
  expect(outcomes.size).toBeGreaterThan(200);
  expect([...outcomes]).toEqual(expect.arrayContaining(['null', expect.stringMatching(/^fault/)]));
});
