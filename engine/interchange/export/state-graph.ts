import type { Model } from '../../model/model.ts';
import type { Snapshot } from '../../runtime/snapshot.ts';
import type { Question, SearchResult } from '../../search/question.ts';
import { search, type SearchHooks } from '../../search/search.ts';
import { statesDrawnByDefault } from '../formats.ts';
import { graphAsDot } from './dot.ts';

/** Searches all states within the question's limits, past any solution, and draws them. */
export async function stateGraphAsDot(
  model: Model,
  start: Snapshot,
  question: Question,
  hooks?: SearchHooks,
): Promise<{ text: string; result: SearchResult }> {
  const { maxStates = statesDrawnByDefault } = question;
  const { result, graph } = await search(
    model,
    start,
    { ...question, maxStates, solutions: 'all', show: 0, traces: false },
    hooks,
  );
  return { text: graphAsDot(graph), result };
}
