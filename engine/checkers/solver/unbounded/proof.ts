// Proofs for any number of objects. What is not proved is put to small scopes, where a counterexample can be checked.
import type { Operation } from '../../../language/model/model.ts';
import type { Interim, ProofCell, ProofColumn, ProveResult } from '../data/question.ts';
import { cellOf } from '../induction/any-call.ts';
import { columnsOf, nameOf, operationsOf, proveRow, tableResult } from '../induction/table.ts';
import { conditionOf } from '../problem/conditions.ts';
import { proveProperty } from '../problem/implication.ts';
import { efforts, Problem } from '../problem/problem.ts';
import { resultBase, type Setting, withCapacity } from '../problem/setting.ts';
import { withUndefined } from '../problem/undefined-places.ts';
import type { Solver } from '../smt/session.ts';
import { not, or } from '../smt/terms.ts';
import { judged } from './encode/doubts.ts';
import { holdsIn } from './encode/expressions.ts';
import { openEfforts, OpenProblem, orRefusal } from './open-problem.ts';
import { OpenStep } from './open-step.ts';

const proved: ProofCell = { verdict: 'holds', unbounded: true };
const vacuity = 'No state keeps the constraints, so this says nothing. clew find names those that clash.';

const smallScopes = (setting: Setting): Setting[] => [withCapacity(setting, 1), withCapacity(setting, 2), setting];

/** With all the places that calls can leave undefined, so that no call leads out of the states that are covered. */
export function closedUnderCalls(setting: Setting, solver: Solver): Setting {
  if (setting.options.allowUndefined) return setting;
  const places = operationsOf(setting).flatMap((operation) => {
    const found = orRefusal(() => new OpenStep(new OpenProblem(setting, solver), operation).undefinedPlaces());
    return 'refusal' in found ? [] : found;
  });
  return places.length === 0 ? setting : closedUnderCalls(withUndefined(setting, places), solver);
}

/** The cells of one operation, as far as they are decided. */
class Row {
  readonly cells: Map<ProofColumn, ProofCell>;
  readonly notes: string[] = [];
  readonly operation: Operation;
  private readonly solver: Solver;
  /** Those for which more effort is of no use. */
  private readonly refused = new Set<ProofColumn>();

  constructor(operation: Operation, columns: readonly ProofColumn[], solver: Solver) {
    this.operation = operation;
    this.solver = solver;
    this.cells = new Map(columns.map((column) => [column, { verdict: 'inconclusive' }]));
  }

  prove(setting: Setting, effort: number): void {
    const open = this.open().filter((column) => !this.refused.has(column));
    if (open.length === 0) return;
    const problem = new OpenProblem(setting, this.solver);
    const step = orRefusal(() => new OpenStep(problem, this.operation));
    const outcomes = open.map((column) => ('refusal' in step ? step : orRefusal(() => step.isFreeOf(column, effort))));
    // A guess at a successor shows something only if it passes all checks.
    const obstacle = this.operation.body ? undefined : outcomes.find((each) => each !== true);
    for (const [index, column] of open.entries()) {
      const outcome = obstacle ?? outcomes[index];
      if (typeof outcome === 'object') this.refused.add(column);
      const reason = typeof outcome === 'object' ? outcome.refusal : problem.reason();
      this.cells.set(
        column,
        outcome === true ? proved : { ...this.cells.get(column), verdict: 'inconclusive', reason },
      );
    }
    if (!('refusal' in step) && this.open().length === 0 && problem.excludes(step.isEnabled, openEfforts.glance))
      this.notes.push(`No valid state enables ${nameOf(this.operation)}.`);
  }

  refute(scope: Setting, isLast: boolean): void {
    const open = this.open();
    if (open.length === 0) return;
    const proof = orRefusal(() => proveRow(new Problem(scope, this.solver), this.operation, open, efforts.quick));
    for (const [index, outcome] of 'refusal' in proof ? [] : proof.outcomes.entries()) {
      const [column, cell] = [open[index], this.cells.get(open[index])];
      if (outcome.kind === 'found') this.cells.set(column, cellOf(outcome));
      else if (cell && isLast) this.cells.set(column, { ...cell, holdsInScope: outcome.kind === 'none' });
    }
  }

  private open(): ProofColumn[] {
    return [...this.cells].filter(([, { verdict }]) => verdict === 'inconclusive').map(([column]) => column);
  }
}

/** Unless it is thorough, what is hard is left undecided. */
export function proveUnbounded(
  given: Setting,
  solver: Solver,
  interim?: Interim<ProveResult>,
  isThorough = true,
): ProveResult {
  const rows = operationsOf(given).map((operation) => new Row(operation, columnsOf(given), solver));
  const notes: string[] = [];
  let setting = given;
  function result(): ProveResult {
    const table = rows.map(({ operation, cells }) => ({ operation: nameOf(operation), cells: [...cells.values()] }));
    const whole = tableResult(setting, table, [...notes, ...rows.flatMap((row) => row.notes)]);
    const usesScope = table.some(({ cells }) => cells.some(({ holdsInScope }) => holdsInScope !== undefined));
    return { ...whole, unbounded: true, scope: usesScope ? whole.scope : [] };
  }

  interim?.(result());
  setting = closedUnderCalls(given, solver);
  if (new OpenProblem(setting, solver).excludes(true, openEfforts.glance)) notes.push(vacuity);
  // What is hard waits until the rest is done.
  const stages: ((row: Row) => void)[] = [
    (row) => row.prove(setting, openEfforts.quick),
    ...smallScopes(setting).map((scope) => (row: Row) => row.refute(scope, scope === setting)),
    ...(isThorough ? [(row: Row) => row.prove(setting, openEfforts.full)] : []),
  ];
  for (const stage of stages) {
    for (const row of rows) {
      stage(row);
      interim?.(result());
    }
  }
  return result();
}

export function provePropertyUnbounded(
  setting: Setting,
  text: string,
  solver: Solver,
  interim?: Interim<ProveResult>,
): ProveResult {
  const property = conditionOf(setting, '--property', text);
  const base = { ...resultBase(setting), unbounded: true, scope: [] };
  const attempt = (effort: number): ProveResult => {
    const problem = new OpenProblem(setting, solver);
    const claim = orRefusal(() => judged(() => holdsIn(property, { state: problem.state, frame: [] })));
    if ('refusal' in claim) return { ...base, verdict: 'inconclusive', notes: [claim.refusal] };
    if (!problem.excludes(or(claim.isDoubtful, not(claim.holds)), effort))
      return { ...base, verdict: 'inconclusive', notes: [problem.reason()] };
    return { ...base, verdict: 'holds', notes: problem.excludes(true, openEfforts.glance) ? [vacuity] : [] };
  };
  interim?.({ ...base, verdict: 'inconclusive' });
  const first = attempt(openEfforts.quick);
  if (first.verdict === 'holds') return first;
  let holdsInScope = false;
  for (const scope of smallScopes(setting)) {
    const found = orRefusal(() => proveProperty(scope, text, solver));
    if ('snapshot' in found) return { ...base, verdict: 'fails', snapshot: found.snapshot };
    holdsInScope = 'verdict' in found && found.verdict === 'holds';
  }
  const beside = (open: ProveResult): ProveResult =>
    holdsInScope
      ? { ...open, scope: resultBase(setting).scope, notes: [...open.notes, 'It holds in the scope.'] }
      : open;
  interim?.(beside(first));
  const last = attempt(openEfforts.full);
  return last.verdict === 'holds' ? last : beside(last);
}
