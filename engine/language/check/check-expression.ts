import { commonType, conformsTo, typeName } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import { withKnownMessages } from '../model/messages.ts';
import { booleanType, integerType, typeSize, type Type } from '../model/types.ts';
import { maxChain, maxTypeSize } from '../syntax/limits.ts';
import type { Binding, ExpressionSyntax, ExpressionSyntaxOf } from '../syntax/tree.ts';
import { withCommas } from '../values/limits.ts';
import { checkFeature, checkObjectName } from './check-feature.ts';
import { applyLibrary } from './check-library.ts';
import { checkCollection, checkEnumLiteral, checkSimpleLiteral, checkTuple, isBareLiteral } from './check-literal.ts';
import { checkLoop } from './check-loop.ts';
import { checkMessage } from './check-message.ts';
import { checkInState, checkTypeOperation } from './check-type-operation.ts';
import { bind, newVariable, rejected, reported, type Context } from './context.ts';
import { namedType, resolveType } from './resolve.ts';
import { literalAdvice } from './traps.ts';

/** Types an expression. `expected` is only a hint, which tells the enumeration of a bare literal. */
export function typed(context: Context, syntax: ExpressionSyntax, expected?: Type): Expression {
  const { frame } = context;
  if (frame.depth >= maxChain) {
    if (frame.isTooDeep) return reported(syntax.range);
    frame.isTooDeep = true;
    return rejected(context, syntax.range, `This expression is deeper than the limit of ${maxChain} levels.`);
  }
  frame.depth++;
  const expression = typedForm(context, syntax, expected);
  frame.depth--;
  if (expression.kind === 'variable' && typeSize(expression.type) > maxTypeSize)
    return rejected(
      context,
      syntax.range,
      `The type of this has more parts than the limit of ${withCommas(maxTypeSize)}.`,
    );
  context.observer?.expression?.(expression);
  return expression;
}

function typedForm(context: Context, syntax: ExpressionSyntax, expected?: Type): Expression {
  switch (syntax.kind) {
    case 'boolean':
    case 'integer':
    case 'real':
    case 'string':
    case 'unlimited':
    case 'undefined':
    case 'empty':
      return checkSimpleLiteral(context, syntax);
    case 'enumLiteral':
      return checkEnumLiteral(context, syntax, expected);
    case 'collection':
      return checkCollection(context, syntax, expected);
    case 'tuple':
      return checkTuple(context, syntax, expected);
    case 'objectName':
      return checkObjectName(context, syntax);
    case 'feature':
      return checkFeature(context, syntax, expected);
    case 'loop':
      return checkLoop(context, syntax);
    case 'typeOperation':
      return checkTypeOperation(context, syntax);
    case 'inState':
      return checkInState(context, syntax);
    case 'message':
      return checkMessage(context, syntax);
    case 'unary':
      return applyLibrary(context, syntax.operator, 'prefix', [typed(context, syntax.operand)], syntax.range);
    case 'binary':
      return checkBinary(context, syntax);
    case 'parenthesized':
      return typed(context, syntax.inner, expected);
    case 'if':
      return checkIf(context, syntax, expected);
    case 'let':
      return checkLet(context, syntax, expected);
    case 'error':
      return reported(syntax.range);
  }
}

/** `what` starts the sentence that says that the types differ: `An invariant`. */
export function checkFits(context: Context, value: Expression, type: Type, what: string): Expression {
  // As in USE, an Integer is accepted for an UnlimitedNatural, though it does not conform.
  if (conformsTo(value.type, type.kind === 'UnlimitedNatural' ? integerType : type)) return value;
  const message = `${what} must be of type ${typeName(type)}, but this is of type ${typeName(value.type)}.`;
  return rejected(context, value.range, message + literalAdvice(value, type));
}

export const typedAs = (context: Context, syntax: ExpressionSyntax, type: Type, what: string): Expression =>
  checkFits(context, typed(context, syntax, type), type, what);

export const typedCondition = (context: Context, syntax: ExpressionSyntax, what: string): Expression =>
  typedAs(context, syntax, booleanType, what);

/** The value of a binding, and the type that its name gets. */
export function checkBinding(context: Context, binding: Binding, hint?: Type): { value: Expression; type: Type } {
  if (!binding.type) {
    const value = typed(context, binding.value, hint);
    return { value, type: value.type };
  }
  const type = resolveType(context, binding.type);
  const value = typedAs(context, binding.value, type, `The value of '${binding.name.text}'`);
  return { value, type: withKnownMessages(type, value.type) };
}

function checkBinary(context: Context, { operator, left, right, range }: ExpressionSyntaxOf<'binary'>): Expression {
  if (isBareLiteral(context, left) || (left.kind === 'feature' && !left.receiver && namedType(context, left.name))) {
    const second = typed(context, right);
    return applyLibrary(context, operator, 'infix', [typed(context, left, second.type), second], range);
  }
  const first = typed(context, left);
  return applyLibrary(context, operator, 'infix', [first, typed(context, right, first.type)], range);
}

function checkIf(context: Context, syntax: ExpressionSyntaxOf<'if'>, expected?: Type): Expression {
  const condition = typedCondition(context, syntax.condition, 'A condition');
  const then = typed(context, syntax.then, expected);
  const otherwise = typed(context, syntax.else, expected ?? then.type);
  const type = commonType(then.type, otherwise.type);
  return { kind: 'if', type, range: syntax.range, condition, then, else: otherwise };
}

function checkLet(context: Context, syntax: ExpressionSyntaxOf<'let'>, expected?: Type): Expression {
  const [binding, ...rest] = syntax.bindings;
  const { value, type } = checkBinding(context, binding);
  const variable = newVariable(context, binding.name, type);
  const inner = rest.length > 0 ? { ...syntax, bindings: rest } : syntax.body;
  const body = typed(bind(context, variable, 'constant'), inner, expected);
  return { kind: 'let', type: body.type, range: syntax.range, variable, value, body };
}
