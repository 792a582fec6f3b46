// The solver's answers, for people.
import type { Verdict } from '../../engine/checkers/common/verdict.ts';
import type {
  Counterexample,
  Independence,
  ProofTable,
  ProveResult,
} from '../../engine/checkers/solver/data/question.ts';
import { faultText, implicationText } from '../../engine/questions/prove/wording.ts';
import { colour } from './output.ts';

const marks: Record<Verdict, string> = {
  holds: colour.green('✓'),
  fails: colour.red('✗'),
  inconclusive: colour.yellow('?'),
};

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const scriptLines = (script: string): string[] =>
  indented(script === '' ? ['-- no objects'] : script.trimEnd().split('\n'));

/** A line for each operation, and under it what does not hold. A grid would be wider than a terminal. */
function tableLines({ rows, columns }: ProofTable): string[] {
  return rows.flatMap(({ operation, cells }) => {
    const failing = columns.filter((_, index) => cells[index].verdict === 'fails');
    const open = columns.filter((_, index) => cells[index].verdict === 'inconclusive');
    const isBounded = cells.every(({ verdict, holdsInScope }) => verdict !== 'inconclusive' || holdsInScope);
    const word = isBounded ? 'proved only in the scope' : 'undecided';
    const undecided = open.length === columns.length ? word : `${word}: ${open.map(({ name }) => name).join(', ')}`;
    return [
      `${marks[failing.length > 0 ? 'fails' : open.length > 0 ? 'inconclusive' : 'holds']} ${operation}`,
      ...indented(indented([...failing.map(faultText), ...(open.length > 0 ? [undecided] : [])])),
    ];
  });
}

function independenceLine(invariant: Independence): string {
  const { name, verdict } = invariant;
  if (verdict === 'implied') return `${marks.fails} ${name} ${implicationText(invariant)}`;
  return verdict === 'independent' ? `${marks.holds} ${name}` : `${marks.inconclusive} ${name} is undecided`;
}

function counterexampleLines({ snapshot, call, error }: Counterexample, explanation: readonly string[]): string[] {
  if (call === undefined || !error) return scriptLines(snapshot);
  return [
    'In the state',
    ...scriptLines(snapshot),
    `the call ${colour.bold(call)} fails:`,
    ...indented([colour.red(error.message), ...explanation]),
  ];
}

/** `explanation` says why the call fails. */
export function proofParagraphs(result: ProveResult, explanation: readonly string[]): string[][] {
  const { table, invariants = [], snapshot, lemmas = [], trace, error } = result;
  if (trace) {
    const steps = trace.map(({ text, effect }) => (effect ? `${text}  ${colour.dim(`-- ${effect}`)}` : text));
    return [indented([...steps, colour.red(error?.message ?? '')])];
  }
  return [
    lemmas.length > 0 ? ['Add these to the model:', ...indented(['constraints', ...lemmas])] : [],
    table ? tableLines(table) : invariants.map(independenceLine),
    snapshot === undefined || result.base === 'fails' ? [] : counterexampleLines({ ...result, snapshot }, explanation),
  ];
}
