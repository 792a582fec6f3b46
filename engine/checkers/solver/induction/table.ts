// The inductive step, for each operation and each constraint.
import type { Class, Operation } from '../../../language/model/model.ts';
import {
  type Interim,
  type ProofCell,
  type ProofColumn,
  type ProofRow,
  type ProveResult,
  weakest,
} from '../data/question.ts';
import type { Entered } from '../encode/invocation.ts';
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

export const nameOf = ({ owner, name }: Operation): string => `${owner.name}::${name}`;

export const operationsOf = ({ plan }: Setting): Operation[] => [
  ...new Set(plan.calls.map(({ operation }) => operation)),
];

/** Those on whose direct instances a call is asked about. */
export const receiversOf = ({ plan }: Setting, operation: Operation): Class[] =>
  plan.calls.filter((each) => each.operation === operation).map((each) => each.class);

export const columnsOf = ({ constraints }: Setting): ProofColumn[] => [
  { kind: 'runtime', name: 'runs' },
  { kind: 'post', name: 'postconditions' },
  ...[...new Set(constraints.map(({ name }) => name))].map((name) => ({ kind: 'inv' as const, name })),
];

export function callOf(problem: Problem, operation: Operation): Entered {
  const classes = receiversOf(problem.setting, operation);
  return anyCall(problem, { operation, receives: (object) => classes.includes(object.class) });
}

export function proveRow(
  problem: Problem,
  operation: Operation,
  columns: readonly ProofColumn[],
  effort: number,
): RowProof {
  try {
    const call = callOf(problem, operation);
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

export function tableResult(setting: Setting, rows: readonly ProofRow[], notes: readonly string[]): ProveResult {
  const cells = rows.flatMap((row) => row.cells);
  const { snapshot, call, error } = cells.find(({ verdict }) => verdict === 'fails') ?? {};
  const reasons = rows.flatMap((row) =>
    row.cells.flatMap(({ reason }) => (reason ? `${row.operation}: ${reason}` : [])),
  );
  const general = rows.length === 0 ? ['The model has no operation that changes a state.'] : [];
  return {
    ...{ verdict: weakest(cells.map(({ verdict }) => verdict)), snapshot, call, error },
    table: { columns: columnsOf(setting), rows },
    ...resultBase(setting, 'steps'),
    ...(setting.undefinedIn.length > 0 && { undefinedIn: setting.undefinedIn }),
    notes: [...new Set([...general, ...reasons, ...notes])],
  };
}

export function proveInduction(setting: Setting, solver: Solver, interim?: Interim<ProveResult>): ProveResult {
  const [columns, operations] = [columnsOf(setting), operationsOf(setting)];
  const proofs = new Map<Operation, RowProof>();
  const general: string[] = [];

  function result(): ProveResult {
    const rows = operations.map((operation) => ({
      operation: nameOf(operation),
      cells: proofs.get(operation)?.outcomes.map(cellOf) ?? columns.map((): ProofCell => ({ verdict: 'inconclusive' })),
    }));
    return tableResult(setting, rows, [...general, ...[...proofs.values()].flatMap(({ notes }) => notes)]);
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
