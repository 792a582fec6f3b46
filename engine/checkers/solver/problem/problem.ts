// Asking for a state with some property. The encoding allows at least all that the runtime does, so "none" is a proof;
// what the solver finds is only a candidate, until the runtime has confirmed it.
import { violations } from '../../../execution/runtime/constraints.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../../execution/script/load-snapshot.ts';
import { snapshotScript } from '../../../execution/script/write-snapshot.ts';
import { InputError } from '../../../language/syntax/source.ts';
import { RuntimeFault } from '../../../language/values/fault.ts';
import { countingLemma, separateFormulas } from '../encode/constraints.ts';
import type { SymState } from '../encode/state.ts';
import { atMost, floor, isRealTerm, rational, same, times } from '../smt/arithmetic.ts';
import { ledger } from '../smt/ledger.ts';
import { type Assignment, type Check, Session, type Solver } from '../smt/session.ts';
import { all, and, type Formula, iff, isNode, not, type Term } from '../smt/terms.ts';
import { letterWishes, relateLetters } from '../symbolic/letters.ts';
import type { Sym } from '../symbolic/value.ts';
import { Readable, Reading } from './reading.ts';
import type { Setting } from './setting.ts';
import { UnknownState } from './unknown-state.ts';

/** In the solver's units of work. `quick` is around a second; `full` leaves the end to the question's time limit. */
export const efforts = { polish: 500_000, quick: 5_000_000, full: 0 } as const;

export interface Candidate {
  /** As its script builds it. It keeps the constraints. */
  readonly state: Snapshot;
  readonly script: string;
  readonly reading: Reading;
}

export interface Query<Found> {
  /** Besides the constraints. */
  readonly conditions: readonly Formula[];
  /** Of the conditions, besides those in the ledger. */
  readonly gaps?: readonly string[];
  /** A constraint that need not hold. */
  readonly except?: string;
  /** Granted in this order, as far as they can be. */
  readonly wishes?: readonly Formula[];
  /** Values to read, besides the state. */
  readonly further?: readonly Sym[];
  readonly effort?: number;
  /** Nothing, if the runtime does not agree. */
  confirm(candidate: Candidate): Found | undefined;
}

export type Outcome<Found> =
  | { readonly kind: 'found'; readonly found: Found }
  | { readonly kind: 'none' }
  /** `needs` says what might settle it. */
  | { readonly kind: 'open'; readonly reason: string; readonly needs?: 'effort' | 'items' };

const mostCandidates = 8;
const mostPolishFailures = 4;

const tooHard = { kind: 'open', reason: 'The solver could not decide this.', needs: 'effort' } as const;

export class Problem {
  readonly setting: Setting;
  readonly session: Session;
  readonly unknown: UnknownState;
  readonly state: SymState;
  /** By name. */
  readonly constraints: ReadonlyMap<string, Formula>;
  /** For each constraint that reads something of which only some values are tried: why. */
  readonly gaps: ReadonlyMap<string, readonly string[]>;
  /** As `constraints`, with what follows from them. */
  private readonly assumed: ReadonlyMap<string, Formula>;

  /** An earlier problem is of no use once this one is made. */
  constructor(setting: Setting, solver: Solver) {
    this.setting = setting;
    this.session = new Session(solver);
    this.unknown = new UnknownState(setting);
    this.state = this.unknown.state;
    ({ formulas: this.constraints, gaps: this.gaps } = separateFormulas(setting.constraints, this.state));
    this.assumed = new Map(
      [...this.constraints].map(([name, holds]) => {
        const association = setting.model.associations.get(name);
        return [name, and(holds, !association || countingLemma(association, this.state))];
      }),
    );
  }

  /** Whether it is shown, with little effort, that no valid state meets the conditions. */
  excludes(...conditions: Formula[]): boolean {
    const { status } = this.session.check([...this.exactBut().values(), ...conditions], [], efforts.quick);
    return status === 'unsat' && ledger().gaps.size === 0;
  }

  ask<Found>(query: Query<Found>): Outcome<Found> {
    const assumptions = [...this.assumedBut(query.except).values(), ...query.conditions];
    relateLetters();
    const readable = new Readable(this.state, query.further ?? []);
    const terms = readable.terms();
    const letters = letterWishes();
    const wishes = [
      ...this.exactness(),
      ...letters.exact,
      ...(query.wishes ?? this.fewObjects()),
      ...this.smallNumbers(),
      ...letters.readable,
    ];
    const wanted = [...terms, ...wishes];
    let objection: string | undefined;
    for (let tried = 0; tried < mostCandidates; tried++) {
      const check = this.check(assumptions, wanted, tried === 0 ? query.effort : efforts.quick);
      if (check.status !== 'sat') {
        if (tried === 0) return check.status === 'unsat' ? this.noneOrGap(query) : tooHard;
        break;
      }
      const best = this.polished(check.assignment, assumptions, wishes, wanted);
      for (const assignment of new Set([best, check.assignment])) {
        try {
          const candidate = this.candidate(new Reading(readable, assignment), query.except);
          const found = candidate && query.confirm(candidate);
          if (found !== undefined) return { kind: 'found', found };
        } catch (error) {
          if (!(error instanceof RuntimeFault || error instanceof InputError)) throw error;
          objection ??= error.message;
        }
      }
      assumptions.push(not(all(terms.map((term) => isAsAssigned(term, best)))));
    }
    const reasons = objection === undefined ? [...ledger().approximations.keys()].slice(0, 3) : [objection];
    return {
      kind: 'open',
      reason: ['The runtime confirmed none of the states that the solver found.', ...reasons].join(' '),
    };
  }

