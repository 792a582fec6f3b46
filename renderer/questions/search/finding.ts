import type { Coverage, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import { counted, describeErrors, describeVerdict, formatCount } from '../../../engine/questions/common/wording.ts';
import type { SearchOptions } from '../../../engine/questions/search/options.ts';
import type { Finding } from '../answer/view.ts';

function figuresOf({ engine }: SearchOptions, { states, transitions, depth, seconds }: SearchResult): string {
  const time = seconds < 1 ? `${Math.max(1, Math.round(seconds * 1000))} ms` : `${seconds.toFixed(1)} s`;
  // The rate of a short search measures only its start.
  const rate = seconds >= 0.5 && states >= 1000 && `${formatCount(Math.round(states / seconds))} states a second`;
  return [counted(transitions, 'transition'), `depth ${formatCount(depth)}`, time, rate, engine && 'searched by Maude']
    .filter(Boolean)
    .join(' · ');
}

function warningAbout({ errors, complete, transitions, found }: SearchResult): string | undefined {
  const met = describeErrors(errors);
  if (met) return `Errors met: ${met}`;
  if (!complete || transitions > 0 || found > 0) return undefined;
  return 'No step was possible, so this says little. Start from a snapshot with objects, let steps create some, or see Coverage.';
}

export const findingOf = (options: SearchOptions, result: SearchResult): Finding => ({
  ...describeVerdict(options, result),
  notes: result.notes,
  warning: warningAbout(result),
  figures: figuresOf(options, result),
});

export const gapsIn = ({ operations, neverTrue }: Coverage): number =>
  operations.filter(({ ran }) => !ran).length + neverTrue.length;
