// Sessions and comparisons in words, for every place that shows them to people.
import type { Caveat, Verdict } from '../../checkers/common/verdict.ts';
import {
  type Comparison,
  type ConstraintChange,
  type DiffLine,
  otherSide,
  type Side,
  type StateOverlap,
  type Witness,
} from '../../checkers/compare/comparison.ts';
import { counted } from '../../language/values/counts.ts';
import type { Figure } from './kind.ts';

export const verdictWords: Record<Verdict | 'error', string> = {
  holds: 'As expected',
  fails: 'Not as expected',
  inconclusive: 'Inconclusive',
  error: 'Cannot be asked',
};

interface Judged {
  readonly verdict: Verdict | 'error';
  readonly caveats?: readonly Caveat[];
}

/** A success that has caveats gets no plain tick. */
export const toneOf = ({ verdict, caveats = [] }: Judged): Verdict | 'warning' =>
  verdict === 'error' || (verdict === 'holds' && caveats.length > 0) ? 'warning' : verdict;

export const verdictLabel = ({ verdict, caveats = [] }: Judged): string =>
  verdictWords[verdict] + (caveats.length === 0 ? '' : caveats.length === 1 ? ', with a caveat' : ', with caveats');

export function formatBytes(bytes: number): string {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

export function describeWitness({ only, steps, reason, error, shortest }: Witness): string {
  const other = otherSide(only);
  const length = `${counted(steps.length, 'step')}${shortest ? '' : ', perhaps not the fewest'}`;
  switch (reason) {
    case 'refused':
      return `${only} allows this trace (${length}); ${other} does not take its last step.`;
    case 'error':
      return `${only} allows this trace (${length}); in ${other} its last step fails: ${error?.message}`;
    case 'mended':
      return `In ${only} the last step of this trace (${length}) fails; ${other} refuses that step. In ${only}: ${error?.message}`;
    case 'effect':
      return steps.length === 0
        ? 'The two start states differ.'
        : `Both allow this trace (${length}), but in ${only} it leads to a state that it does not lead to in ${other}.`;
  }
}

/** A side that ended early may yet have reached the other's states. */
export const aloneLabel = ({ whole }: StateOverlap, side: Side): string =>
  whole[otherSide(side)] ? `only in ${side}` : `in ${side}, not yet reached in ${otherSide(side)}`;

export interface ComparedRow {
  readonly label: string;
  readonly a: string;
  readonly b: string;
}

const partWords = { holds: 'Holds', fails: 'Fails', inconclusive: 'Undecided', absent: 'Not there' };

/** Some may have no rows. */
export const differencesIn = ({ question, parts }: Comparison): { title: string; rows: ComparedRow[] }[] => [
  {
    title: 'The questions differ',
    rows: question.map(({ label, a = 'Not given', b = 'Not given' }) => ({ label, a, b })),
  },
  {
    title: 'Verdicts that differ',
    rows: parts.map(({ name, a, b }) => ({ label: name, a: partWords[a ?? 'absent'], b: partWords[b ?? 'absent'] })),
  },
];

interface Figured extends Judged {
  readonly summary: string;
  readonly figures: readonly Figure[];
}

export function sideBySide(a: Figured, b: Figured): ComparedRow[] {
  const labels = new Set([...a.figures, ...b.figures].map(({ label }) => label));
  const valueIn = ({ figures }: Figured, wanted: string) => figures.find(({ label }) => label === wanted)?.value ?? '';
  return [
    { label: 'Verdict', a: verdictLabel(a), b: verdictLabel(b) },
    { label: 'Result', a: a.summary, b: b.summary },
    ...[...labels].map((label) => ({ label, a: valueIn(a, label), b: valueIn(b, label) })),
  ];
}

export const changeOf = ({ before, after }: ConstraintChange): string =>
  before === undefined ? 'Added' : after === undefined ? 'Removed' : 'Changed';

export const signOf = ({ a, b }: DiffLine): string => (a === undefined ? '+' : b === undefined ? '-' : ' ');
