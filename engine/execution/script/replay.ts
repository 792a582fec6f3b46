import type { Model } from '../../language/model/model.ts';
import { quoteString } from '../../language/values/print.ts';
import { byContract } from '../contracts/substitute.ts';
import { constraintsOf } from '../runtime/constraints.ts';
import type { Failure } from '../runtime/failure.ts';
import { type Outcome, type PerformOptions, performStatement, performStep } from '../runtime/perform.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { State } from '../runtime/state.ts';
import type { Trace, TraceStep } from '../runtime/step.ts';
import { asChosen } from './chosen.ts';
import { loadSnapshot } from './load-snapshot.ts';
import { parseStep, readStatement, stepOf } from './parse-step.ts';
import { snapshotScript } from './write-snapshot.ts';

export { parseStep };

/** Performs a step, or any other SOIL as one step. Throws an `InputError` for errors in its text. */
export function performText(
  model: Model,
  state: State,
  { text, effect, chosen }: TraceStep,
  options?: PerformOptions,
): Outcome {
  const { statement } = readStatement(model, state, text);
  const step = stepOf(model, state, statement, chosen ? undefined : effect);
  const otherwise = options?.withoutBody ?? byContract;
  const settled = { ...options, withoutBody: chosen ? asChosen(chosen, otherwise) : otherwise };
  return step ? performStep(model, state, step, settled) : performStatement(model, state, statement, settled);
}

export interface Replay {
  /** The last valid state. */
  readonly state: Snapshot;
  /** How many steps succeeded. */
  readonly performed: number;
  /** Of the step after those; nothing follows it. */
  readonly failure?: Failure;
}

/** Performs the steps on a copy of `start`, up to the first that fails. */
export function replay(model: Model, start: Snapshot, steps: readonly TraceStep[], options?: PerformOptions): Replay {
  const state = start.clone();
  for (const [performed, step] of steps.entries()) {
    const outcome = performText(model, state, step, options);
    if (!outcome.ok) return { state, performed, failure: outcome.failure };
  }
  return { state, performed: steps.length };
}

const statementCommand = (text: string): string[] => (text.includes('\n') ? ['\\', `!${text}`, '.'] : [`!${text}`]);

function stepCommands(model: Model, state: State, step: TraceStep): string[] {
  const call = step.effect === undefined ? undefined : parseStep(model, state, step);
  if (call?.kind !== 'call') return statementCommand(step.text);
  // Within the call, a parameter would hide an object of the same name.
  const unhidden = call.operation.parameters.flatMap(({ name }) => {
    const object = state.find(name);
    return object ? [`!${name} := ${object.class.name}.byUseId(${quoteString(name)})`] : [];
  });
  return [`!openter ${step.text}`, ...(step.effect ? [...unhidden, ...statementCommand(step.effect)] : []), '!opexit'];
}

/** A script for `clew run` that builds the start state, makes the steps, and checks the state that they lead to. */
export function traceScript(model: Model, { start, steps, ignore = [] }: Trace): string {
  const state = loadSnapshot(model, { path: 'start state', text: start });
  const mark = state.mark();
  const commands = steps.flatMap((step) => {
    const lines = stepCommands(model, state, step);
    performText(model, state, step, { invariants: false, ignore });
    return lines;
  });
  // The two ways of numbering agree until a name is freed.
  const freesNames = state.changesSince(mark).some(({ field, after }) => !field && after === false);
  const known = new Set(constraintsOf(model).flatMap(({ ignoredAs }) => ignoredAs));
  const switchedOff = ignore.filter((name) => known.has(name));
  state.rollback(mark);
  const lines = [...(freesNames ? ['naming lowest'] : []), ...commands, 'check'];
  const flags = switchedOff.length > 0 ? `constraints -flags ${switchedOff.join(' ')} +d\n` : '';
  return `${flags}${snapshotScript(state)}\n${lines.join('\n')}\n`;
}
