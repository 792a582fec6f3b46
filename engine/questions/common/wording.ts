// The words that the answers of several kinds share.
import type { Caveat, ErrorCounts, Limits, StopReason } from '../../checkers/common/verdict.ts';
import type { SearchResult } from '../../checkers/explicit/data/question.ts';
import type { ParameterSource } from '../../execution/steps/sources.ts';
import type { StartOptions, StepOptions } from '../../execution/steps/step-options.ts';
import { counted, formatCount, listed } from '../../language/values/counts.ts';

export interface VerdictText {
  /** What was shown, as one claim. */
  readonly headline: string;
  /** How much was found and searched, and why the search ended. */
  readonly detail: string;
  /** What the claim rests on; it says nothing about steps and values outside these. */
  readonly bounds: readonly Bound[];
}

export interface Bound {
  readonly label: string;
  /** OCL, calls or names, as the user wrote them. */
  readonly code?: string;
}

export const countedStates = (states: number, symmetry = false): string =>
  `${counted(states, 'state')}${symmetry && states > 1 ? ' up to symmetry' : ''}`;

export const extentFigures = ({
  complete,
  states,
  transitions,
}: Pick<SearchResult, 'complete' | 'states' | 'transitions'>) => [
  { label: 'Complete', value: complete ? 'Yes' : 'No' },
  { label: 'States', value: formatCount(states) },
  { label: 'Transitions', value: formatCount(transitions) },
];

/** Completes "The search ended ...". */
export function whyStopped(reason: StopReason, limits: Limits): string {
  const limit = (name: string, value: number | undefined, unit: string, units?: string) =>
    value === undefined ? `at the ${name} limit` : `at the limit of ${counted(value, unit, units)}`;
  switch (reason) {
    case 'solutions':
      return 'once it had the solutions asked for';
    case 'depth':
      return limit('depth', limits.depth, 'step');
    case 'states':
      return limit('state', limits.maxStates, 'state');
    case 'time':
      return limit('time', limits.timeout, 'second');
    case 'memory':
      return limit('memory', limits.maxMemory, 'MB', 'MB');
    case 'interrupt':
      return 'when it was stopped';
    case 'unexplored':
      return 'with steps that it could not follow';
  }
}

/** The bounds that the step options set, for any kind of question. */
export function stepBounds(options: StepOptions): Bound[] {
  const bound = (label: string, parts: readonly (string | undefined)[] = []): Bound[] =>
    parts.some(Boolean) ? [{ label, code: parts.join(', ') }] : [];
  const generated = !options.messages?.length && !options.operations?.length;
  return [
    ...(generated ? [{ label: 'Any operation on any object' }] : []),
    ...bound('Only these calls, each at most once', options.messages),
    ...bound('Only these operations', options.operations),
    ...bound('New objects, at most', options.creations),
    ...bound('Only states where', [options.within]),
    ...bound('Only steps where', [options.step]),
  ];
}

/** All that was switched off, by the question or in the text, for any kind of verdict. */
export function switchedOffBounds({ ignored, switchedOff }: Pick<SearchResult, 'ignored' | 'switchedOff'>): Bound[] {
  return [
    { label: 'Switched off', code: ignored.join(', ') },
    { label: 'Conditions switched off', code: switchedOff.conditions.join(', ') },
    { label: 'Bodies switched off', code: switchedOff.bodies.join(', ') },
  ].filter(({ code }) => code);
}

/** Where the arguments came from. A finite type's values are all tried, so nothing need be said of those. */
export function argumentBounds({ parameters, domains }: Pick<SearchResult, 'parameters' | 'domains'>): Bound[] {
  const named = (wanted: ParameterSource['source']): string =>
    parameters.flatMap(({ name, source }) => (source === wanted ? name : [])).join(', ');
  return [
    { label: 'Derived from the preconditions', code: named('derived') },
    { label: 'Guessed', code: named('guessed') },
    ...domains.map(({ key, values, chosen }) => ({
      label: chosen ? `Values of ${key}, guessed by Clew` : `Values of ${key}`,
      code: values,
    })),
  ].filter(({ code }) => code);
}

function startBounds({ vary = [], start }: StartOptions, starts?: number, symmetry = false): Bound[] {
  const many =
    starts === undefined ? 'Start states' : counted(starts, 'start state') + (symmetry ? ' up to symmetry' : '');
  return [
    { label: `${many}, varying`, code: vary.join(', ') },
    { label: 'Only starts where', code: start },
  ].filter(({ code }) => code);
}

export function boundsOf(
  question: StepOptions & StartOptions,
  result: Pick<SearchResult, 'starts' | 'domains' | 'parameters' | 'ignored' | 'switchedOff'> & { symmetry?: boolean },
): Bound[] {
  return [
    ...startBounds(question, result.starts, result.symmetry),
    ...stepBounds(question),
    ...argumentBounds(result),
    ...switchedOffBounds(result),
    ...(result.symmetry ? [{ label: 'Interchangeable objects are treated alike' }] : []),
  ];
}

const caveatPhrases: Readonly<Record<Caveat, string>> = {
  guessed: 'with guessed values',
  errors: 'leaving out steps that end in an error',
  undefined: 'taking undefined for false',
};

/** A headline must be true by itself, so it names what it rests on. */
export const qualified = (claim: string, caveats: readonly Caveat[]): string =>
  caveats.length > 0 ? `${claim}, ${listed(caveats.map((caveat) => caveatPhrases[caveat]))}` : claim;

/** The errors that a search met, whatever it was asked; undefined where it met none. */
export function describeErrors({ post, inv, runtime }: ErrorCounts): string | undefined {
  const parts = [
    post > 0 && `${counted(post, 'step')} broke a postcondition`,
    inv > 0 && `${counted(inv, 'step')} broke an invariant or multiplicity`,
    runtime > 0 && `${counted(runtime, 'step')} failed inside a body`,
  ].filter(Boolean);
  return parts.length > 0 ? `${parts.join('; ')}.` : undefined;
}
