// `target^operation(...)` and `target^^operation(...)`: the calls that `self` made while an operation ran.
import { typeName } from '../model/conformance.ts';
import type { Expression, Variable } from '../model/ir.ts';
import { messageTypeOf } from '../model/messages.ts';
import type { Operation } from '../model/model.ts';
import { collectionType, type Type } from '../model/types.ts';
import type { ExpressionSyntaxOf, MessageArgument } from '../syntax/tree.ts';
import { typed, typedAs } from './check-expression.ts';
import { impliedCall } from './check-library.ts';
import { isIncomplete } from './check-member.ts';
import { counted, hiddenVariable, refer, rejected, reported, valueOf, type Context } from './context.ts';
import { memberSpaces } from './members.ts';
import { resolveType } from './resolve.ts';
import { mayOverlap } from './traps.ts';

type Message = ExpressionSyntaxOf<'message'>;

function resolveCalled(context: Context, type: Type, { name, args }: Message): Operation | undefined {
  const { model, problems } = context;
  const operation = type.kind === 'class' && type.nature !== 'dataType' ? type.operations.get(name.text) : undefined;
  if (operation) refer(context, name, { kind: 'operation', target: operation });
  if (operation?.query) {
    problems.error(name.range, `'${name.text}' is a query, and evaluating one sends no message.`);
  } else if (operation) {
    const { length } = operation.parameters;
    if (args.length === length) return operation;
    problems.error(
      name.range,
      `'${name.text}' takes ${counted(length, 'argument')}. Write '?' for one that may be anything.`,
    );
  } else if (model.classes.get(name.text)?.nature === 'signal') {
    problems.error(
      name.range,
      `No statement can send the signal '${name.text}': a message is the call of an operation.`,
    );
  } else if (type.kind === 'collection') {
    problems.error(name.range, `A message goes to one object: write '->forAll(each | each^${name.text}(...))'.`);
  } else if (!isIncomplete(context, type)) {
    const candidates = () => (type.kind === 'class' ? type.operations.keys() : []);
    problems.unknown(name, memberSpaces(type), `${typeName(type)} has no operation '${name.text}'.`, candidates);
  }
  return undefined;
}

/** Nothing, for a `?`. */
function wantedValue(context: Context, argument: MessageArgument, { name, type }: Variable): Expression | undefined {
  if (argument.kind !== 'unspecified') return typedAs(context, argument, type, `'${name}'`);
  if (argument.type && !mayOverlap(resolveType(context, argument.type), type))
    context.problems.error(argument.range, `'${name}' is of type ${typeName(type)}.`);
  return undefined;
}

export function checkMessage(context: Context, syntax: Message): Expression {
  const { range } = syntax;
  const source = typed(context, syntax.target);
  context.observer?.expectation?.(syntax.name.range, { kind: 'member', source: source.type, arrow: false });
  context.observer?.callSite?.(syntax.name.range);
  if (source.type.kind === 'Error') return reported(range);
  if (!context.allowPre)
    return rejected(context, syntax.operator.range, `'${syntax.operator.text}' has a meaning only in a postcondition.`);
  const operation = resolveCalled(context, source.type, syntax);
  if (!operation) return reported(range);
  const element = messageTypeOf(operation);
  const type = collectionType('Sequence', element);
  const messages = operation.parameters.reduce<Expression>(
    (earlier, parameter, index) => {
      const variable = hiddenVariable(context, element, range);
      const wanted = wantedValue(context, syntax.args[index], parameter);
      if (!wanted || wanted.type.kind === 'Error' || parameter.type.kind === 'Error') return earlier;
      const { name } = parameter;
      const given: Expression = {
        kind: 'part',
        type: parameter.type,
        range: parameter.range,
        source: valueOf(variable, range),
        name,
      };
      const body = impliedCall('=', 'infix', [given, wanted]);
      return { kind: 'iterator', type, range, iterator: 'select', source: earlier, variables: [variable], body };
    },
    { kind: 'messages', type, range, source, operation },
  );
  return syntax.operator.text === '^^' ? messages : impliedCall('notEmpty', 'arrow', [messages]);
}
