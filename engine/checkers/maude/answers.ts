// Maude's answers as ordinary traces. The runtime takes each step again, and the two must agree.
import { holds } from '../../execution/runtime/conditions.ts';
import { violations } from '../../execution/runtime/constraints.ts';
import { violationFailure } from '../../execution/runtime/failure.ts';
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { Step } from '../../execution/runtime/step.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { errorFrom, tryStep } from '../../execution/steps/calls.ts';
import { candidatesIn } from '../../execution/steps/candidates.ts';
import type { Solution } from '../explicit/data/question.ts';
import type { Arrival } from './census.ts';
import { printedStep } from './steps-module.ts';
import type { Translation } from './translate.ts';

const disagreement = (subject: string): Error => new Error(`Maude and Clew disagree about ${subject}.`);

const controlEscapes = new Map(Object.entries({ a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' }));

function unescaped(_: string, code: string): string {
  return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (controlEscapes.get(code) ?? code);
}

/** What is left of a term without the choices that Maude's printer has: blanks, brackets, sorts, digits and escapes. */
function essenceOf(term: string): string {
  const tokens = term.match(/"(?:[^"\\]|\\.)*"|\)\.[^\s(){},]+|[^\s(),{}"]+|[{}]/g) ?? [];
  const essential = tokens
    .filter((token) => !token.startsWith(')'))
    .map((token) =>
      token.startsWith('"')
        ? token.replace(/\\([0-7]{1,3}|.)/g, unescaped)
        : /^-?\d/.test(token)
          ? Number(token)
          : token,
    );
  return JSON.stringify(essential);
}

interface Reached {
  readonly state: Snapshot;
  readonly steps: readonly string[];
}

export class Answers {
  readonly #translation: Translation;
  readonly #reached = new Map<Arrival, Reached>();

  constructor(translation: Translation) {
    this.#translation = translation;
  }

  solutionAt(arrival: Arrival): Solution {
    const { plan, target } = this.#translation;
    const { state, steps } = this.#reach(arrival.failure ? arrival.from : arrival);
    const snapshot = snapshotScript(state);
    if (!arrival.failure) {
      const isGoal = target.kind !== 'goal' || holds(target.condition, { state, frame: [] });
      if (!isGoal) throw disagreement(`whether the goal holds after ${steps.join('; ') || 'no step'}`);
      return { steps, snapshot };
    }
    if (arrival.step === undefined) {
      const broken = violations(plan.model, state, [...plan.ignore]);
      if (broken.length === 0) throw disagreement('whether the start state is valid');
      return { steps, snapshot, error: errorFrom(violationFailure(broken, state, false)) };
    }
    const step = this.#stepIn(state, arrival.step);
    const { text } = stepText(state, step);
    const { error } = tryStep(plan, state, step);
    if (error?.kind !== arrival.failure) throw disagreement(`how ${[...steps, text].join('; ')} ends`);
    return { steps: [...steps, text], snapshot, error };
  }

  #stepIn(state: Snapshot, printed: string): Step {
    const { plan, terms } = this.#translation;
    const wanted = essenceOf(printed);
    const step = candidatesIn(plan, state).find((candidate) => essenceOf(printedStep(terms, candidate)) === wanted);
    if (!step) throw disagreement(`whether ${printed} can be tried`);
    return step;
  }

  #reach(arrival: Arrival | undefined): Reached {
    const { model, start, ignore } = this.#translation.plan;
    const path: Arrival[] = [];
    let known = arrival;
    for (; known?.from && !this.#reached.has(known); known = known.from) path.push(known);
    let reached = (known && this.#reached.get(known)) ?? { state: start, steps: [] };
    for (const next of path.reverse()) {
      const state = reached.state.clone();
      const step = this.#stepIn(state, next.step ?? '');
      const steps = [...reached.steps, stepText(state, step).text];
      if (!performStep(model, state, step, { ignore: [...ignore] }).ok)
        throw disagreement(`how ${steps.join('; ')} ends`);
      this.#reached.set(next, (reached = { state, steps }));
    }
    return reached;
  }
}
