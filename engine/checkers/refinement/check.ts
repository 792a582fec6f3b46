// Checks that a detailed model implements an abstract one: each start maps to a valid abstract state, and each step
// changes nothing in it or is one abstract step.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { planSteps } from '../../execution/steps/plan.ts';
import type { Model } from '../../language/model/model.ts';
import { anyErrors, caveatsAmong, withoutWitness } from '../common/caveats.ts';
import type { StopReason } from '../common/verdict.ts';
import { Explorer } from '../explicit/explorer.ts';
import type { Monitor, SearchHooks } from '../explicit/monitor.ts';
import { inStages, paceOf, stopReasonOf } from '../explicit/pace.ts';
import { monitorWithStarts } from '../explicit/starts.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import { summaryOf } from '../explicit/summary.ts';
import { AbstractModel } from './abstract-model.ts';
import { Examination, type Findings } from './examine.ts';
import { Images } from './images.ts';
import { Mapping } from './mapping.ts';
import type { RefinementQuestion, RefinementResult } from './question.ts';

type Examined = Partial<Findings> & { readonly stoppedBy?: StopReason };

async function examine(graph: StateGraph, mapping: Mapping, monitor: Monitor): Promise<Examined> {
  const pace = paceOf(monitor);
  try {
    const images = await Images.of(graph, mapping, pace);
    return await new Examination(graph, images, new AbstractModel(mapping, graph.plan)).run(pace);
  } catch (error) {
    return { stoppedBy: stopReasonOf(error) };
  }
}

const doubtText = (names: readonly string[]): string =>
  `Values that Clew did not guess might let ${names.join(', ')} of the abstract model make that step. Give a domain, or bound the parameters in the precondition.`;

/** Explores as `search` does, with the same hooks. A mistake in the question is thrown as an `InputError`. */
export async function checkRefinement(
  start: Snapshot,
  abstract: Model,
  question: RefinementQuestion,
  hooks: SearchHooks = {},
): Promise<{ result: RefinementResult; graph: StateGraph }> {
  const monitor = await monitorWithStarts(start.model, start, question, hooks);
  const plan = planSteps(start.model, start, question);
  const mapping = new Mapping(plan, abstract, question.maps ?? []);
  const { graph, findings, stop } = await inStages<Examined>(Explorer.of(plan, question, monitor), monitor, {
    depth: question.depth,
    examine: (explored) => examine(explored, mapping, monitor),
    isSettled: ({ counterexample, doubted }) => counterexample !== undefined && !doubted,
  });
  const { counterexample, doubted, isMoved = false } = findings;
  const { sources, notes, ...summary } = summaryOf(graph, stop ?? findings.stoppedBy, monitor);
  const caveats = caveatsAmong({
    guessed: sources.isGuessed || doubted !== undefined,
    errors: anyErrors(summary.errors),
    undefined: false,
  });
  let judged: ReturnType<typeof withoutWitness> = {
    verdict: 'inconclusive',
    notes: doubted ? [doubtText(doubted)] : [],
  };
  if (counterexample && !doubted) judged.verdict = 'fails';
  // Nothing follows a start that is not valid, which is no reason to say that all its steps are right.
  else if (!doubted && summary.complete && (graph.hasAllowedStarts || summary.transitions > 0))
    judged = withoutWitness('holds', sources, caveats, question.strict);
  const result: RefinementResult = {
    verdict: judged.verdict,
    caveats,
    abstract: abstract.name,
    ...(counterexample ?? { steps: [], images: [], reasons: [] }),
    isMoved,
    ...summary,
    notes: [...notes, ...judged.notes],
  };
  return { result, graph };
}
