// A step that fails in one model and is refused in the other. Neither allows it, so no walk of allowed steps shows it.
import type { TraceStep } from '../../execution/runtime/step.ts';
import { replay } from '../../execution/script/replay.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import type { Witness } from './comparison.ts';
import { sideTrace } from './witness.ts';

function refusesLast({ model, start, plan }: StateGraph, steps: readonly TraceStep[]): boolean {
  const asked = steps.map((step, index) => (index < steps.length - 1 ? step : { text: step.text }));
  try {
    const { performed, failure } = replay(model, start, asked, { ignore: [...plan.ignore] });
    return performed === steps.length - 1 && failure?.kind === 'pre';
  } catch (error) {
    // The other model lacks something that the trace names.
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Tries a shortest trace to each failure of one side. Gives `cut` where `mayGoOn` ended that. */
export async function findMended(
  graphs: readonly StateGraph[],
  side: number,
  mayGoOn: () => Promise<boolean>,
): Promise<Witness | 'cut' | undefined> {
  const [own, other] = [graphs[side], graphs[1 - side]];
  if (graphs.some(({ frontier }) => frontier.starts !== undefined)) return undefined;
  for (let state = 0; state < own.frontier.states; state++) {
    if (!(await mayGoOn())) return 'cut';
    for (const exit of own.exitsOf(state)) {
      if (!exit.failure || exit.failure === 'pre') continue;
      const { step, error } = exit.replayed();
      const steps = [...own.traceTo(state), step];
      if (refusesLast(other, steps)) return { ...sideTrace(side, steps), reason: 'mended', error, shortest: true };
    }
  }
  return undefined;
}
