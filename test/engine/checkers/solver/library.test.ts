// The OCL library in Z3's terms against the runtime, expression by expression.
import { expect, test } from 'vitest';
import { valueOf } from '../../../../engine/checkers/solver/encode/expressions.ts';
import { attempt } from '../../../../engine/checkers/solver/encode/faults.ts';
import { knownState } from '../../../../engine/checkers/solver/problem/known-state.ts';
import { ledger, Unsupported } from '../../../../engine/checkers/solver/smt/ledger.ts';
import { Session } from '../../../../engine/checkers/solver/smt/session.ts';
import { and, not, or, unknown } from '../../../../engine/checkers/solver/smt/terms.ts';
import { equal } from '../../../../engine/checkers/solver/symbolic/equality.ts';
import { relateLetters } from '../../../../engine/checkers/solver/symbolic/letters.ts';
import { merge } from '../../../../engine/checkers/solver/symbolic/merge.ts';
import { constant, nothing } from '../../../../engine/checkers/solver/symbolic/value.ts';
import { evaluate } from '../../../../engine/execution/runtime/evaluate.ts';
import type { Expression } from '../../../../engine/language/model/ir.ts';
import { faultOf } from '../../../../engine/language/values/fault.ts';
import { checked, iteratorCases, objectCases, operationCases, start } from '../../language/library/cases.ts';
import { solver } from './solving.ts';

/** The operands become variables that the solver must work out, so that more than constant folding is tested. */
function withHiddenOperands(node: Expression) {
  if (objectCases.includes(node.range.file.text)) return { hidden: node, frame: [], isKnown: true };
  const operands = node.kind === 'library' ? node.args : node.kind === 'iterator' ? [node.source] : [];
  const slots = operands.map(({ type, range }, index) => ({
    kind: 'variable' as const,
    ...{ type, range, variable: { name: 'operand', type, range, slot: 20 + index } },
  }));
  const isKnown = unknown('Bool');
  const frame = [];
  for (const [index, operand] of operands.entries())
    frame[20 + index] = merge(isKnown, constant(evaluate(operand, { state: start })), nothing);
  const hidden =
    node.kind === 'library'
      ? { ...node, args: slots }
      : node.kind === 'iterator'
        ? { ...node, source: slots[0] }
        : node;
  return { hidden, frame, isKnown };
}

/** The encoding may allow more than the runtime does only where it says so, and never less. */
function outcomeOf(text: string): 'same' | 'refused' | 'differs' {
  const node = checked(text)!;
  const session = new Session(solver);
  try {
    let expected;
    try {
      expected = constant(evaluate(node, { state: start }));
    } catch (error) {
      // The solver's Integers have no bound, and it cuts off what has no end.
      if (/overflow|nested|limit/.test(faultOf(error).message)) return 'refused';
    }
    const { hidden, frame, isKnown } = withHiddenOperands(node);
    const { value, faults } = attempt(() => valueOf(hidden, { state: knownState(start), frame }));
    const isFault = or(faults.ambiguous, faults.broken);
    const agrees = or(faults.cut, expected ? and(not(isFault), equal(value, expected)) : isFault);
    relateLetters();
    if (agrees === true) return 'same';
    const isExact = ledger().approximations.size === 0;
    const { status } = session.check([isKnown, isExact ? not(agrees) : agrees]);
    return status === (isExact ? 'unsat' : 'sat') ? 'same' : 'differs';
  } catch (error) {
    if (error instanceof Unsupported) return 'refused';
    throw new Error(text, { cause: error });
  }
}

test.each([
  ['every standard operation', operationCases, 0.85],
  ['every iterator', iteratorCases, 0.8],
  ['objects, queries, tuples and data values', () => objectCases, 0.7],
])('the solver gives what the runtime gives for %s', { timeout: 300_000 }, (_, cases, share) => {
  const outcomes = cases().map((text) => ({ text, outcome: outcomeOf(text) }));
  expect(outcomes.filter(({ outcome }) => outcome === 'differs').map(({ text }) => text)).toEqual([]);
  expect(outcomes.filter(({ outcome }) => outcome === 'same').length / outcomes.length).toBeGreaterThan(share);
});
