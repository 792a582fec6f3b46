// What a search has shown of the operations that it calls. A search keeps it as a set of marks.
import type { Condition, Operation } from '../../language/model/model.ts';
import type { AdmissionListener } from '../compile/program.ts';
import type { Plan } from './plan.ts';
import { operationsOf } from './reach.ts';

export const qualifiedNameOf = ({ owner, name }: Operation): string => `${owner.name}::${name}`;

const conditionName = ({ operation, name }: Condition): string => `${qualifiedNameOf(operation)}::${name}`;

export const ranMark = (operation: Operation): string => `ran ${qualifiedNameOf(operation)}`;

const conditionMark = (condition: Condition, held: boolean): string =>
  `${held ? 'held' : 'failed'} ${conditionName(condition)}`;

/** Adds marks as calls are tried. It hears of millions, so it builds each mark only once. */
export function markingInto(covered: Set<string>): AdmissionListener {
  const heard = new Map<Operation, boolean[]>();
  return (operation, place, held) => {
    let events = heard.get(operation);
    if (!events) heard.set(operation, (events = []));
    const event = 2 * (place + 1) + Number(held);
    if (events[event]) return;
    events[event] = true;
    covered.add(place < 0 ? ranMark(operation) : conditionMark(operation.pre[place], held));
  };
}

export function coverageOf(plan: Plan, covered: readonly string[]): Coverage {
  const marks = new Set(covered);
  const operations = operationsOf(plan);
  const neverTrue = operations
    .flatMap(({ pre }) => pre)
    .filter((condition) => marks.has(conditionMark(condition, false)) && !marks.has(conditionMark(condition, true)));
  return {
    operations: operations.map((operation) => ({
      name: qualifiedNameOf(operation),
      ran: marks.has(ranMark(operation)),
    })),
    neverTrue: [...new Set(neverTrue.map(conditionName))],
  };
}

export interface Coverage {
  /** `Class::operation`, and whether its preconditions let any call of it run. */
  readonly operations: readonly { readonly name: string; readonly ran: boolean }[];
  /** `Class::operation::condition`, of those that were tested and never held. */
  readonly neverTrue: readonly string[];
}
