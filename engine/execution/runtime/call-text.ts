import type { Operation } from '../../language/model/model.ts';
import type { Value } from '../../language/model/value.ts';
import { valueAsOcl } from '../../language/values/print.ts';

export interface Call {
  readonly self: Value;
  readonly operation: Operation;
  readonly args: readonly Value[];
}

/** `a1.transfer(a2,3)`. */
export const callText = ({ self, operation, args }: Call): string =>
  (operation === operation.owner.construction ? '' : `${valueAsOcl(self)}.`) +
  `${operation.name}(${args.map(valueAsOcl).join(',')})`;
