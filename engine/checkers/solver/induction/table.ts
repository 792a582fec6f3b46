// The inductive step, for each operation and each constraint.
import type { Operation } from '../../../language/model/model.ts';
import { type Interim, type ProofCell, type ProofColumn, type ProveResult, weakest } from '../data/question.ts';
import { refusalText } from '../problem/conditions.ts';
import { vacuityNotes } from '../problem/implication.ts';
import { efforts, Problem } from '../problem/problem.ts';
import { resultBase, type Setting } from '../problem/setting.ts';
import { Unsupported } from '../smt/ledger.ts';
import type { Solver } from '../smt/session.ts';
import { not } from '../smt/terms.ts';
import { anyCall, cellOf, type RowProof } from './any-call.ts';
import { proveByBody } from './by-body.ts';
import { proveByContract } from './by-contract.ts';

const nameOf = ({ owner, name }: Operation): string => `${owner.name}::${name}`;

function proveRow(problem: Problem, operation: Operation, columns: readonly ProofColumn[], effort: number): RowProof {
  const classes = new Set(
    problem.setting.plan.calls.filter((each) => each.operation === operation).map((each) => each.class),
  );
  try {
    const call = anyCall(problem, { operation, receives: (object) => classes.has(object.class) });
    if (problem.excludes(not(call.refused)))
      return {
        outcomes: columns.map(() => ({ kind: 'none' })),
        notes: [`No valid state in this scope enables ${nameOf(operation)}.`],
      };
    return (operation.body ? proveByBody : proveByContract)(problem, call, columns, effort);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    return { outcomes: columns.map(() => ({ kind: 'open', reason: refusalText(error) })), notes: [] };
  }
}

export function proveInduction(setting: Setting, solver: Solver, interim?: Interim<ProveResult>): ProveResult {
  const columns: ProofColumn[] = [
    { kind: 'runtime', name: 'runs' },
    { kind: 'post', name: 'postconditions' },
    ...[...new Set(setting.constraints.map(({ name }) => name))].map((name) => ({ kind: 'inv' as const, name })),
  ];
  const operations = [...new Set(setting.plan.calls.map(({ operation }) => operation))];
  const proofs = new Map<Operation, RowProof>();
  const general = operations.length === 0 ? ['The model has no operation that changes a state.'] : [];

  function result(): ProveResult {
    const rows = operations.map((operation) => ({
      operation: nameOf(operation),
      cells: proofs.get(operation)?.outcomes.map(cellOf) ?? columns.map((): ProofCell => ({ verdict: 'inconclusive' })),
    }));
    const cells = rows.flatMap((row) => row.cells);
    const { snapshot, call, error } = cells.find(({ verdict }) => verdict === 'fails') ?? {};
    const reasons = rows.flatMap((row) =>
      row.cells.flatMap(({ reason }) => (reason ? `${row.operation}: ${reason}` : [])),
    );
    return {
      ...{ verdict: weakest(cells.map(({ verdict }) => verdict)), snapshot, call, error },
      table: { columns, rows },
      ...resultBase(setting, 'steps'),
      notes: [...new Set([...general, ...reasons, ...[...proofs.values()].flatMap(({ notes }) => notes)])],
    };
  }

  interim?.(result());
  general.push(...vacuityNotes(new Problem(setting, solver)));
  // What is hard waits until the rest is done.
  const queue = operations.map((operation): [Operation, number] => [operation, efforts.quick]);
  for (const [operation, effort] of queue) {
    const proof = proveRow(new Problem(setting, solver), operation, columns, effort);
    const isHard = proof.outcomes.some((outcome) => outcome.kind === 'open' && outcome.needs === 'effort');
    if (isHard && effort === efforts.quick) queue.push([operation, efforts.full]);
    proofs.set(operation, proof);
    interim?.(result());
  }
  return result();
}
