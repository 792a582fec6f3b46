import type { Value } from '../../language/model/value.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import type { ActiveCall, Execution } from './execution.ts';

/**
 * Stands in for the body of an operation that has none. It is called once the preconditions hold, changes
 * `execution.state`, and gives the call's result; the postconditions are checked after it.
 */
export type BodySubstitute = (call: ActiveCall, execution: Execution) => Value;

export const withoutBody: BodySubstitute = ({ operation }) => {
  throw new RuntimeFault(
    `${operation.owner.name}::${operation.name} has no body. ` +
      'Give it one with begin ... end, or make its changes between !openter and !opexit.',
  );
};
