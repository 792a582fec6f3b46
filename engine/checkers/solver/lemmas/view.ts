// The atoms of lemmas in a state that the solver chooses.
import type { Expression } from '../../../language/model/ir.ts';
import { asItems } from '../encode/collection-operations.ts';
import { valueOf } from '../encode/expressions.ts';
import { attempt } from '../encode/faults.ts';
import type { SymState } from '../encode/state.ts';
import { Unsupported } from '../smt/ledger.ts';
import type { Assignment } from '../smt/session.ts';
import { all, and, type Formula, implies, some } from '../smt/terms.ts';
import { isFalse, isTrue, nothing, type Sym } from '../symbolic/value.ts';
import type { Case, Clause } from './clauses.ts';
import type { Topic } from './vocabulary.ts';

export interface Lemma {
  readonly topic: Topic;
  readonly clause: Clause;
}

export type Cases = ReadonlyMap<Topic, readonly Case[]>;

/** A case that a state may have. */
interface OpenCase {
  readonly guard: Formula;
  readonly literals: readonly Formula[];
}

function valueOrNothing(expression: Expression, state: SymState, frame: readonly Sym[]): Sym {
  try {
    return attempt(() => valueOf(expression, { state, frame })).value;
  } catch (error) {
    if (error instanceof Unsupported) return nothing;
    throw error;
  }
}

function openCases({ context, other, atoms }: Topic, state: SymState): OpenCase[] {
  return state.allInstances(context).flatMap((self) => {
    const range = other && asItems(valueOrNothing(other.range, state, [self.value]));
    return (range?.entries ?? [{ guard: true, value: nothing }]).map(({ guard, value }) => ({
      guard: and(self.guard, guard, range?.defined ?? true),
      literals: atoms
        .map((atom) => valueOrNothing(atom, state, [self.value, value]))
        .flatMap((each) => [isTrue(each), isFalse(each)]),
    }));
  });
}

/** The atoms in one state. */
export class View {
  private readonly cases: ReadonlyMap<Topic, readonly OpenCase[]>;
  private readonly formulas = new WeakMap<Clause, Formula>();

  constructor(topics: readonly Topic[], state: SymState) {
    this.cases = new Map(topics.map((topic) => [topic, openCases(topic, state)]));
  }

  holds({ topic, clause }: Lemma): Formula {
    const formula =
      this.formulas.get(clause) ??
      all(
        (this.cases.get(topic) ?? []).map(({ guard, literals }) =>
          implies(guard, some(clause.map((each) => literals[each]))),
        ),
      );
    this.formulas.set(clause, formula);
    return formula;
  }

  /** Whether it is the same in the other state, whatever the solver chooses. */
  agreesOn({ topic, clause }: Lemma, other: View): boolean {
    const [own, others] = [this, other].map(({ cases }) => cases.get(topic) ?? []);
    const isSame = (a: OpenCase, b: OpenCase): boolean =>
      a.guard === b.guard && clause.every((each) => a.literals[each] === b.literals[each]);
    return own.length === others.length && own.every((each, index) => isSame(each, others[index]));
  }

  terms(): Formula[] {
    return [...this.cases.values()].flat().flatMap(({ guard, literals }) => [guard, ...literals]);
  }

  read(assignment: Assignment): Cases {
    const present = (cases: readonly OpenCase[]): Case[] =>
      cases
        .filter(({ guard }) => assignment.isTrue(guard))
        .map(({ literals }) => literals.map((each) => assignment.isTrue(each)));
    return new Map([...this.cases].map(([topic, cases]) => [topic, present(cases)]));
  }
}
