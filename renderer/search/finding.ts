import type { SearchOptions } from '../../engine/questions/search-options.ts';
import { counted, describeErrors, describeVerdict, formatCount } from '../../engine/questions/wording.ts';
import type { Coverage, SearchResult } from '../../engine/search/question.ts';
import type { Finding } from '../verify/kind.ts';

function figuresOf({ engine }: SearchOptions, { states, transitions, depth, seconds }: SearchResult): string {
  const time = seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
  // The rate of a short search measures only its start.
  const rate = seconds >= 0.5 && `${formatCount(Math.round(states / seconds))} states a second`;
  return [counted(transitions, 'transition'), `depth ${formatCount(depth)}`, time, rate, engine && 'searched by Maude']
    .filter(Boolean)
    .join(' · ');
}

export function findingOf(options: SearchOptions, result: SearchResult): Finding {
  const errors = describeErrors(result.errors);
  return {
    ...describeVerdict(options, result),
    notes: result.notes,
    warning: errors && `Errors met: ${errors}`,
    figures: figuresOf(options, result),
  };
}

export const gapsIn = ({ operations, neverTrue }: Coverage): number =>
  operations.filter(({ ran }) => !ran).length + neverTrue.length;
