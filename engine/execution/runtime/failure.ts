import { isObject } from '../../language/model/value.ts';
import { positionAt } from '../../language/syntax/source.ts';
import type { RuntimeFault } from '../../language/values/fault.ts';
import { callText } from './call-text.ts';
import { ContractFault } from './conditions.ts';
import type { Violation } from './constraints.ts';
import type { Execution } from './execution.ts';
import { explain, explainInvariant, type Explanation } from './explain.ts';
import { heldValues } from './held-values.ts';
import type { StateView } from './state.ts';
import type { FailureKind } from './step.ts';

/** One condition that does not hold. */
export interface Reason {
  readonly name: string;
  /** The names of the objects that it is about. */
  readonly objects: readonly string[];
  readonly message: string;
  /** Where explanations were asked for, and the condition is OCL. */
  readonly explanation?: Explanation;
}

/** Plain data. */
export interface Failure {
  readonly kind: FailureKind;
  /** Bare names of pre- and postconditions and of state machines, `Class::name` of invariants, names of associations. */
  readonly failed: readonly string[];
  readonly message: string;
  readonly reasons: readonly Reason[];
  /** The calls that were under way, outermost first. The middle of a deep stack is one entry that counts them. */
  readonly stack: readonly string[];
  /** The statement that was running. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

const shown = { calls: 5, messages: 3, explanations: 10 };

const distinctNames = (reasons: readonly Reason[]): string[] => [...new Set(reasons.map(({ name }) => name))];

function stackOf(stack: Execution['stack']): string[] {
  const hidden = stack.length - 2 * shown.calls;
  if (hidden <= 1) return stack.map(callText);
  return [
    ...stack.slice(0, shown.calls).map(callText),
    `${hidden} more calls`,
    ...stack.slice(-shown.calls).map(callText),
  ];
}

function contractReasons({ broken, call, message }: ContractFault, explains: boolean): Reason[] {
  const objects = [...new Set([call.self, ...(call.args ?? [])].filter(isObject))].map(({ name }) => name);
  return broken.map(({ name, expression, context }) => ({
    name,
    objects,
    message,
    ...(explains && expression && { explanation: explain(expression, context) }),
  }));
}

/** Call it before the rollback. */
export function faultFailure(
  fault: RuntimeFault,
  execution: Pick<Execution, 'stack' | 'place'>,
  explains: boolean,
): Failure {
  const { stack, place } = execution;
  const contract = fault instanceof ContractFault ? fault : undefined;
  const isRefusal = contract?.call === stack[0];
  const reasons = contract ? contractReasons(contract, explains) : [];
  const calls = stackOf(stack);
  const callers = contract && contract.call === stack.at(-1) ? calls.slice(0, -1) : calls;
  return {
    kind: contract && (contract.phase !== 'pre' || isRefusal) ? contract.phase : 'runtime',
    failed: distinctNames(reasons),
    message: fault.message + (callers.length > 0 ? ` Call stack: ${callers.join(' > ')}.` : ''),
    reasons,
    stack: calls,
    ...(place && { place: { file: place.file.path, ...positionAt(place.file, place.start) } }),
  };
}

function explainViolation({ constraint: { origin }, object }: Violation, state: StateView): Explanation | undefined {
  if (origin.kind === 'invariant') return explainInvariant(origin.invariant, state, object);
  if (origin.kind === 'values') {
    const values = heldValues(state, origin.fields, origin.invariant.context).map(({ value }) => value);
    return explainInvariant(origin.invariant, state, null, values);
  }
  return origin.kind === 'state' ? explain(origin.expression, { state, frame: [object] }) : undefined;
}

/** The first object that breaks each constraint gets an explanation, and so do the first few of all. */
export function violationReasons(found: readonly Violation[], state: StateView, explains: boolean): Reason[] {
  return found.map((violation, index) => {
    const { constraint, object, message } = violation;
    const isExplained = explains && (index < shown.explanations || found[index - 1].constraint !== constraint);
    const explanation = isExplained ? explainViolation(violation, state) : undefined;
    return {
      name: constraint.name,
      objects: object ? [object.name] : [],
      message,
      ...(explanation && { explanation }),
    };
  });
}

/** An `inv` failure, or a `runtime` one if constraints only failed to be evaluated. */
export function violationFailure(found: readonly Violation[], state: StateView, explains = false): Failure {
  const broken = found.filter(({ isFault }) => !isFault);
  const reasons = violationReasons(broken.length > 0 ? broken : found, state, explains);
  const sentences = reasons.slice(0, shown.messages).map(({ message }) => message);
  if (reasons.length > shown.messages) sentences.push(`And ${reasons.length - shown.messages} more.`);
  return {
    kind: broken.length > 0 ? 'inv' : 'runtime',
    failed: distinctNames(reasons),
    message: sentences.join(' '),
    reasons,
    stack: [],
  };
}
