// The words that the solver's answers share.
import type { Counterexample, ProveResult, SolveOptions, SolveResult } from '../../checkers/solver/data/question.ts';
import type { Trace } from '../../execution/runtime/step.ts';
import type { Evidence, Finding } from './kind.ts';
import { type Bound, switchedOffBounds, type VerdictText } from './wording.ts';

export function scopeBounds(
  { allowUndefined, maxItems }: SolveOptions,
  result: SolveResult & Pick<ProveResult, 'undefinedIn'>,
): Bound[] {
  const exceptions = result.undefinedIn ? `, but for ${result.undefinedIn.join(', ')}` : '';
  const scopes = (isChosen: boolean): string[] =>
    result.scope
      .filter(({ chosen }) => chosen === isChosen)
      .map(({ class: name, min, max }) => `${name}=${min === max ? min : `${min}..${max}`}`);
  const bound = (label: string, codes: readonly string[]): Bound[] =>
    codes.length > 0 ? [{ label, code: codes.join(', ') }] : [];
  return [
    ...bound('Scope', scopes(false)),
    ...bound('Scope chosen by Clew', scopes(true)),
    ...bound('Items in a collection of values', maxItems === undefined ? [] : [`0..${maxItems}`]),
    { label: 'Attributes', code: allowUndefined ? 'may be undefined' : `defined${exceptions}` },
    ...switchedOffBounds(result),
  ];
}

const stops = {
  time: 'The time ran out.',
  interrupt: 'The work was stopped.',
  memory: 'The solver ran out of memory.',
};

export const withStop = ({ stoppedBy }: SolveResult, ...sentences: string[]): string =>
  [...sentences, stoppedBy ? stops[stoppedBy] : ''].filter(Boolean).join(' ');

export const solverFinding = (text: VerdictText, { notes, seconds }: SolveResult): Finding => ({
  ...text,
  subject: [],
  warnings: [],
  notes,
  brief: `${seconds.toFixed(2)} s`,
});

export const solverEvidence = (result: SolveResult, shown: readonly Counterexample[]): Evidence => ({
  figures: [{ label: 'Seconds', value: result.seconds.toFixed(2) }],
  traces: shown.map((each) => ({ ...traceOf(each), error: each.error })),
  ignore: result.ignored,
});

export const traceOf = ({ snapshot, call }: Counterexample): Trace => ({
  start: snapshot,
  steps: call === undefined ? [] : [{ text: call }],
});
