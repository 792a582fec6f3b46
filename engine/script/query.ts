import { faultOf } from '../library/fault.ts';
import { checkExpression } from '../model/check.ts';
import { typeName } from '../model/conformance.ts';
import type { Model } from '../model/model.ts';
import { evaluate } from '../runtime/evaluate.ts';
import { explain } from '../runtime/explain.ts';
import { faultFailure } from '../runtime/failure.ts';
import type { StateView } from '../runtime/state.ts';
import type { Range } from '../syntax/source.ts';
import { printValue } from '../values/print.ts';
import { type Answer, failedWith } from './result.ts';
import { checkIn, present, type Variables } from './scope.ts';

export interface QueryOptions {
  /** Only its type, its value too, or also an explanation. The value, unless given. */
  readonly wanted?: 'type' | 'value' | 'explanation';
  readonly variables?: Variables;
  /** What `@pre` reads. Without it, `@pre` is an error. */
  readonly pre?: StateView;
}

/** Answers an OCL expression that may name the state's objects. Throws an `InputError` for errors in its text. */
export function answerQuery(model: Model, state: StateView, range: Range, options: QueryOptions = {}): Answer {
  const { wanted = 'value', variables = new Map<string, never>(), pre } = options;
  const { result, frame, warnings } = checkIn(model, state, variables, range, (scope) =>
    checkExpression(model, range, { ...scope, allowPre: pre !== undefined }),
  );
  const expression = present(result.expression);
  const typed = { ok: true, type: typeName(expression.type), diagnostics: warnings };
  if (wanted === 'type') return typed;
  const context = { state, pre, frame };
  const explained = wanted === 'explanation' ? { explanation: explain(expression, context) } : {};
  try {
    return { ...typed, value: printValue(evaluate(expression, context)), ...explained };
  } catch (error) {
    return { ...failedWith(faultFailure(faultOf(error), { stack: [] }, true)), ...explained };
  }
}
