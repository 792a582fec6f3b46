// A counterexample as the timeline and the diagrams take it.
import { stepsOf } from '../../checkers/explicit/data/question.ts';
import type { SubformulaValues, TemporalResult } from '../../checkers/temporal/question.ts';
import type { TraceRow } from '../../execution/runtime/step.ts';
import type { AnswerTrace } from '../common/kind.ts';

const mostRows = 64;

/** The conditions come first, as the timeline may have room for few rows. Then come the operators, from the inside out. */
function rowsOf(subformulas: readonly SubformulaValues[]): TraceRow[] {
  const isAtom = ({ level }: SubformulaValues, index: number): boolean =>
    (subformulas.at(index + 1)?.level ?? 0) <= level;
  const operators = subformulas.filter((row, index) => !isAtom(row, index)).sort((a, b) => b.level - a.level);
  const distinct = new Map([...subformulas.filter(isAtom), ...operators].map(({ text, values }) => [text, values]));
  return [...distinct]
    .slice(0, mostRows)
    .map(([label, values]) => ({ label, values: values.map((value) => value ?? 'open') }));
}

/** Undefined where the result has no counterexample. */
export function lassoOf({
  start,
  prefix,
  cycle,
  effects,
  ending,
  subformulas,
}: TemporalResult): AnswerTrace | undefined {
  if (ending === undefined) return undefined;
  return {
    start,
    steps: stepsOf({ steps: [...prefix, ...cycle], effects }),
    loopStart: ending === 'any' ? undefined : prefix.length,
    rows: rowsOf(subformulas),
  };
}
