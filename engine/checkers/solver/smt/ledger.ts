// What the problem being encoded has gathered. Terms are built by plain functions, so this is the one shared state of
// the encoding; there is one problem at a time, and `beginProblem` starts the next.
import type { Range } from '../../../language/syntax/source.ts';
import type { Formula } from './terms.ts';

/** Something that the encoding cannot express. The innermost expression or statement gives it its place. */
export class Unsupported extends Error {
  range?: Range;

  /** `what` completes the sentence "The solver does not cover ...". */
  constructor(what: string, range?: Range) {
    super(`The solver does not cover ${what}.`);
    this.name = 'Unsupported';
    this.range = range;
  }
}

export function placed<Result>(range: Range, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) error.range ??= range;
    throw error;
  }
}

let generation = 0;

export function beginProblem(): void {
  generation++;
}

/** A getter for something that each problem has anew. */
export function perProblem<Held>(make: () => Held): () => Held {
  let held: Held;
  let madeIn = -1;
  return () => {
    if (madeIn !== generation) [held, madeIn] = [make(), generation];
    return held;
  };
}

export const ledger = perProblem(() => ({
  /** Commands that declare sorts. */
  sorts: [] as string[],
  /** True of every real state and call, whatever their free variables stand for. */
  facts: [] as Formula[],
  /** Where the encoding allows more than the runtime does: by reason, the conditions under which it does not. */
  approximations: new Map<string, Formula[]>(),
  /** Why the encoding leaves out some states of the scope. Then it can find, but not prove. */
  gaps: new Set<string>(),
  work: 0,
}));

/** Gives the gaps that some encoding meets, and leaves them out of the ledger. */
export function withOwnGaps<Result>(work: () => Result): { result: Result; gaps: ReadonlySet<string> } {
  const outer = ledger().gaps;
  const gaps = (ledger().gaps = new Set());
  try {
    return { result: work(), gaps };
  } finally {
    ledger().gaps = outer;
  }
}

export function assume(fact: Formula): void {
  if (fact !== true) ledger().facts.push(fact);
}

/** `reason` is a sentence for the user, should the solver's answers not bear checking. */
export function approximate(reason: string, exactIf: Formula = true): void {
  const { approximations } = ledger();
  const conditions = approximations.get(reason) ?? [];
  approximations.set(reason, conditions);
  conditions.push(exactIf);
}

const mostWork = 4_000_000;

export function spend(): void {
  if (++ledger().work > mostWork) throw new Unsupported('a formula as large as this becomes; try a smaller scope');
}
