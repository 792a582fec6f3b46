// The calls that an object makes during one of its operations, kept where a postcondition asks for them.
import type { ExpressionOf } from '../../language/model/ir.ts';
import { messageFacts, messageTypeOf, resultPart } from '../../language/model/messages.ts';
import type { Operation } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { spendOnItems } from './budget.ts';
import { cached } from './cached.ts';

export interface Message {
  readonly target: ObjectRef;
  readonly operation: Operation;
  readonly args: readonly Value[];
  /** Set when the call returns. */
  result: Value;
}

/** Whether a postcondition of the operation, or of a transition that it makes, is about messages. */
export const asksForMessages = cached((operation: Operation): boolean => {
  const transitions = operation.owner.descendants
    .flatMap(({ stateMachines }) => stateMachines.flatMap((machine) => machine.transitions))
    .filter((transition) => transition.operation?.name === operation.name);
  return [...operation.post.map(({ expression }) => expression), ...transitions.flatMap(({ post }) => post ?? [])].some(
    (condition) => subexpressions(condition).some(({ kind }) => kind === 'messages'),
  );
});

/** `sent` is absent where no body has run. */
export function messagesTo(target: Value, { operation }: ExpressionOf<'messages'>, sent?: readonly Message[]): Value {
  if (!sent) throw new RuntimeFault("'^' and '^^' ask for the calls that a body has made, and no body has run here.");
  if (target === null) return null;
  spendOnItems(sent.length);
  const names = messageTypeOf(operation).parts.map(({ name }) => name);
  const partOf = ({ args, result }: Message, name: string): Value =>
    messageFacts.get(name) ??
    (name === resultPart ? result : args[operation.parameters.findIndex((parameter) => parameter.name === name)]);
  const items = sent
    .filter((message) => message.target === target && message.operation.name === operation.name)
    .map((message): Value => ({ kind: 'tuple', names, values: names.map((name) => partOf(message, name)) }));
  return { kind: 'Sequence', items };
}
