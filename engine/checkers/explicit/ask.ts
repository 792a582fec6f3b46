// A new goal, asked of a graph that has been searched already.
import { conditionIn, optionText } from '../../execution/domains/option-text.ts';
import { InputError } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import type { Question, SearchResult, StopReason } from './data/question.ts';
import type { Finding } from './data/record.ts';
import { type SearchHooks, Watch } from './monitor.ts';
import type { StateGraph } from './packed-graph.ts';
import { Probes } from './packed/memo-table.ts';
import { answerFrom, resultWith, solutionsShown, solutionsWanted } from './result.ts';
import { isValid } from './space/state-checker.ts';
import { tellsApart } from './symmetry/groups.ts';

export async function askGraph(
  graph: StateGraph,
  ocl: string,
  options: Pick<Question, 'solutions' | 'show' | 'expect' | 'strict'> = {},
  hooks: Pick<SearchHooks, 'signal' | 'platform'> = {},
): Promise<SearchResult> {
  const { space, frontier } = graph;
  const question: Question = { strict: graph.question.strict, ...options, target: { kind: 'goal', ocl } };
  const warnings: string[] = [];
  const condition = conditionIn(graph.model, optionText('--goal', ocl), { ...space.plan.scope, warnings });
  if (space.groups && tellsApart(space.plan, condition, space.groups([...space.dictionary.objects.keys()]))) {
    throw InputError.at(
      condition.range,
      'This graph keeps one state for each class of interchangeable objects, and this goal can tell them apart. Search for it anew.',
    );
  }
  const watch = new Watch({}, hooks);
  const visited = graph.allStates();
  const holds = space.program.truth(condition);
  let isGoalUndefined = false;
  const notes = new Set<string>();
  const probes = new Probes(space.dictionary, visited.width, 1, {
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
  const states = isValid(space.startStanding) ? frontier.states : 0;
  let found = 0;
  let cut: StopReason | null = null;
  let state = 0;
  for (; state < states; state++) {
    if (found >= wanted) cut = 'solutions';
    else if (state % 256 === 0 && watch.isDue()) cut = await watch.pause(visited.bytes);
    if (cut) break;
    probes.visit(visited.wordsOf(state), visited.offsetOf(state));
    if (probes.results[0] && ++found <= shown) findings.push({ state });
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
