// Checks a temporal formula on every run of a model, or of a stored graph.
import { optionText } from '../../execution/domains/option-text.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { planSteps } from '../../execution/steps/plan.ts';
import { stepOptionsIn } from '../../execution/steps/step-options.ts';
import type { Model } from '../../language/model/model.ts';
import { textOf } from '../../language/syntax/source.ts';
import { anyErrors, caveatsAmong, strictNote, withoutWitness } from '../common/caveats.ts';
import type { StopReason, Verdict } from '../common/verdict.ts';
import { Explorer } from '../explicit/explorer.ts';
import { Monitor, type SearchHooks } from '../explicit/monitor.ts';
import { inStages, paceOf, stopReasonOf } from '../explicit/pace.ts';
import { monitorWithStarts } from '../explicit/starts.ts';
import type { Pace, StateGraph } from '../explicit/state-graph.ts';
import { summaryOf } from '../explicit/summary.ts';
import { type Counterexample, counterexampleOf } from './counterexample.ts';
import { doubtsAbout } from './fair-loop.ts';
import { Fairness } from './fairness.ts';
import { type Formula, matchesCall } from './formula.ts';
import { canHold, findViolation } from './lasso.ts';
import { parseFormula } from './parse.ts';
import type { RunOptions, TemporalQuestion, TemporalResult, UnmetTrigger } from './question.ts';
import { type Atom, conjunctsOf, isAtom, subformulas, triggersOf } from './structure.ts';
import { Labels, type System, systemOf } from './system.ts';

interface Findings {
  readonly counterexample?: Counterexample;
  readonly vacuous?: readonly UnmetTrigger[];
  readonly notes?: readonly string[];
  /** Some atom was undefined in some state. */
  readonly isUndefined?: boolean;
  /** A run breaks the formula, unless calls that no guess enables are enabled along it. */
  readonly isDoubted?: boolean;
  /** The counterexample is a run only because steps that end in an error are left out. */
  readonly restsOnErrors?: boolean;
  /** Set if the check itself did not end. */
  readonly stoppedBy?: StopReason;
}

async function unmetTriggers(system: System, formula: Formula, pace: Pace): Promise<UnmetTrigger[]> {
  const unmet: UnmetTrigger[] = [];
  for (const { text, atStart, instances } of triggersOf(formula)) {
    let isMet = false;
    for (const operand of instances) {
      const met: Formula = atStart ? operand : { kind: 'eventually', operand, range: operand.range };
      isMet ||= await canHold(system, met, pace);
    }
    if (!isMet) unmet.push({ text, atStart });
  }
  return unmet;
}

/** An argument outside its domain, or an operation that `--op` leaves out, makes an atom false whatever the model does. */
function untriedCalls(graph: StateGraph, atoms: readonly Atom[]): string[] {
  const isTried = (atom: Atom): boolean =>
    atom.kind === 'ocl' ||
    graph.wasTried(({ step, open }) => (open && atom.calls.kind === 'call' ? false : matchesCall(atom.calls, step)));
  const texts = (some: readonly Atom[]) => new Set(some.map(({ range }) => textOf(range)));
  const tried = texts(atoms.filter(isTried));
  return [...texts(atoms)].flatMap((text) =>
    tried.has(text) ? [] : `${text} is never true, as no such call is among those that were tried.`,
  );
}

async function examine(graph: StateGraph, formula: Formula, fairness: Fairness, monitor: Monitor): Promise<Findings> {
  const { states, expanded, unexplored } = graph.frontier;
  const pace = paceOf(monitor);
  const atoms = subformulas(formula).filter(isAtom);
  const labels = new Labels(atoms, fairness);
  try {
    const { system, faults, isUndefined } = await systemOf(graph, atoms, labels, pace);
    const notes = faults.map((fault) => `A condition of the formula could not be evaluated in some states. ${fault}`);
    if (notes.length > 0) return { notes, stoppedBy: 'unexplored' };
    const doubts: string[] = [];
    for (const conjunct of conjunctsOf(formula)) {
      const lasso = await findViolation(system, conjunct.formula, pace);
      // A step that was not followed might make the cycle unfair.
      if (!lasso || (fairness.isAsked && lasso.cycle && unexplored.length > 0)) continue;
      const counterexample = counterexampleOf(graph, system, labels, conjunct, lasso);
      const { byGuesses, restsOnErrors } = doubtsAbout(graph, system, labels, {
        formula: conjunct.formula,
        lasso,
        ending: counterexample.ending,
      });
      if (!byGuesses) return { counterexample, isUndefined, restsOnErrors };
      doubts.push(byGuesses);
    }
    if (doubts.length > 0) return { isDoubted: true, isUndefined, notes: [...new Set(doubts)] };
    return {
      isUndefined,
      notes: untriedCalls(graph, atoms),
      vacuous: expanded === states && unexplored.length === 0 ? await unmetTriggers(system, formula, pace) : [],
    };
  } catch (error) {
    return { stoppedBy: stopReasonOf(error) };
  }
}

