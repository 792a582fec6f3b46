// The parts of a model that a question can come to run.
import type { Expression, Statement } from '../../language/model/ir.ts';
import { mayFail } from '../../language/model/may-fail.ts';
import type { Operation } from '../../language/model/model.ts';
import { expressionsOf, implementationsOf, subexpressions, substatements } from '../../language/model/walk.ts';
import type { Plan } from './plan.ts';

export interface Reach {
  readonly operations: ReadonlySet<Operation>;
  readonly statements: readonly Statement[];
  readonly expressions: readonly Expression[];
}

/** The operations that steps call directly. */
export const operationsOf = ({ calls, messages }: Plan): Operation[] => [
  ...new Set([...calls.map(({ operation }) => operation), ...messages.map(({ step }) => step.operation)]),
];

/** What is printed matters only if it can fail. */
export const canMatter = (statement: Statement): boolean => statement.kind !== 'print' || mayFail(statement.value);

/** `conditions` are those of the question that the plan does not hold. It may include more than can run. */
export function reachOf(plan: Plan, conditions: readonly Expression[]): Reach {
  const { model, ignore } = plan;
  const operations = new Set(operationsOf(plan));
  const statements: Statement[] = [];
  const expressions: Expression[] = [];
  const addCallee = (operation: Operation): void =>
    implementationsOf(operation).forEach((each) => operations.add(each));
  const add = (root: Expression | undefined): void => {
    for (const node of root ? subexpressions(root) : []) {
      expressions.push(node);
      if (node.kind === 'query') addCallee(node.operation);
      if (node.kind === 'construct' && node.dataType.construction) operations.add(node.dataType.construction);
    }
  };
  [plan.within, plan.step, ...plan.domains.expressions(), ...conditions].forEach(add);
  for (const { qualifiedName, expression } of model.invariants) if (!ignore.has(qualifiedName)) add(expression);
  for (const { ends } of model.associations.values()) for (const { derive } of ends) add(derive);
  for (const { ownAttributes, stateMachines } of model.classes.values()) {
    for (const { init, derive } of ownAttributes) [init, derive].forEach(add);
    for (const { states, transitions } of stateMachines) {
      for (const { invariant } of states) add(invariant);
      for (const { guard, post } of transitions) [guard, post].forEach(add);
    }
  }
  for (const { pre, post, query, body } of operations) {
    [query, ...[...pre, ...post].map(({ expression }) => expression)].forEach(add);
    for (const statement of body ? substatements(body) : []) {
      if (!canMatter(statement)) continue;
      statements.push(statement);
      expressionsOf(statement).forEach(add);
      if (statement.kind === 'call') addCallee(statement.operation);
    }
  }
  return { operations, statements, expressions };
}
