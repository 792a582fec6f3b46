// Showing that no valid state, of whatever size, meets some conditions. Only "none" is ever concluded: a model that the
// solver finds may be infinite, and is not read.
import type { Constraint } from '../../../execution/runtime/constraints.ts';
import { refusalText } from '../problem/conditions.ts';
import type { Setting } from '../problem/setting.ts';
import { forAll, nodesWithin, substitution } from '../smt/binders.ts';
import { Unsupported } from '../smt/ledger.ts';
import { Session, type Solver } from '../smt/session.ts';
import { and, type Formula } from '../smt/terms.ts';
import { anyState } from './encode/any-state.ts';
import { granted, type Rule, ruleOf } from './encode/constraints.ts';
import { leftOpen } from './encode/doubts.ts';
import type { OpenState } from './encode/state.ts';
import { objectSort } from './logic/sorts.ts';
import { factsOfTotals, hasTotals } from './logic/totals.ts';

/** In the solver's units of work. */
export const openEfforts = { glance: 50_000, quick: 1_000_000, full: 20_000_000 } as const;

const mostInstances = 6;

/** Gives the reason, where the work meets something that is not covered. */
export function orRefusal<Result>(work: () => Result): Result | { readonly refusal: string } {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return { refusal: refusalText(error).replace('The solver', 'For any number of objects, the solver') };
  }
}

export class OpenProblem {
  readonly setting: Setting;
  readonly state: OpenState;
  /** The constraints that are covered. Leaving out the others only allows more states. */
  readonly rules = new Map<Constraint, Rule>();
  private readonly session: Session;
  private readonly assumed: readonly Formula[];

  /** An earlier problem is of no use once this one is made. */
  constructor(setting: Setting, solver: Solver) {
    this.setting = setting;
    this.session = new Session(solver);
    this.state = anyState(setting);
    for (const constraint of setting.constraints) {
      const rule = orRefusal(() => ruleOf(constraint, this.state));
      if ('refusal' in rule) leftOpen().add(`${constraint.name} was not assumed. ${rule.refusal}`);
      else this.rules.set(constraint, rule);
    }
    this.assumed = [...this.rules.values()].map((rule) => forAll(rule.objects, granted(rule)));
  }

  excludes(condition: Formula, effort: number): boolean {
    if (condition === false) return true;
    const isExcluded = (formulas: readonly Formula[], limit: number): boolean =>
      this.session.check(formulas, [], limit).status === 'unsat';
    const plain = [condition, ...this.assumed];
    if (effort === openEfforts.glance || !plain.some(hasTotals)) return isExcluded(plain, effort);
    // What is known of totals slows the solver down, and most checks do not need it.
    if (!hasTotals(condition) && isExcluded(plain, openEfforts.glance)) return true;
    const formulas = [...plain, ...this.instancesWithTotals(condition)];
    return isExcluded([...formulas, factsOfTotals(formulas)], effort);
  }

  /** Why a proof may not have gone through. */
  reason(): string {
    return ['It was not proved for any number of objects.', ...[...leftOpen()].slice(0, 2)].join(' ');
  }

  /** Totals are compared only where they depend on no variable, so a rule with one is stated of each object at hand. */
  private instancesWithTotals(condition: Formula): Formula[] {
    const objects = nodesWithin([condition])
      .filter(({ sort, free, isUnknown }) => sort === objectSort && free.length === 0 && isUnknown)
      .slice(0, mostInstances);
    return [...this.rules.values()]
      .filter((rule) => rule.objects.length === 1 && hasTotals(rule.holds))
      .map((rule) => and(...objects.map((object) => substitution(rule.objects, [object])(granted(rule)))));
  }
}
