// A search's result in sentences.
import type { Question, SearchResult } from '../../checkers/explicit/data/question.ts';
import type { Target } from '../../execution/steps/step-options.ts';
import { counted, formatCount } from '../../language/values/counts.ts';
import type { Figure, Finding } from '../common/kind.ts';
import {
  type Bound,
  boundsOf,
  countedStates,
  describeErrors,
  qualified,
  type VerdictText,
  whyStopped,
} from '../common/wording.ts';
import type { SearchOptions } from './options.ts';

interface Claims {
  readonly found: string;
  readonly never: string;
  readonly notYet: string;
}

/** `where` completes the claim that nothing was found. */
export function claimsAbout(target: Target, where = 'in the part that was searched'): Claims {
  const breakable = (article: string, subject: string, verb: string, past: string): Claims => ({
    found: `${article} ${subject} can ${verb}`,
    never: `No ${subject} can ${verb}`,
    notYet: `No ${subject} ${past} ${where}`,
  });
  const reachable = (subject: string): Claims => ({
    found: `${subject} can be reached`,
    never: `${subject} can never be reached`,
    notYet: `${subject} was not reached ${where}`,
  });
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

function findings(question: Question, { found, solutions, complete }: SearchResult): string {
  const isCall = targetOf(question).kind === 'error';
  const count = counted(found, question.traces ? 'trace' : isCall ? 'failure' : 'such state');
  const what = complete ? count : `${count} (there may be more)`;
  const steps = solutions.at(0)?.steps.length;
  if (steps === undefined) return `Found ${what}.`;
  if (steps === 0) return `Found ${what}, beginning with ${solutions[0].start ? 'a' : 'the'} start state itself.`;
  const shortest = found > 1 && question.traces ? 'the shortest has' : 'the shortest trace has';
  return `Found ${what}; ${shortest} ${counted(steps, 'step')}.`;
}

function extent(question: Question, { complete, stoppedBy, states, symmetry, caveats }: SearchResult): string {
  const searched = countedStates(states, symmetry);
  if (complete && caveats.includes('guessed')) return `The guesses lead to ${searched}; other values may lead to more.`;
  if (complete) return `The search is complete: it covered ${searched}.`;
  return `The search ended after ${searched}${stoppedBy ? `, ${whyStopped(stoppedBy, question)}` : ''}.`;
}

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

const errorWords = {
  any: 'any error',
  inv: 'a broken invariant or multiplicity',
  post: 'a broken postcondition',
  runtime: 'a failure inside a body',
  pre: 'a call that a precondition refuses',
};

export function targetBound(question: Question): Bound {
  const target = targetOf(question);
  switch (target.kind) {
    case 'goal':
      return { label: 'Goal', code: target.ocl };
    case 'goalState':
      return { label: 'Wanted state', code: target.label ?? target.script };
    case 'error':
      return { label: `Looks for ${errorWords[target.error]}` };
    case 'deadlock':
      return { label: 'Looks for deadlocks' };
  }
}

export const idleOperations = ({ coverage }: Pick<SearchResult, 'coverage'>): string[] | undefined =>
  coverage?.operations.filter(({ ran }) => !ran).map(({ name }) => name);

/** Whether a search ran out of room or time with nothing found, so that random runs may get further. */
export const isWorthSimulating = ({ verdict, stoppedBy }: SearchResult): boolean =>
  verdict === 'inconclusive' && stoppedBy !== null && stoppedBy !== 'unexplored';

/** The same rows for every search, so that two can stand side by side. */
export function figuresOf({ complete, states, transitions, depth, found, errors, symmetry, coverage }: SearchResult) {
  const names = (list?: readonly string[]) => (list ? list.join(', ') || 'None' : 'Not known');
  const idle = idleOperations({ coverage });
  const figures: Figure[] = [
    { label: 'Complete', value: complete ? 'Yes' : 'No' },
    { label: 'States', value: symmetry ? countedStates(states, true) : formatCount(states) },
    { label: 'Transitions', value: formatCount(transitions) },
    { label: 'Depth', value: formatCount(depth) },
    { label: 'Solutions', value: formatCount(found) },
    { label: 'Postcondition errors', value: formatCount(errors.post) },
    { label: 'Invariant errors', value: formatCount(errors.inv) },
    { label: 'Runtime errors', value: formatCount(errors.runtime) },
    { label: 'Operations that never ran', value: names(idle) },
    { label: 'Preconditions never true', value: names(coverage?.neverTrue) },
  ];
  return figures;
}

function briefOf({ engine }: SearchOptions, { states, transitions, depth, seconds }: SearchResult): string {
  const time = seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
  // The rate of a short search measures only its start.
  const rate = seconds >= 0.5 && states >= 1000 && `${formatCount(Math.round(states / seconds))} states a second`;
  return [
    counted(transitions, 'transition'),
    `depth ${formatCount(depth)}`,
    time,
    rate,
    engine === 'maude' && 'searched by Maude',
  ]
    .filter(Boolean)
    .join(' · ');
}

function warningsAbout({ errors, complete, transitions, found }: SearchResult): string[] {
  const met = describeErrors(errors);
  if (met) return [`Errors on the way: ${met}`];
  return complete && transitions + found === 0 ? ['No step was possible, so this says little.'] : [];
}

export const describeSearch = (options: SearchOptions, result: SearchResult): Finding => ({
  ...describeVerdict(options, result),
  subject: [targetBound(options)],
  warnings: warningsAbout(result),
  notes: result.notes,
  brief: briefOf(options, result),
});
