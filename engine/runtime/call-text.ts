import type { Operation } from '../model/model.ts';
import { valueAsOcl } from '../values/print.ts';
import type { Value } from '../values/value.ts';

export interface Call {
  readonly self: Value;
  readonly operation: Operation;
  readonly args: readonly Value[];
}

/** `a1.transfer(a2,3)`. */
export const callText = ({ self, operation, args }: Call): string =>
  (operation === operation.owner.construction ? '' : `${valueAsOcl(self)}.`) +
  `${operation.name}(${args.map(valueAsOcl).join(',')})`;