function resultOf(
  graph: StateGraph,
  { fairness, strict }: { fairness: Fairness; strict?: boolean },
  findings: Findings,
  explorationStop: StopReason | null,
  monitor: Pick<Monitor, 'seconds' | 'notes'>,
): TemporalResult {
  const { counterexample, vacuous = [], notes = [] } = findings;
  const { sources, ...summary } = summaryOf(graph, explorationStop ?? findings.stoppedBy, monitor);
  const { errors, stoppedBy } = summary;
  const caveats = caveatsAmong({
    guessed: sources.isGuessed,
    errors: anyErrors(errors),
    undefined: findings.isUndefined === true,
  });
  let judged: { verdict: Verdict; notes: string[] } = { verdict: 'inconclusive', notes: [] };
  if (counterexample && strict && findings.restsOnErrors) judged.notes.push(strictNote);
  else if (counterexample) judged.verdict = 'fails';
  else if (!stoppedBy && !findings.isDoubted) judged = withoutWitness('holds', sources, caveats, strict);
  return {
    verdict: judged.verdict,
    caveats,
    ...(counterexample ?? { prefix: [], cycle: [], bindings: [], subformulas: [] }),
    vacuous,
    fair: fairness.isAsked,
    ...(findings.stoppedBy && findings.stoppedBy !== 'unexplored' && { isUnchecked: true }),
    ...summary,
    notes: [...summary.notes, ...fairness.warnings, ...notes, ...judged.notes],
  };
}

/** Explores as `search` does, with the same hooks. A mistake in the question is thrown as an `InputError`. */
export async function checkTemporal(
  model: Model,
  start: Snapshot,
  question: TemporalQuestion,
  hooks: SearchHooks = {},
): Promise<{ result: TemporalResult; graph: StateGraph }> {
  const monitor = await monitorWithStarts(model, start, question, hooks);
  const plan = planSteps(model, start, question, hooks.resume && !hooks.resume.frontier.derivesArguments);
  const formula = parseFormula(plan, optionText('formula', question.formula));
  const fairness = new Fairness(plan, question);
  const { graph, findings, stop } = await inStages<Findings>(Explorer.of(plan, question, monitor), monitor, {
    depth: question.depth,
    examine: (explored) => examine(explored, formula, fairness, monitor),
    isSettled: ({ counterexample }) => counterexample !== undefined,
  });
  return { result: resultOf(graph, { fairness, strict: question.strict }, findings, stop, monitor), graph };
}

/** What is left to ask where a search has settled the steps. */
export type GraphQuestion = RunOptions & Pick<TemporalQuestion, 'formula' | 'strict' | 'timeout' | 'maxMemory'>;

/** The question that asks the same of the graph's model and start state. */
export function questionOn(graph: StateGraph, question: GraphQuestion): TemporalQuestion {
  return { ...stepOptionsIn(graph.question), ...question };
}

/** The paths between classes of states are not runs, so the states themselves are explored, no deeper than the classes were. */
async function checkWithoutSymmetry(
  graph: StateGraph,
  question: GraphQuestion,
  hooks: SearchHooks,
): Promise<TemporalResult> {
  const { states, expanded, levels } = graph.frontier;
  const depth = expanded < states ? levels.length - 1 : undefined;
  const { result } = await checkTemporal(graph.model, graph.start, { ...questionOn(graph, question), depth }, hooks);
  const note =
    'The stored graph keeps one state for each class of interchangeable objects, so the states were explored anew.';
  return { ...result, notes: [...result.notes, note] };
}

/** On the states that a search has found already, under that search's step options. */
export async function checkTemporalOn(
  graph: StateGraph,
  question: GraphQuestion,
  hooks: Pick<SearchHooks, 'signal' | 'platform' | 'onProgress'> = {},
): Promise<TemporalResult> {
  const { symmetry, states, expanded } = graph.frontier;
  if (symmetry) return checkWithoutSymmetry(graph, question, hooks);
  const monitor = new Monitor(question, hooks);
  const formula = parseFormula(graph.plan, optionText('formula', question.formula));
  const fairness = new Fairness(graph.plan, question);
  if (expanded < states) monitor.notes.push('The stored search did not reach its end. Resume it to cover all states.');
  const findings = await examine(graph, formula, fairness, monitor);
  return resultOf(
    graph,
    { fairness, strict: question.strict },
    findings,
    findings.stoppedBy ?? (expanded < states ? 'unexplored' : null),
    monitor,
  );
}
