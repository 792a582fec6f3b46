// Has the host replay a trace, asking only for the steps that are not known yet.
import type { Trace } from '../../../engine/execution/runtime/step.ts';
import { sharedLength } from '../../../engine/tools/view/branches.ts';
import type { ShownStep, ShownTrace } from '../../../engine/tools/view/shown.ts';
import type { traces } from '../../../main/host/protocol/traces.ts';
import { service } from '../../host/host.svelte.ts';
import type { ModelSource } from '../../state/document.svelte.ts';

export const tracesHost = service<typeof traces>('traces');

export interface ReplayRequest {
  readonly model: ModelSource;
  readonly trace: Trace;
  /** Grows when the diagram should be laid out afresh. */
  readonly epoch: number;
}

export interface Replay extends ReplayRequest {
  readonly shown: ShownTrace;
}

const originOf = ({ model, trace }: ReplayRequest): string => JSON.stringify([model, trace.start, trace.ignore]);

function knownPart(request: ReplayRequest, last: Replay | undefined): ShownTrace | undefined {
  if (!last || originOf(last) !== originOf(request)) return undefined;
  const { start, steps } = last.shown;
  return { start, steps: steps.slice(0, sharedLength(steps, request.trace.steps)) };
}

/** The host answers a long trace in parts, so that other requests get their turn. */
export async function replay(request: ReplayRequest, last: Replay | undefined, signal: AbortSignal): Promise<Replay> {
  const { model, trace } = request;
  const known = knownPart(request, last);
  let start = known?.start;
  let steps: readonly ShownStep[] = known?.steps ?? [];
  while (!start || (steps.length < trace.steps.length && !steps.at(-1)?.failure && !signal.aborted)) {
    const part = await tracesHost.replay({ model, trace, from: steps.length });
    start ??= part.start;
    steps = steps.concat(part.steps);
  }
  return { ...request, shown: { start, steps } };
}
