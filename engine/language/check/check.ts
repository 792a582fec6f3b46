// Checks loose text, such as a query, a goal or a command, against a model.
import type { Expression, Statement, StatementOf, Variable } from '../model/ir.ts';
import type { Invariant, Model } from '../model/model.ts';
import type { Type } from '../model/types.ts';
import type { ObjectRef } from '../model/value.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { readExpression } from '../syntax/parse-expression.ts';
import { readConstraints } from '../syntax/parse-model.ts';
import { readCall, readSequence } from '../syntax/parse-statement.ts';
import { parseWith } from '../syntax/parse.ts';
import { Problems } from '../syntax/problems.ts';
import type { Diagnostic, Range, SourceFile } from '../syntax/source.ts';
import { checkOperationCall } from './check-call.ts';
import { typed, typedAs } from './check-expression.ts';
import { addStatement } from './check-statement.ts';
import { newContext, type Context } from './context.ts';
import { Flow } from './flow.ts';
import { InvariantChecker } from './invariants.ts';
import type { Observer } from './observer.ts';

export interface Scope {
  /** They keep their slots, and new ones start after the highest. One called `self` is the implicit source. */
  readonly variables?: readonly Variable[];
  readonly object?: (name: string) => ObjectRef | undefined;
  /** For suggestions and completion. */
  readonly objectNames?: () => Iterable<string>;
  readonly allowPre?: boolean;
  /** The type that an expression must conform to. */
  readonly expected?: Type;
  readonly observer?: Observer;
}

type Text = SourceFile | Range;

/** Parses and checks a text. There is a result only if it has no errors. */
function check<Syntax, Result>(
  model: Model,
  text: Text,
  scope: Scope,
  read: (cursor: Cursor) => Syntax,
  checkSyntax: (context: Context, syntax: Syntax) => Result,
): { result?: Result; diagnostics: Diagnostic[] } {
  const { variables = [], object, objectNames, allowPre, observer } = scope;
  const problems = new Problems();
  const context = {
    ...newContext({ model, problems, observer }, variables, 'inferred', allowPre),
    object,
    objectNames,
  };
  const result = checkSyntax(context, parseWith(read, text, problems));
  return { result: problems.hasErrors ? undefined : result, diagnostics: problems.list() };
}

export function checkExpression(
  model: Model,
  text: Text,
  scope: Scope = {},
): { expression?: Expression; diagnostics: Diagnostic[] } {
  const { expected } = scope;
  const { result, diagnostics } = check(model, text, scope, readExpression, (context, syntax) =>
    expected ? typedAs(context, syntax, expected, 'The expression') : typed(context, syntax),
  );
  return { expression: result, diagnostics };
}

/** `variables` are those that the statement introduces. One that only changes its type keeps its slot. */
export function checkStatement(
  model: Model,
  text: Text,
  scope: Scope = {},
): { statement?: Statement; variables: Variable[]; diagnostics: Diagnostic[] } {
  const { result, diagnostics } = check(model, text, scope, readSequence, (context, syntax) => {
    const flow = new Flow(context, false);
    addStatement(flow, syntax);
    return { statement: flow.finish(syntax.range), variables: [...flow.declared, ...flow.inferred.values()] };
  });
  return { variables: [], ...result, diagnostics };
}

/** `object.operation(arguments)`, or `object operation(arguments)` as `openter` has it. */
export function checkCall(
  model: Model,
  text: Text,
  scope: Scope = {},
): { call?: StatementOf<'call'>; diagnostics: Diagnostic[] } {
  const { result, diagnostics } = check(model, text, scope, readCall, checkOperationCall);
  return { call: result, diagnostics };
}

/** Invariants to add to a model, each after its `context`. */
export function checkInvariants(model: Model, text: Text): { invariants: Invariant[]; diagnostics: Diagnostic[] } {
  const { result = [], diagnostics } = check(model, text, {}, readConstraints, (context, { contexts }) => {
    const checker = new InvariantChecker(context);
    for (const syntax of contexts) {
      if (syntax.kind === 'classContext') checker.addContext(syntax);
      else context.problems.error(syntax.signature, 'Only invariants can be added to a model that is loaded.');
    }
    return checker.invariants;
  });
  return { invariants: result, diagnostics };
}
