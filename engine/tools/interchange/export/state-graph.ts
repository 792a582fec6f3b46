import type { Question } from '../../../checkers/explicit/data/question.ts';
import { search, type SearchHooks } from '../../../checkers/explicit/search.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Model } from '../../../language/model/model.ts';
import { counted } from '../../../language/values/counts.ts';
import { graphAsDot } from './dot.ts';

/** Graphviz takes minutes to lay out more, and nobody could read it. */
const statesDrawnByDefault = 1000;

/** Searches all states within the question's limits, past any solution, and draws them. `note` says if that is not all. */
export async function stateGraphAsDot(
  model: Model,
  start: Snapshot,
  question: Question,
  hooks?: SearchHooks & { readonly onDrawing?: () => void },
): Promise<{ text: string; note?: string }> {
  const { maxStates = statesDrawnByDefault } = question;
  const whole = { ...question, maxStates, solutions: 'all', show: 0, traces: false, symmetry: false } as const;
  const { result, graph } = await search(model, start, whole, hooks);
  // Drawing a state takes far longer than finding it, and whoever stopped the search does not want to wait.
  if (result.stoppedBy === 'interrupt' && result.states > statesDrawnByDefault) {
    return stateGraphAsDot(model, start, { ...question, maxStates: undefined }, { onDrawing: hooks?.onDrawing });
  }
  hooks?.onDrawing?.();
  const advice = result.stoppedBy === 'states' ? ' A higher limit on states allows more.' : '';
  const note = result.complete ? undefined : `The graph is cut off at ${counted(result.states, 'state')}.${advice}`;
  return { text: graphAsDot(graph, note), note };
}
