// Operations on collections that stand for others, so that no executor or translator need know them.
import { typeName } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import { elementOf, type Type } from '../model/types.ts';
import type { Range } from '../syntax/source.ts';
import type { Name } from '../syntax/tree.ts';
import { applyLibrary, impliedCall } from './check-library.ts';
import { hiddenVariable, rejected, reported, valueOf, type Context } from './context.ts';

const isOrderedSet = (type: Type): boolean => type.kind === 'collection' && type.collection === 'OrderedSet';

export const isShorthand = (source: Type, name: string): boolean =>
  ['includingAll', 'excludingAll', 'shuffle'].includes(name) ||
  (isOrderedSet(source) && (name === 'intersection' || name === 'symmetricDifference'));

export function checkShorthand(
  context: Context,
  name: Name,
  [source, ...args]: readonly Expression[],
  range: Range,
): Expression {
  if (args.some(({ type }) => type.kind === 'Error')) return reported(range);
  if (name.text === 'shuffle') {
    if (args.length > 0) return rejected(context, name.range, "'shuffle' takes no arguments.");
    context.problems.warn(name.range, "A model has no chance, so 'shuffle' keeps the order: no other is ever tried.");
    return { ...impliedCall('asSequence', 'arrow', [source]), range };
  }
  if (name.text !== 'includingAll' && name.text !== 'excludingAll')
    return applyLibrary(context, name, 'arrow', [source, ...args], range);
  const [other] = args;
  if (args.length !== 1 || other.type.kind !== 'collection' || source.type.kind !== 'collection') {
    const given = args.map(({ type }) => typeName(type)).join(', ');
    return rejected(context, name.range, `'${name.text}' takes one collection, but is given (${given}).`);
  }
  if (name.text === 'includingAll') {
    const conversion = `as${source.type.collection === 'Collection' ? 'Bag' : source.type.collection}`;
    const operands = [source, other].map((each) => impliedCall(conversion, 'arrow', [each]));
    return { ...impliedCall('union', 'arrow', operands), range };
  }
  const variable = hiddenVariable(context, elementOf(source.type), name.range);
  const body = impliedCall('includes', 'arrow', [other, valueOf(variable, name.range)]);
  return { kind: 'iterator', type: source.type, range, iterator: 'reject', source, variables: [variable], body };
}
