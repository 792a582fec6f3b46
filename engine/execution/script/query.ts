import { checkExpression } from '../../language/check/check.ts';
import { typeName } from '../../language/model/conformance.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import { type Diagnostic, diagnosticAt, type Range } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';
import { metered } from '../runtime/budget.ts';
import { ContractFault } from '../runtime/conditions.ts';
import { type Context, valueOf } from '../runtime/evaluate.ts';
import { explain } from '../runtime/explain.ts';
import { faultFailure } from '../runtime/failure.ts';
import type { StateView } from '../runtime/state.ts';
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
  return { ...typed, ...valueAnswer(expression, context, warnings), ...explained };
}

/** As in USE, a query whose postcondition is broken still has its value. Unlike there, the breach is reported. */
function valueAnswer(expression: Expression, context: Context, warnings: readonly Diagnostic[]): Answer {
  try {
    return { ok: true, value: metered(() => printValue(valueOf(expression, context))), diagnostics: warnings };
  } catch (error) {
    const failure = faultFailure(faultOf(error), { stack: [] }, true);
    const { checking = [] } = context;
    const broken = error instanceof ContractFault && error.phase === 'post' ? error.call.operation : undefined;
    if (!broken || checking.includes(broken)) return { ...failedWith(failure), type: undefined, diagnostics: warnings };
    const warning = diagnosticAt(expression.range, failure.message, 'warning');
    const unchecked = { ...context, checking: [...checking, broken] };
    return { failure, ...valueAnswer(expression, unchecked, [...warnings, warning]) };
  }
}
