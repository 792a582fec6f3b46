// Pre- and postconditions, and what it takes for any condition to hold.
import type { Expression } from '../../language/model/ir.ts';
import type { Condition } from '../../language/model/model.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { metered } from './budget.ts';
import { type Call, callText } from './call-text.ts';
import { type Context, valueOf } from './evaluate.ts';

/** Navigation to an end of at most one object met several. A condition that does so does not hold, as in USE. */
export class AmbiguousNavigation extends RuntimeFault {}

export interface BrokenCondition {
  readonly name: string;
  /** With `context`, it explains the failure until the state is rolled back. */
  readonly expression?: Expression;
  readonly context: Context;
}

export class ContractFault extends RuntimeFault {
  /** `inv` is for the invariant of the state that a machine enters. */
  readonly phase: 'pre' | 'post' | 'inv';
  /** Only `self`, where an object is being created. */
  readonly call: Pick<Call, 'self'> & Partial<Call>;
  readonly broken: readonly BrokenCondition[];

  constructor(
    phase: ContractFault['phase'],
    call: ContractFault['call'],
    broken: readonly BrokenCondition[],
    message: string,
  ) {
    super(message);
    this.phase = phase;
    this.call = call;
    this.broken = broken;
  }
}

/** Whether a test passes. Any fault but an ambiguous navigation is thrown on. */
export function passes(test: () => boolean): boolean {
  try {
    return metered(test);
  } catch (error) {
    if (error instanceof AmbiguousNavigation) return false;
    throw error;
  }
}

/** A condition that is undefined does not hold. */
export const holds = (condition: Expression, context: Context): boolean =>
  passes(() => valueOf(condition, context) === true);

/** Throws for all the conditions that do not hold. One may guard another, so a fault counts only if none is false. */
export function checkConditions(phase: 'pre' | 'post', call: Call, context: Context): void {
  const broken: Condition[] = [];
  let fault: RuntimeFault | undefined;
  for (const condition of call.operation[phase]) {
    try {
      if (!holds(condition.expression, context)) broken.push(condition);
    } catch (error) {
      if (!(error instanceof RuntimeFault)) throw error;
      fault ??= error;
    }
  }
  if (broken.length > 0) {
    const names = broken.map(({ name }) => name).join(', ');
    const subject = broken.length === 1 ? `${phase}condition ${names} does` : `${phase}conditions ${names} do`;
    const reasons = broken.map(({ name, expression }) => ({ name, expression, context }));
    throw new ContractFault(phase, call, reasons, `${callText(call)}: the ${subject} not hold.`);
  }
  if (fault) throw fault;
}
