// Counts work against the limits. The counts belong to the outermost `metered` call, so none outlives a step.
import { faultOf, RuntimeFault } from '../../language/values/fault.ts';
import { limits, withCommas } from '../../language/values/limits.ts';

const used = { isRunning: false, steps: 0, rounds: 0, depth: 0 };

/** Runs work under the limits, and turns a stack overflow into a `RuntimeFault`. */
export function metered<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args): Result {
  const { isRunning, depth } = used;
  if (!isRunning) used.steps = used.rounds = 0;
  used.isRunning = true;
  try {
    return work(...args);
  } catch (error) {
    throw isRunning ? error : faultOf(error);
  } finally {
    used.isRunning = isRunning;
    used.depth = depth;
  }
}

export function spend(steps = 1): void {
  if ((used.steps += steps) > limits.evaluationSteps && used.isRunning) {
    throw new RuntimeFault(`The work passed the limit of ${withCommas(limits.evaluationSteps)} evaluation steps.`);
  }
}

/** Copying or scanning an item costs far less than evaluating an expression for it. */
export const spendOnItems = (count: number): void => spend(count >> 4);

export function spendLoopRound(): void {
  if (++used.rounds > limits.loopRounds) {
    throw new RuntimeFault(`A loop passed the limit of ${withCommas(limits.loopRounds)} rounds. Is it endless?`);
  }
}

export function checkDepth(depth: number): void {
  if (depth > limits.callDepth) {
    throw new RuntimeFault(`Calls are nested more than ${withCommas(limits.callDepth)} deep. Is a recursion endless?`);
  }
}

/** A fault skips `ascend`; `metered` then restores the depth. */
export function descend(): void {
  spend();
  checkDepth(++used.depth);
}

export function ascend(): void {
  used.depth--;
}

export const stepsSpent = (): number => used.steps;

export const currentDepth = (): number => used.depth;

/** For code that catches a fault and goes on. */
export function returnToDepth(depth: number): void {
  used.depth = depth;
}
