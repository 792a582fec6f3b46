// Follows Maude's breadth-first search through what it prints. Maude is asked for every state, with the answer to the
// question in each, and the library's `print` attributes say which step from which state led there.
import type { FailureKind } from '../../execution/runtime/step.ts';
import type { StopReason } from '../common/verdict.ts';
import type { Question } from '../explicit/data/question.ts';
import { solutionsWanted } from '../explicit/result.ts';

export const censusCommands = `
set print attribute on .
set show timing off .
set show stats off .
search in QUESTION : start =>* S:Situation such that A:Results := answer(S:Situation) .
quit
`;

/** A state, or a failing step, and how Maude came to it. */
export interface Arrival {
  readonly from?: Arrival;
  /** As Maude prints it. */
  readonly step?: string;
  readonly depth: number;
  readonly failure?: FailureKind;
}

const failureKinds: readonly FailureKind[] = ['pre', 'post', 'inv', 'runtime'];

export class Census {
  /** In the order in which Maude expands them. */
  readonly states: Arrival[] = [];
  readonly solutions: Arrival[] = [];
  readonly errors = { post: 0, inv: 0, runtime: 0 };
  transitions = 0;
  /** Whether some condition of the question could not be evaluated. */
  isUndecided = false;
  /** Whether the goal was undefined in some state. */
  isGoalUndefined = false;
  /** The steps that were not refused, as Maude prints them. */
  readonly enabled = new Set<string>();
  /** Whether Maude has said that there are no more states. */
  isFinished = false;

  readonly #question: Question;
  #expanding = -1;
  /** The step that Maude took last, and whether it was one that the question could not judge. */
  #latest: Arrival = { depth: 0 };
  #isCounted = true;

  constructor(question: Question) {
    this.#question = question;
  }

  /** Takes one line of Maude's output. Says why the search must stop, if it must. */
  read(line: string): StopReason | undefined {
    if (line.startsWith('step ')) return this.#step(line);
    if (line.startsWith('A:Results --> ')) return this.#arrive(line.slice('A:Results --> '.length));
    if (line === 'next state') {
      this.#expanding++;
      return this.solutions.length >= solutionsWanted(this.#question) ? 'solutions' : undefined;
    }
    if (this.#expanding < 0) this.#readStart(line);
    if (line === 'No more solutions.') this.isFinished = true;
    return undefined;
  }

  /** A start state that is not valid is counted as a state, and as an error. */
  #readStart(line: string): void {
    const failure = /^S:Situation --> error\((inv|runtime),/.exec(line)?.[1];
    if (failure !== 'inv' && failure !== 'runtime') return;
    this.#latest = { depth: 0, failure };
    this.errors[failure]++;
    this.states.push(this.#latest);
  }

  #step(line: string): StopReason | undefined {
    const outcome = line.slice('step '.length, line.indexOf(' ', 'step '.length));
    const from = this.states[this.#expanding];
    if (from.depth >= (this.#question.depth ?? Infinity)) return 'depth';
    const failure = failureKinds.find((kind) => kind === outcome);
    this.#latest = { from, step: line.slice(`step ${outcome} `.length), depth: from.depth + 1, failure };
    if (failure !== 'pre') this.enabled.add(this.#latest.step ?? '');
    this.#isCounted = outcome !== 'undecided';
    this.isUndecided ||= !this.#isCounted;
    if (outcome === 'success') this.transitions++;
    if (failure && failure !== 'pre') this.errors[failure]++;
    return undefined;
  }

  /** The step that Maude took last has led somewhere new. */
  #arrive(answer: string): StopReason | undefined {
    const arrival = this.#latest;
    if (!this.#isCounted) return undefined;
    if (!arrival.failure) {
      if (this.states.length >= (this.#question.maxStates ?? Infinity)) return 'states';
      this.states.push(arrival);
    }
    if (answer === 'bool(true)') this.solutions.push(arrival);
    this.isGoalUndefined ||= !arrival.failure && (answer === 'null' || answer.startsWith('fault(ambiguous'));
    this.isUndecided ||= answer.startsWith('fault(') && !answer.startsWith('fault(ambiguous');
    return undefined;
  }
}
