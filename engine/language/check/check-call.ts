// Calls in statements, which unlike those in OCL may change the state.
import { typeName } from '../model/conformance.ts';
import type { Expression, StatementOf } from '../model/ir.ts';
import type { Operation } from '../model/model.ts';
import type { Type } from '../model/types.ts';
import type { ExpressionSyntax, StatementSyntaxOf } from '../syntax/tree.ts';
import { isClassFeature } from './check-class-feature.ts';
import { typed } from './check-expression.ts';
import { checkFeatureOn, checkReceiver, implicitSource } from './check-feature.ts';
import { checkArguments, type Feature } from './check-member.ts';
import { findBinding, refer, type Context } from './context.ts';
import type { Flow } from './flow.ts';
import { hasProperty } from './members.ts';

const operationOf = (type: Type, { name }: Feature): Operation | undefined =>
  type.kind === 'class' && type.nature !== 'dataType' ? type.operations.get(name.text) : undefined;

function callOn(context: Context, target: Expression, operation: Operation, syntax: Feature): StatementOf<'call'> {
  refer(context, syntax.name, { kind: 'operation', target: operation });
  const args = checkArguments(context, syntax.name, operation.parameters, syntax.args ?? []);
  return { kind: 'call', range: syntax.range, target, operation, args };
}

/** Gives a call where the text calls an operation of an object that `accepts` lets through, and else an expression. */
export function callOrValue(
  context: Context,
  syntax: ExpressionSyntax,
  accepts: (operation: Operation) => boolean,
  expected?: Type,
): StatementOf<'call'> | Expression {
  if (syntax.kind === 'feature') context.observer?.callSite?.(syntax.name.range);
  if (syntax.kind !== 'feature' || !(syntax.args ?? syntax.receiver) || syntax.atPre || isClassFeature(syntax)) {
    return typed(context, syntax, expected);
  }
  const { receiver, name } = syntax;
  const target = receiver
    ? checkReceiver(context, receiver, name)
    : implicitSource(context, name, (type) => operationOf(type, syntax) !== undefined);
  const operation = target && !receiver?.arrow && operationOf(target.type, syntax);
  const isProperty = target && !syntax.args && hasProperty(context.model, target.type, name.text);
  if (target && operation && !isProperty && accepts(operation)) return callOn(context, target, operation, syntax);
  return target && receiver ? checkFeatureOn(context, target, syntax) : typed(context, syntax, expected);
}

/** Reports whatever is not a call of an object's operation. */
export function checkOperationCall(context: Context, syntax: ExpressionSyntax): StatementOf<'call'> | undefined {
  const result = callOrValue(context, syntax, () => true);
  if (result.kind === 'call') return result;
  if (result.type.kind !== 'Error') {
    const message = `This is a value of type ${typeName(result.type)}, where an assignment or the call of an object's operation is needed.`;
    context.problems.error(syntax.range, message);
  }
  return undefined;
}

export function checkCallStatement({ context, statements }: Flow, { call, range }: StatementSyntaxOf<'call'>): void {
  if (call.kind === 'feature' && !call.receiver && call.args && !isOwnName(context, call)) {
    const { text } = call.name;
    if ((text === 'Write' || text === 'WriteLine') && call.args.length <= 1) {
      const written = call.args.at(0) ?? { kind: 'string', range, value: '' };
      statements.push({ kind: 'print', range, value: typed(context, written), newline: text === 'WriteLine' });
      return;
    }
  }
  const statement = checkOperationCall(context, call);
  if (statement) statements.push(statement);
}

function isOwnName(context: Context, syntax: Feature): boolean {
  const self = findBinding(context, 'self');
  return self !== undefined && operationOf(self.variable.type, syntax) !== undefined;
}
