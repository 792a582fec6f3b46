// A new goal, asked of a graph that has been searched already.
import { conditionIn, optionText } from '../../execution/domains/option-text.ts';
import { InputError } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import type { StopReason } from '../common/verdict.ts';
import type { Question, SearchResult } from './data/question.ts';
import type { Finding } from './data/record.ts';
import { Monitor, type SearchHooks } from './monitor.ts';
import type { PackedGraph } from './packed-graph.ts';
import { MemoTable } from './packed/memo-table.ts';
import { answerFrom, resultWith, solutionsShown, solutionsWanted } from './result.ts';
import { isValid } from './space/state-checker.ts';
import type { StateGraph } from './state-graph.ts';

export async function askGraph(
  stored: StateGraph,
  ocl: string,
  options: Pick<Question, 'solutions' | 'show' | 'expect' | 'strict'> = {},
  hooks: Pick<SearchHooks, 'signal' | 'platform'> = {},
): Promise<SearchResult> {
  const graph = stored as PackedGraph;
  const { space, frontier } = graph;
  const question: Question = { strict: graph.question.strict, ...options, target: { kind: 'goal', ocl } };
  const warnings: string[] = [];
  const condition = conditionIn(graph.model, optionText('--goal', ocl), { ...space.plan.scope, warnings });
  if (graph.tellsApart(condition)) {
    throw InputError.at(
      condition.range,
      'This graph keeps one state for each class of interchangeable objects, and this goal can tell them apart. Search for it anew.',
    );
  }
  const monitor = new Monitor({}, hooks);
  const visited = graph.allStates();
  const holds = space.program.truth(condition);
  let isGoalUndefined = false;
  const notes = new Set<string>();
  const memo = new MemoTable(space.dictionary, visited.width, 1, {
    run(_, probed) {
      try {
        const truth = holds(probed);
        isGoalUndefined ||= truth === null;
        return Number(truth);
      } catch (error) {
        notes.add(`The goal could not be evaluated in some states. ${faultOf(error).message}`);
        return 0;
      }
    },
  });
  const wanted = solutionsWanted(question);
  const shown = solutionsShown(question);
  const findings: Finding[] = [];
  const states = isValid(space.startStatus) ? frontier.states : 0;
  let found = 0;
  let cut: StopReason | null = null;
  let state = 0;
  for (; state < states; state++) {
    if (found >= wanted) cut = 'solutions';
    else if (state % 256 === 0 && monitor.isDue()) cut = await monitor.pause(visited.bytes);
    if (cut) break;
    memo.visit(visited.wordsOf(state), visited.offsetOf(state));
    if (memo.results[0] && ++found <= shown) findings.push({ state });
  }
  let stoppedBy: StopReason | null = notes.size ? 'unexplored' : null;
  if (frontier.expanded < frontier.states) {
    stoppedBy = 'unexplored';
    notes.add('The stored search did not reach its end. Resume it to cover all states.');
  }
  const result = resultWith(graph, question, {
    ...answerFrom(graph, question, found, findings, cut ?? stoppedBy),
    notes: [...warnings, ...notes],
    isGoalUndefined,
  });
  return cut && cut !== 'solutions' ? { ...result, states: state } : result;
}
