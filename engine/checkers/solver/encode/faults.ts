// The ways in which evaluation can end without a value.
import { positionAt, type Range } from '../../../language/syntax/source.ts';
import { approximate, perProblem } from '../smt/ledger.ts';
import { and, either, type Formula, not, or, unknown } from '../smt/terms.ts';
import { nothing, type Sym } from '../symbolic/value.ts';

/** Under any of these conditions, the value that was worked out means nothing. */
export interface Faults {
  /** Navigation to an end of at most one object met several. */
  readonly ambiguous: Formula;
  /** The runtime would report an error. */
  readonly broken: Formula;
  /** The encoding stopped following a recursion or a loop, so anything may be the case. */
  readonly cut: Formula;
}

const none: Faults = { ambiguous: false, broken: false, cut: false };

const current = perProblem(() => ({ faults: none }));

export function raise(
  { ambiguous = false, broken = false, cut = false }: Partial<Faults>,
  guard: Formula = true,
): void {
  if (ambiguous === false && broken === false && cut === false) return;
  const { faults } = current();
  current().faults = {
    ambiguous: or(faults.ambiguous, and(guard, ambiguous)),
    broken: or(faults.broken, and(guard, broken)),
    cut: or(faults.cut, and(guard, cut)),
  };
}

export interface Attempt<Result> {
  readonly value: Result;
  readonly faults: Faults;
}

/** Keeps the faults of some work apart, for the caller to raise or to judge. */
export function attempt<Result>(work: () => Result): Attempt<Result> {
  const outer = current().faults;
  current().faults = none;
  try {
    return { value: work(), faults: current().faults };
  } finally {
    current().faults = outer;
  }
}

export const isFaultless = ({ faults }: Attempt<unknown>): boolean => faults === none;

/** For what the runtime evaluates only where the guard holds. */
export function when(guard: Formula, work: () => Sym): Sym {
  if (guard === false) return nothing;
  const { value, faults } = attempt(work);
  raise(faults, guard);
  return value;
}

export interface Judgement {
  readonly holds: Formula;
  /** It does not hold, and that may be an error rather than a plain no. */
  readonly mayBeError: Formula;
}

/** A condition with a fault does not hold. */
export function judge(test: () => Formula): Judgement {
  const { value, faults } = attempt(test);
  const holds = and(value, not(faults.ambiguous), not(faults.broken));
  if (faults.cut === false) return { holds, mayBeError: faults.broken };
  noteCut(faults.cut);
  const open = unknown('Bool');
  return { holds: either(faults.cut, open, holds), mayBeError: either(faults.cut, not(open), faults.broken) };
}

export function placeText({ file, start }: Range): string {
  const { line, column } = positionAt(file, start);
  return `${file.path}:${line}:${column}`;
}

/** The first recursion or loop that was cut off, as a sentence. */
const cutReason = perProblem((): { text?: string } => ({}));

export function cutOff(what: string, range: Range, guard: Formula = true): void {
  cutReason().text ??= `The solver follows ${what} only so far (${placeText(range)}).`;
  raise({ cut: guard });
}

/** What the solver finds counts only where nothing was cut off. */
export function noteCut(cut: Formula): void {
  const { text } = cutReason();
  if (cut !== false && text !== undefined) approximate(text, not(cut));
}
