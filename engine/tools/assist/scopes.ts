import type { Scope } from '../../language/check/check.ts';
import { selfOf } from '../../language/check/context.ts';
import type { Model } from '../../language/model/model.ts';

export interface Place {
  readonly className?: string;
  readonly operation?: string;
  /** Which text of the operation it is. `result` is known in all but a precondition, and `@pre` in a postcondition. */
  readonly part?: 'pre' | 'body' | 'post';
}

/** The scope of a constraint or a body that is edited apart from the model's text. */
export function scopeOf(model: Model, { className, operation: operationName, part = 'pre' }: Place): Scope {
  const owner = className === undefined ? undefined : model.classes.get(className);
  const operation = operationName === undefined ? undefined : owner?.operations.get(operationName);
  const result = part === 'pre' ? undefined : operation?.result;
  return {
    variables: [...(owner ? [selfOf(owner)] : []), ...(operation?.parameters ?? []), ...(result ? [result] : [])],
    allowPre: part === 'post',
  };
}
