// What is true of one state: its constraints, the values of expressions, and why.
import { constraintsOf, isStructural, violationsOf, type Constraint } from '../../execution/runtime/constraints.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import { explain, explainInvariant } from '../../execution/runtime/explain.ts';
import { violationReasons, type Reason } from '../../execution/runtime/failure.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import { checkExpression, type Scope } from '../../language/check/check.ts';
import { typeName } from '../../language/model/conformance.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Type } from '../../language/model/types.ts';
import { InputError, type SourceFile } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';

export interface Situation {
  readonly state: Snapshot;
  /** What `@pre` reads: the state before the step. */
  readonly pre: StateView;
}

export interface ConstraintStatus {
  /** `Class::invariant`, or the name of an association. */
  readonly name: string;
  readonly isStructural: boolean;
  /** `unknown` where it could not be evaluated. */
  readonly status: 'holds' | 'fails' | 'unknown' | 'ignored';
  /** The names of the objects that break it. */
  readonly objects: readonly string[];
}

export type Reading = { readonly value: string; readonly type: string } | { readonly error: string };

export interface Inspection {
  readonly constraints: readonly ConstraintStatus[];
  readonly watches: readonly Reading[];
}

/** A condition or an expression with its explanation. */
export type Finding = Reason;

const mostFindings = 10;
const longestReading = 10_000;

export const scopeOf = (state: StateView): Scope => ({ object: (name) => state.find(name) });

/** Throws `InputError` if the text is no expression, or none of the expected type. */
export function expressionIn(state: Snapshot, file: SourceFile, expected?: Type): Expression {
  const scope = { ...scopeOf(state), allowPre: true, expected };
  const { expression, diagnostics } = checkExpression(state.model, file, scope);
  if (!expression) throw new InputError(diagnostics.filter(({ severity }) => severity === 'error'));
  return expression;
}

export function readingOf({ state, pre }: Situation, text: string): Reading {
  try {
    const expression = expressionIn(state, { path: 'expression', text });
    const value = printValue(evaluate(expression, { state, pre }));
    const cut = value.length > longestReading ? `${value.slice(0, longestReading)}…` : value;
    return { value: cut, type: typeName(expression.type) };
  } catch (error) {
    return { error: (error instanceof InputError ? error : faultOf(error)).message };
  }
}

/** The pieces of each constraint, by its name. */
function piecesByName(state: Snapshot): Map<string, Constraint[]> {
  const pieces = new Map<string, Constraint[]>();
  for (const piece of constraintsOf(state.model)) pieces.set(piece.name, [...(pieces.get(piece.name) ?? []), piece]);
  return pieces;
}

export function constraintStatuses(state: Snapshot, ignore?: readonly string[]): ConstraintStatus[] {
  const inForce = new Set(constraintsOf(state.model, ignore));
  return [...piecesByName(state)].map(([name, pieces]) => {
    const checked = pieces.filter((piece) => inForce.has(piece));
    const found = checked.flatMap((piece) => violationsOf(piece, state));
    const verdict = found.length === 0 ? 'holds' : found.every(({ isFault }) => isFault) ? 'unknown' : 'fails';
    return {
      name,
      isStructural: isStructural(pieces[0]),
      status: checked.length === 0 ? 'ignored' : verdict,
      objects: [...new Set(found.flatMap(({ object }) => object?.name ?? []))],
    };
  });
}

/** One finding for each object that breaks the constraint. An invariant that holds is shown on its first objects. */
export function explainConstraint(state: Snapshot, name: string): Finding[] {
  const pieces = piecesByName(state).get(name) ?? [];
  const found = pieces.flatMap((piece) => violationsOf(piece, state));
  const [first] = pieces;
  if (found.length > 0 || first?.origin.kind !== 'invariant') return violationReasons(found, state, true);
  const { invariant } = first.origin;
  return (first.context ? state.instances(first.context).slice(0, mostFindings) : [null]).map((object) => ({
    name,
    objects: [],
    message: `The invariant ${name} holds${object ? ` for ${object.name}` : ''}.`,
    explanation: explainInvariant(invariant, state, object),
  }));
}

export function explainText({ state, pre }: Situation, text: string): Finding {
  const explanation = explain(expressionIn(state, { path: 'expression', text }), { state, pre });
  return { name: text, objects: [], message: '', explanation };
}
