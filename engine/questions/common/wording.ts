// A search's result in sentences, for every place that shows one to people.
import type {
  Caveat,
  ErrorCounts,
  ParameterSource,
  Limits,
  Question,
  SearchResult,
  StepOptions,
  StopReason,
  Target,
} from '../../checkers/explicit/data/question.ts';
import { withCommas } from '../../language/values/limits.ts';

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

export const formatCount = withCommas;

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export const countedStates = (states: number, symmetry = false): string =>
  `${counted(states, 'state')}${symmetry && states > 1 ? ' up to symmetry' : ''}`;

interface Claims {
  readonly found: string;
  readonly never: string;
  readonly notYet: string;
}

const breakable = (article: string, subject: string, verb: string, past: string): Claims => ({
  found: `${article} ${subject} can ${verb}`,
  never: `No ${subject} can ${verb}`,
  notYet: `No ${subject} ${past} in the part that was searched`,
});

const reachable = (subject: string): Claims => ({
  found: `${subject} can be reached`,
  never: `${subject} can never be reached`,
  notYet: `${subject} was not reached in the part that was searched`,
});

function claimsAbout(target: Target): Claims {
  switch (target.kind) {
    case 'goal':
      return reachable('The goal');
    case 'goalState':
      if (target.anyNames)
        return reachable(`A state with objects like those of ‘${target.label ?? 'the wanted state'}’`);
      return reachable(target.label ? `The state ‘${target.label}’` : 'The wanted state');
    case 'deadlock':
      return breakable('A', 'deadlock', 'occur', 'occurred');
    case 'error':
      return {
        any: breakable('A', 'step', 'end in an error', 'ended in an error'),
        pre: breakable('A', 'precondition', 'fail', 'failed'),
        post: breakable('A', 'postcondition', 'break', 'broke'),
        inv: breakable('An', 'invariant or multiplicity', 'break', 'broke'),
        runtime: breakable('A', 'call', 'fail inside its body', 'failed inside its body'),
      }[target.error];
  }
}

export const targetOf = (question: Question): Target => question.target ?? { kind: 'error', error: 'any' };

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

function findings(question: Question, { found, solutions }: SearchResult): string {
  const isCall = targetOf(question).kind === 'error';
  const what = counted(found, question.traces ? 'trace' : isCall ? 'failure' : 'such state');
  const steps = solutions.at(0)?.steps.length;
  if (steps === undefined) return `Found ${what}.`;
  if (steps === 0) return `Found ${what}, beginning with the start state itself.`;
  const shortest = found > 1 && question.traces ? 'the shortest has' : 'the shortest trace has';
  return `Found ${what}; ${shortest} ${counted(steps, 'step')}.`;
}

function extent(question: Question, { complete, stoppedBy, states, symmetry, caveats }: SearchResult): string {
  const searched = countedStates(states, symmetry);
  if (complete && caveats.includes('guessed')) return `The guesses lead to ${searched}; other values may lead to more.`;
  if (complete) return `The search is complete: it covered ${searched}.`;
  return `The search ended after ${searched}${stoppedBy ? `, ${whyStopped(stoppedBy, question)}` : ''}.`;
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

export function boundsOf(
  question: StepOptions,
  result: Pick<SearchResult, 'domains' | 'parameters' | 'ignored' | 'switchedOff'> & { symmetry?: boolean },
): Bound[] {
  return [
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

export const listed = (names: readonly string[]): string =>
  names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;

/** A headline must be true by itself, so it names what it rests on. */
export const qualified = (claim: string, caveats: readonly Caveat[]): string =>
  caveats.length > 0 ? `${claim}, ${listed(caveats.map((caveat) => caveatPhrases[caveat]))}` : claim;

export function describeVerdict(question: Question, result: SearchResult): VerdictText {
  const { found, verdict, complete, caveats } = result;
  const claims = claimsAbout(targetOf(question));
  const bounds = boundsOf(question, result);
  const searched = extent(question, result);
  const text = (claim: string, detail: string): VerdictText => ({
    headline: qualified(claim, caveats),
    detail,
    bounds,
  });
  if (found > 0) return text(claims.found, `${findings(question, result)} ${searched}`);
  if (verdict === 'inconclusive')
    return text(claims.notYet, complete ? searched : `${searched} Nothing is shown about the rest.`);
  return text(caveats.includes('guessed') ? claims.notYet : claims.never, searched);
}

/** The errors that a search met, whatever it was asked; undefined where it met none. */
export function describeErrors({ post, inv, runtime }: ErrorCounts): string | undefined {
  const parts = [
    post > 0 && `${counted(post, 'step')} broke a postcondition`,
    inv > 0 && `${counted(inv, 'step')} broke an invariant or multiplicity`,
    runtime > 0 && `${counted(runtime, 'step')} failed inside a body`,
  ].filter(Boolean);
  return parts.length > 0 ? `${parts.join('; ')}.` : undefined;
}
