// What a suite of tests should show of a model.
import { qualifiedNameOf } from '../../execution/steps/coverage.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import type { Expression, ExpressionOf, Statement } from '../../language/model/ir.ts';
import type { Operation } from '../../language/model/model.ts';
import { expressionsOf, implementationsOf, operandsOf, substatements } from '../../language/model/walk.ts';
import { positionAt, type Range, textOf } from '../../language/syntax/source.ts';
import type { GoalKind } from './data.ts';
import { conditionsIn } from './decisions.ts';

export interface Goal {
  readonly kind: GoalKind;
  readonly name: string;
  readonly range: Range;
  /** The operations whose calls by a test can reach it. */
  readonly through: Set<Operation>;
}

export const codeOf = (range: Range): string => textOf(range).replace(/\s+/g, ' ');

/** The outermost `if` expressions of a statement. Those within `let` or an iterator have no one value. */
export function choicesIn(node: Expression): ExpressionOf<'if'>[] {
  if (node.kind === 'if') return [node];
  if (node.kind === 'let' || node.kind === 'iterator' || node.kind === 'iterate') return choicesIn(operandsOf(node)[0]);
  return operandsOf(node).flatMap(choicesIn);
}

const allChoicesIn = (node: Expression): ExpressionOf<'if'>[] =>
  choicesIn(node).flatMap((choice) => [choice, ...allChoicesIn(choice.then), ...allChoicesIn(choice.else)]);

function calleesOf(operation: Operation): Set<Operation> {
  const callees = new Set([operation]);
  for (const { body } of callees) {
    for (const node of body ? substatements(body) : [])
      if (node.kind === 'call') for (const callee of implementationsOf(node.operation)) callees.add(callee);
  }
  return callees;
}

export class Goals {
  readonly all: Goal[] = [];
  /** By the part of the model, and then by what is wanted of it. */
  readonly #bySubject = new Map<object, Map<unknown, Goal>>();

  constructor({ calls }: Plan) {
    for (const { class: receiver, operation } of calls) {
      const add = (subject: object, wanted: unknown, kind: GoalKind, name: string, range: Range): void =>
        this.#add(subject, wanted, { kind, name, range, through: new Set() }, operation);
      const name = qualifiedNameOf(operation);
      add(operation, 'operation', 'operation', `${name} is taken`, operation.nameRange);
      for (const { expression, operation: declaring } of operation.pre) {
        for (const node of conditionsIn(expression).filter(({ kind }) => kind !== 'literal')) {
          const [subject, code] = [qualifiedNameOf(declaring), codeOf(node.range)];
          add(node, 'refusal', 'refusal', `${subject} is refused for ‘${code}’ alone`, node.range);
          add(node, 'pass', 'pass', `${subject} passes only thanks to ‘${code}’`, node.range);
        }
      }
      for (const machine of receiver.stateMachines) {
        if (machine.transitions.some((each) => each.operation?.name === operation.name))
          add(
            machine,
            operation,
            'refusal',
            `${name} is refused by the state machine ${machine.name} alone`,
            operation.nameRange,
          );
      }
      for (const callee of calleesOf(operation)) {
        for (const node of callee.body ? substatements(callee.body) : []) this.#addBranches(node, callee, operation);
        const machines =
          callee === operation
            ? receiver.stateMachines
            : callee.owner.descendants.flatMap((each) => each.stateMachines);
        for (const transition of machines.flatMap(({ transitions }) => transitions)) {
          const { source, target, guard, range } = transition;
          const when = guard ? ` if ‘${codeOf(guard.range)}’` : '';
          if (transition.operation?.name === callee.name)
            add(
              transition,
              'transition',
              'transition',
              `${qualifiedNameOf(callee)} leads from ${source.name} to ${target.name}${when}`,
              range,
            );
        }
      }
    }
  }

  /** As a list of one, or of none. */
  of(subject: object, wanted: unknown): Goal[] {
    const goal = this.#bySubject.get(subject)?.get(wanted);
    return goal ? [goal] : [];
  }

  #addBranches(node: Statement, owner: Operation, through: Operation): void {
    const add = (subject: object, isTaken: boolean, what: string, range: Range): void => {
      const name = `${qualifiedNameOf(owner)}, line ${positionAt(range.file, range.start).line}: ${what}`;
      this.#add(subject, isTaken, { kind: 'branch', name, range, through: new Set() }, through);
    };
    if (node.kind === 'for') add(node, true, `the loop over ‘${codeOf(node.source.range)}’ runs`, node.source.range);
    if (node.kind === 'while')
      add(node, true, `the loop while ‘${codeOf(node.condition.range)}’ runs`, node.condition.range);
    for (const choice of [...(node.kind === 'if' ? [node] : []), ...expressionsOf(node).flatMap(allChoicesIn)]) {
      const { range } = choice.condition;
      for (const isTaken of [true, false]) add(choice, isTaken, `‘${codeOf(range)}’ is ${isTaken}`, range);
    }
  }

  #add(subject: object, wanted: unknown, fresh: Goal, through: Operation): void {
    const [goal = fresh] = this.of(subject, wanted);
    goal.through.add(through);
    if (goal !== fresh) return;
    this.all.push(goal);
    this.#bySubject.set(subject, (this.#bySubject.get(subject) ?? new Map<unknown, Goal>()).set(wanted, goal));
  }
}
