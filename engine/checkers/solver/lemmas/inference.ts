// Finding clauses that make the invariants inductive in a small scope. Nothing rests on this: they are proved afterwards.
// The pools always hold the largest inductive set, or stronger clauses. The solver is given only those that some call
// has been seen to need, so its questions stay small.
import { runByBody } from '../induction/by-body.ts';
import { callOf, columnsOf, operationsOf } from '../induction/table.ts';
import { efforts, Problem } from '../problem/problem.ts';
import type { Setting } from '../problem/setting.ts';
import { ledger, Unsupported } from '../smt/ledger.ts';
import type { Solver } from '../smt/session.ts';
import { all, and, type Formula, not, or, some } from '../smt/terms.ts';
import { atomOf, Clauses, isDenial, meets } from './clauses.ts';
import { type Cases, type Lemma, View } from './view.ts';
import { isWorthDenying, type Topic } from './vocabulary.ts';
import { costOf } from './wording.ts';

export interface Search {
  readonly scope: Setting;
  /** What is known to occur. */
  readonly seen: Cases;
  /** The most literals in a clause. */
  readonly longest: number;
}

export interface Found extends Lemma {
  /** No call changes it, so it is only a fact about the start. */
  readonly isFixed: boolean;
}

interface Step {
  /** What holds of its receiver and its arguments. */
  readonly given: Formula;
  readonly completes: Formula;
  readonly fails: Formula;
  readonly after: View;
}

/** A call from a valid state that keeps some lemmas, which fails or breaks one of them. */
interface Obstacle {
  readonly before: Cases;
  /** Absent if it fails. */
  readonly after?: Cases;
}

/** The solver has found a question too hard. */
class GivenUp extends Error {}

const mostObstacles = 400;

const holdsOf = (cases: Cases, { topic, clause }: Lemma): boolean =>
  (cases.get(topic) ?? []).every((each) => meets(each, clause));

class Inference {
  private readonly problem: Problem;
  private readonly before: View;
  private readonly steps: Step[];
  private readonly pools = new Map<Topic, Clauses>();

  constructor({ scope, seen, longest }: Search, solver: Solver) {
    const topics = [...seen.keys()];
    const problem = (this.problem = new Problem(scope, solver));
    this.before = new View(topics, problem.state);
    this.steps = operationsOf(scope)
      .filter(({ body }) => body)
      .map((operation) => {
        const known = ledger().facts.length;
        const call = callOf(problem, operation);
        const given = all(ledger().facts.splice(known));
        const { after, completes, mayFail } = runByBody(problem, call);
        return { given, completes, fails: some(columnsOf(scope).map(mayFail)), after: new View(topics, after) };
      });
    for (const topic of topics)
      this.pools.set(
        topic,
        new Clauses(longest, (each) => !isDenial(each) || isWorthDenying(topic.atoms[atomOf(each)])),
      );
    this.admit(seen);
  }

  /** Nothing, if not even all the clauses together keep calls from failing. */
  lemmas(): Found[] | undefined {
    let chosen: Lemma[] = [];
    for (let count = 0; count < mostObstacles; count++) {
      const obstacle = this.obstacle(chosen);
      if (!obstacle) return this.pruned(chosen).map((lemma) => ({ ...lemma, isFixed: this.isFixed(lemma) }));
      const { before, after } = obstacle;
      const next = this.simplestAgainst(before);
      if (next) chosen.push(next);
      else if (!after) return undefined;
      else {
        this.admit(after);
        chosen = chosen.filter((lemma) => holdsOf(after, lemma));
      }
    }
    return undefined;
  }

  private admit(cases: Cases): void {
    for (const [topic, own] of cases) for (const each of own) this.pools.get(topic)?.admit(each);
  }

  private isFixed(lemma: Lemma): boolean {
    return this.steps.every(({ after }) => after.agreesOn(lemma, this.before));
  }

  /** A fact about the start narrows what is proved, so it comes after all others. */
  private sorted(lemmas: readonly Lemma[]): Lemma[] {
    return lemmas
      .map((lemma) => ({ lemma, isFixed: this.isFixed(lemma), cost: costOf(lemma) }))
      .sort(
        (a, b) =>
          Number(a.isFixed) - Number(b.isFixed) ||
          a.cost - b.cost ||
          Math.max(...a.lemma.clause) - Math.max(...b.lemma.clause),
      )
      .map(({ lemma }) => lemma);
  }

  private simplestAgainst(cases: Cases): Lemma | undefined {
    const broken = [...this.pools].flatMap(([topic, pool]) =>
      pool
        .all()
        .map((clause) => ({ topic, clause }))
        .filter((lemma) => lemma.clause.some((each) => atomOf(each) >= topic.firstOfOther) && !holdsOf(cases, lemma)),
    );
    return this.sorted(broken).at(0);
  }

  /** Some lemmas are needed only by each other, so each goes together with all that calls then no longer keep. */
  private pruned(lemmas: readonly Lemma[]): Lemma[] {
    let kept = this.sorted(lemmas);
    for (const spared of kept.toReversed()) {
      if (kept.includes(spared)) kept = this.inductivePart(kept.filter((each) => each !== spared)) ?? kept;
    }
    return kept;
  }

  private inductivePart(lemmas: Lemma[]): Lemma[] | undefined {
    const obstacle = this.obstacle(lemmas);
    if (!obstacle) return lemmas;
    const { after } = obstacle;
    return after && this.inductivePart(lemmas.filter((lemma) => holdsOf(after, lemma)));
  }

  private obstacle(lemmas: readonly Lemma[]): Obstacle | undefined {
    const { before, steps } = this;
    const { session, constraints } = this.problem;
    const assumed = [...constraints.values(), ...lemmas.map((each) => before.holds(each))];
    for (const [index, { given, completes, fails, after }] of steps.entries()) {
      const changed = lemmas.filter((each) => !after.agreesOn(each, before));
      const condition = or(fails, and(completes, not(all(changed.map((each) => after.holds(each))))));
      if (condition === false) continue;
      const check = session.check(
        [...assumed, given, condition],
        [fails, ...before.terms(), ...after.terms()],
        efforts.quick * 4,
      );
      if (check.status === 'unknown') throw new GivenUp();
      if (check.status !== 'sat') continue;
      // The next obstacle is likely to be of the same operation.
      steps.push(...steps.splice(0, index));
      const { assignment } = check;
      return { before: before.read(assignment), after: assignment.isTrue(fails) ? undefined : after.read(assignment) };
    }
    return undefined;
  }
}

export function inferLemmas(search: Search, solver: Solver): Found[] | undefined {
  try {
    return new Inference(search, solver).lemmas();
  } catch (error) {
    if (error instanceof GivenUp || error instanceof Unsupported) return undefined;
    throw error;
  }
}
