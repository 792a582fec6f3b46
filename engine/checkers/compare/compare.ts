import type { Model } from '../../language/model/model.ts';
import type { Verdict } from '../common/verdict.ts';
import { type Behaviour, compareBehaviour, type ComparedSearch, type CompareOptions } from './behaviour.ts';
import { type Comparison, otherSide, type PartChange } from './comparison.ts';
import { compareConstraints } from './constraints.ts';
import { compareParts, isDecided, type PartVerdicts } from './parts.ts';
import { compareTexts } from './text.ts';

export interface ComparedSession {
  readonly model: Model;
  readonly verdict: Verdict;
  readonly parts?: PartVerdicts;
  /** Absent for a question that explores no states. */
  readonly search?: Omit<ComparedSearch, 'model'>;
}

type Conclusion = Pick<Comparison, 'verdict' | 'summary'>;

const different = (summary: string): Conclusion => ({ verdict: 'different', summary });
const same = (summary: string): Conclusion => ({ verdict: 'same', summary });
const inconclusive = (summary: string): Conclusion => ({ verdict: 'inconclusive', summary });

const areDecided = (...sessions: ComparedSession[]): boolean =>
  sessions.every(({ verdict }) => verdict !== 'inconclusive');

const errorPhrases = [
  ['inv', 'An invariant or multiplicity can break'],
  ['post', 'A postcondition can fail'],
  ['runtime', 'A step can end in a runtime error'],
] as const;

/** A call that one refuses may fail in the other. */
function errorAlone({ search: own }: ComparedSession, { search: other }: ComparedSession): string | undefined {
  if (!own || !other?.result.complete) return undefined;
  return errorPhrases.find(([kind]) => own.result.errors[kind] && !other.result.errors[kind])?.[1];
}

function differenceIn({ witness, states, isWhole }: Behaviour): string | undefined {
  if (witness?.reason === 'effect') {
    return witness.steps.length > 0 ? 'The same steps lead to different states' : 'They start from different states';
  }
  if (witness?.reason === 'mended')
    return `A trace that fails in ${witness.only} is refused in ${otherSide(witness.only)}`;
  if (witness) return witness.only === 'A' ? 'A allows a trace that B does not' : 'B allows a trace that A does not';
  if (states.onlyA > 0 && isWhole[1]) return 'A reaches states that B cannot';
  return states.onlyB > 0 && isWhole[0] ? 'B reaches states that A cannot' : undefined;
}

function conclude(
  a: ComparedSession,
  b: ComparedSession,
  parts: readonly PartChange[],
  behaviour?: Behaviour,
): Conclusion {
  const difference = behaviour && differenceIn(behaviour);
  if (difference) return different(difference);
  const [errorOfA, errorOfB] = [errorAlone(a, b), errorAlone(b, a)];
  if (errorOfA) return different(`${errorOfA} in A, but not in B`);
  if (errorOfB) return different(`${errorOfB} in B, but not in A`);
  if (areDecided(a, b) && a.verdict !== b.verdict) return different('Their verdicts differ');
  if (parts.some(isDecided)) return different('Their tables of verdicts differ');
  if (parts.length > 0) return inconclusive('Their tables differ where one of them is undecided');
  if (!behaviour && a.search && b.search) return inconclusive('The comparison was stopped');
  if (!behaviour) return areDecided(a, b) ? same('Their verdicts are the same') : inconclusive('A verdict is missing');
  const { states, hasSameTraces } = behaviour;
  if (!hasSameTraces || states.onlyA + states.onlyB > 0) {
    return inconclusive('No difference was found in the part that was compared');
  }
  return states.leftOut.length > 0
    ? same('They allow the same traces, and their states agree in what both models have')
    : same('They reach the same states and allow the same traces');
}

/** Says what changed from A to B, in the model and in its behaviour. */
export async function compareSessions(
  a: ComparedSession,
  b: ComparedSession,
  options: CompareOptions = {},
): Promise<Omit<Comparison, 'question'>> {
  const behaviour =
    a.search &&
    b.search &&
    (await compareBehaviour({ ...a.search, model: a.model }, { ...b.search, model: b.model }, options).catch(
      (error: unknown) => {
        if (options.signal?.aborted && error === options.signal.reason) return undefined;
        throw error;
      },
    ));
  const lack =
    a.search && b.search
      ? 'States and traces were not compared.'
      : 'States and traces are compared only where both sessions explored states.';
  const parts = compareParts(a.parts, b.parts);
  return {
    ...conclude(a, b, parts, behaviour),
    parts,
    states: behaviour?.states ?? null,
    constraints: compareConstraints(a.model, b.model),
    text: compareTexts(a.model.sources, b.model.sources),
    witness: behaviour?.witness ?? null,
    notes: behaviour?.notes ?? [lack],
  };
}
