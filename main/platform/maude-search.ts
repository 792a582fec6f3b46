// `--engine maude`: Maude searches the translated model, and its answers come back as an ordinary result.
import { totalmem } from 'node:os';
import { anyErrors, caveatsAmong } from '../../engine/checkers/common/caveats.ts';
import type { Progress, StopReason } from '../../engine/checkers/common/verdict.ts';
import { expectationOf, type Question, type SearchResult } from '../../engine/checkers/explicit/data/question.ts';
import { solutionsShown, solutionsWanted } from '../../engine/checkers/explicit/result.ts';
import { searchVerdict } from '../../engine/checkers/explicit/verdict.ts';
import { Answers } from '../../engine/checkers/maude/answers.ts';
import { type Arrival, Census, censusCommands } from '../../engine/checkers/maude/census.ts';
import { translateQuestion, type Translation } from '../../engine/checkers/maude/translate.ts';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { ranMark } from '../../engine/execution/steps/coverage.ts';
import { doubtText, mayBeEnabledIn } from '../../engine/execution/steps/doubts.ts';
import { operationsOf } from '../../engine/execution/steps/reach.ts';
import { sourcesOf } from '../../engine/execution/steps/sources.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { switchedOffInText } from '../../engine/language/model/switched-off.ts';
import { runMaude } from './maude-process.ts';

/** There may be endlessly many sequences of steps, and Maude holds each as a state. */
const mostSequences = 200_000;

interface Run {
  readonly translation: Translation;
  readonly census: Census;
  readonly stoppedBy: StopReason | null;
  readonly notes: readonly string[];
}

interface Oversight {
  readonly seconds: () => number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const progressOf = ({ states, transitions, solutions }: Census, seconds: number): Progress => ({
  states: states.length,
  transitions,
  found: solutions.length,
  depth: states.at(-1)?.depth ?? 0,
  seconds,
});

async function run(
  model: Model,
  start: Snapshot,
  question: Question,
  { seconds, signal, onProgress }: Oversight,
): Promise<Run> {
  const { timeout = Infinity, maxMemory = (0.6 * totalmem()) / 2 ** 20 } = question;
  const translation = translateQuestion(model, start, question);
  const census = new Census(question);
  const { stoppedBy, complaint } = await runMaude(translation.text + censusCommands, {
    onLine: (line) => census.read(line),
    onTick(megabytes = 0) {
      onProgress?.(progressOf(census, seconds()));
      return signal?.aborted
        ? 'interrupt'
        : seconds() > timeout
          ? 'time'
          : megabytes > maxMemory
            ? 'memory'
            : undefined;
    },
  });
  const ended = (reason: StopReason | null, ...notes: string[]): Run => ({
    translation,
    census,
    stoppedBy: reason,
    notes,
  });
  if (complaint.includes('Warning:')) throw new Error(`Maude does not accept the translation. ${complaint}`);
  if (stoppedBy) return ended(stoppedBy);
  // At a terminal, Ctrl-C reaches Maude too.
  if (!census.isFinished && signal?.aborted) return ended('interrupt');
  if (!census.isFinished)
    return ended('unexplored', `Maude ended before it was done: ${complaint.split('\n')[0] || 'it gave no reason'}`);
  if (census.isUndecided)
    return ended('unexplored', 'A condition of the question could not be evaluated in some states.');
  return ended(census.solutions.length > solutionsWanted(question) ? 'solutions' : null);
}

/** Each trace is replayed by Clew's runtime. Throws an `InputError` if Maude is missing or the model is not translated. */
export async function searchWithMaude(
  model: Model,
  start: Snapshot,
  question: Question,
  signal?: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<SearchResult> {
  const began = performance.now();
  const oversight = { seconds: () => (performance.now() - began) / 1000, signal, onProgress };
  const ofStates = await run(model, start, { ...question, traces: false }, oversight);
  // Unless some state answers the question, no trace does.
  const countsTraces =
    question.traces === true && ofStates.census.solutions.length > 0 && ofStates.stoppedBy !== 'interrupt';
  const ofTraces = countsTraces
    ? await run(model, start, { ...question, maxStates: mostSequences }, oversight)
    : undefined;
  const { translation, census, stoppedBy: ended, notes } = ofTraces ?? ofStates;

  const answers = new Answers(translation);
  const { plan, terms, target } = translation;
  const { errors, enabled, isGoalUndefined } = ofStates.census;
  const steps = [...enabled].map((step) => step.replace(/\s/g, ''));
  const ran = operationsOf(plan).filter((each) => steps.some((step) => step.includes(`,${terms.operation(each)},`)));
  const sources = sourcesOf(plan, new Set(ran.map(ranMark)));
  const caveats = caveatsAmong({
    guessed: sources.isGuessed,
    errors: anyErrors(errors) && target.kind !== 'error',
    undefined: isGoalUndefined && target.kind === 'goal',
  });
  const mayMove = (arrival: Arrival): string[] =>
    mayBeEnabledIn(plan, loadSnapshot(model, { path: 'state', text: answers.solutionAt(arrival).snapshot }));
  const doubts = target.kind === 'deadlock' && sources.isGuessed ? census.solutions.map(mayMove) : [];
  const solutions = census.solutions.filter((_, index) => !doubts.at(index)?.length);
  const doubted = [...new Set(doubts.flat())];
  const stoppedBy = ended ?? (doubted.length > 0 ? 'unexplored' : null);
  const found = Math.min(solutions.length, solutionsWanted(question));
  const judged = searchVerdict(question, { found, stoppedBy, caveats }, sources);
  return {
    ...progressOf(ofStates.census, oversight.seconds()),
    verdict: judged.verdict,
    caveats,
    expected: expectationOf(question),
    complete: stoppedBy === null,
    stoppedBy,
    errors,
    found,
    solutions: solutions.slice(0, solutionsShown(question)).map((arrival) => answers.solutionAt(arrival)),
    domains: sources.domains,
    parameters: sources.parameters,
    ignored: [...translation.plan.ignore],
    switchedOff: switchedOffInText(model),
    symmetry: false,
    notes: [
      ...new Set(plan.scope.warnings),
      ...notes,
      ...(doubted.length > 0 ? [doubtText(doubted, 'No step was found in some states')] : []),
      ...judged.notes,
      ...(ofTraces?.stoppedBy === 'states'
        ? ['Maude has met too many traces to go on. Limit their length or their number.']
        : []),
      ...(question.symmetry ? ['Symmetry was not used: Maude keeps every state.'] : []),
    ],
  };
}
