import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import type { ShownTrace } from '../view/shown.ts';
import { Replayer } from './replayer.ts';

/** Replays the steps, up to one that fails, and gives all that happened as plain data. */
export function showTrace(start: Snapshot, steps: readonly TraceStep[], ignore?: readonly string[]): ShownTrace {
  const replayer = new Replayer(start, ignore);
  return { start: replayer.start, steps: [...replayer.show(steps)] };
}