  /**
   * Of constraints and further conditions that cannot all hold: some that cannot, of which none can be spared. Where
   * that is too hard to tell, `isMinimal` is false.
   */
  clash(
    further: ReadonlyMap<string, Formula>,
    fixed: readonly Formula[],
    except?: string,
  ): { names: string[]; isMinimal: boolean } {
    let needed = [...this.exactBut(except), ...further];
    let isMinimal = true;
    for (const spared of [undefined, ...needed.toReversed()]) {
      if (spared && !needed.includes(spared)) continue;
      const rest = needed.filter((each) => each !== spared);
      const { status } = this.session.check([...fixed, ...rest.map(([, holds]) => holds)], [], efforts.quick * 4);
      if (status === 'unknown') isMinimal = false;
      if (status !== 'unsat') continue;
      const core = this.session.core();
      needed = rest.filter(([, holds]) => core.has(holds));
    }
    return { names: needed.map(([name]) => name), isMinimal };
  }

  /** Wishes that leave out objects, the last of each class first. */
  fewObjects(): Formula[] {
    return [...this.state.objects.values()].filter(isNode).reverse().map(not);
  }

  private assumedBut(except: string | undefined): Map<string, Formula> {
    return new Map([...this.assumed].filter(([name]) => name !== except));
  }

  /** Those that have no gap. */
  private exactBut(except?: string): Map<string, Formula> {
    return new Map([...this.assumedBut(except)].filter(([name]) => !this.gaps.has(name)));
  }

  /** That no state was found proves something only if the constraints with gaps had no part in it. */
  private noneOrGap({ conditions, except, gaps = [] }: Query<unknown>): Outcome<never> {
    const own = noneOrGap(gaps);
    const assumed = [...this.gaps].flatMap(([name, reasons]) => (name === except ? [] : reasons));
    if (own.kind !== 'none' || assumed.length === 0) return own;
    const { status } = this.session.check([...this.exactBut(except).values(), ...conditions], [], efforts.quick);
    return status === 'unsat' ? own : noneOrGap(assumed);
  }

  /** Where numbers are multiplied, small ones are often found when nothing else is. */
  private check(assumptions: readonly Formula[], wanted: readonly Term[], effort: number = efforts.full): Check {
    const first = this.session.check(assumptions, wanted, efforts.quick);
    if (first.status !== 'unknown') return first;
    if (this.unknown.values.numbers.length > 0) {
      const small = this.session.check([...assumptions, this.within(-100n, 100n)], wanted, efforts.quick);
      if (small.status === 'sat') return small;
    }
    return effort === efforts.quick ? first : this.session.check(assumptions, wanted, effort);
  }

  /** Tries many wishes at once, and halves those that cannot all be granted. */
  private polished(
    first: Assignment,
    assumptions: readonly Formula[],
    wishes: readonly Formula[],
    wanted: readonly Term[],
  ): Assignment {
    let best = first;
    let failures = 0;
    const granted = [...assumptions];
    const grant = (group: readonly Formula[]): void => {
      const isGranted = (): boolean => group.every((wish) => best.isTrue(wish));
      if (!isGranted() && failures < mostPolishFailures) {
        const check = this.session.check([...granted, ...group], wanted, efforts.polish);
        if (check.status === 'sat') best = check.assignment;
        if (check.status === 'unknown') failures++;
      }
      if (isGranted()) granted.push(...group);
      else if (group.length > 1) {
        grant(group.slice(0, group.length >> 1));
        grant(group.slice(group.length >> 1));
      }
    };
    grant(wishes);
    return best;
  }

  private within(least: bigint, most: bigint): Formula {
    return all(this.unknown.values.numbers.map((term) => and(atMost(least, term), atMost(term, most))));
  }

  private exactness(): Formula[] {
    const safe = BigInt(Number.MAX_SAFE_INTEGER);
    return [this.within(-safe, safe), ...[...ledger().approximations.values()].map(all)];
  }

  /** Each bound leaves room for all numbers to differ, as a solver is slow to see that they do not fit. */
  private smallNumbers(): Formula[] {
    const { numbers } = this.unknown.values;
    const small = (most: bigint): Formula => most <= BigInt(numbers.length) || this.within(-most, most);
    const inSteps = (parts: bigint): Formula =>
      all(numbers.filter(isRealTerm).map((term) => same(times(parts, term), floor(times(parts, term)))));
    return [
      ...[10n ** 15n, 10n ** 7n, 10_000n, 100n].map(small),
      ...[1024n, 4n, 1n].map(inSteps),
      all(numbers.map((term) => atMost(0n, term))),
      small(9n),
    ];
  }

  private candidate(reading: Reading, except: string | undefined): Candidate | undefined {
    const { model, start, ignore } = this.setting;
    const script = snapshotScript(reading.snapshot(start));
    const state = loadSnapshot(model, { path: 'snapshot', text: script });
    const broken = violations(model, state, ignore).filter(({ constraint }) => constraint.name !== except);
    const fault = broken.find(({ isFault }) => isFault);
    if (fault) throw new RuntimeFault(fault.message);
    return broken.length === 0 ? { state, script, reading } : undefined;
  }
}

export function noneOrGap(further: readonly string[] = []): Outcome<never> {
  const gaps = new Set([...ledger().gaps, ...further]);
  return gaps.size === 0 ? { kind: 'none' } : { kind: 'open', reason: [...gaps].join(' '), needs: 'items' };
}

function isAsAssigned(term: Term, assignment: Assignment): Formula {
  if (!isNode(term)) return true;
  if (term.sort === 'Bool') return iff(term, assignment.isTrue(term));
  const value = assignment.number(term);
  return !Number.isFinite(value) || same(term, rational(value));
}
