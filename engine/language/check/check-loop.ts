import { commonType, conformsTo, typeName } from '../model/conformance.ts';
import type { Expression, IteratorName, Variable } from '../model/ir.ts';
import { withKnownMessages } from '../model/messages.ts';
import {
  booleanType,
  collectionType,
  elementOf,
  errorType,
  realType,
  stringType,
  type CollectionType,
  type Type,
} from '../model/types.ts';
import { iteratorNames } from '../syntax/names.ts';
import type { Range } from '../syntax/source.ts';
import type { ExpressionSyntaxOf } from '../syntax/tree.ts';
import { checkBinding, checkFits, typed, typedAs, typedCondition } from './check-expression.ts';
import { checkReceiver, implicitSource, warnOfDot } from './check-feature.ts';
import { asCollection } from './check-library.ts';
import { bind, hiddenVariable, newVariable, rejected, reported, valueOf, type Context } from './context.ts';
import { resolveDeclarations } from './resolve.ts';

type Loop = ExpressionSyntaxOf<'loop'>;

const isIterator = (name: string): name is IteratorName => name !== 'iterate' && iteratorNames.has(name);

const isOrdered = ({ collection }: CollectionType): boolean => collection === 'Sequence' || collection === 'OrderedSet';

const collected = (source: CollectionType, element: Type): Type =>
  collectionType(isOrdered(source) ? 'Sequence' : 'Bag', element);

/** The `collect` that a dot after a collection stands for. */
export function collectEach(
  context: Context,
  source: Expression,
  range: Range,
  apply: (element: Expression) => Expression,
): Expression {
  if (source.type.kind !== 'collection') return apply(source);
  const variable = hiddenVariable(context, source.type.element, source.range);
  const body = apply(valueOf(variable, { ...source.range, start: source.range.end }));
  if (body.type.kind === 'Error') return reported(range);
  const type = collected(source.type, elementOf(body.type));
  return { kind: 'iterator', type, range, iterator: 'collect', source, variables: [variable], body };
}

function declareVariables(context: Context, element: Type, syntax: Loop): { variables: Variable[]; inner: Context } {
  if (syntax.variables.length === 0) {
    const variable = hiddenVariable(context, element, syntax.name.range);
    return { variables: [variable], inner: bind(context, variable, 'source') };
  }
  const variables = resolveDeclarations(context, syntax.variables, 'a variable', element).map(({ name, type }) => {
    if (!conformsTo(element, type)) {
      const message = `'${name.text}' is declared as ${typeName(type)}, but the elements are of type ${typeName(element)}.`;
      context.problems.error(name.range, message);
    }
    return newVariable(context, name, withKnownMessages(type, element));
  });
  return { variables, inner: variables.reduce((inner, variable) => bind(inner, variable, 'constant'), context) };
}

function closureType(context: Context, source: CollectionType, variable: Variable, body: Expression): Type {
  const reached = elementOf(body.type);
  const element = commonType(source.element, reached);
  if (!conformsTo(reached, variable.type) && !conformsTo(variable.type, reached)) {
    return checkFits(context, { ...body, type: reached }, variable.type, "What 'closure' reaches").type;
  }
  return collectionType(isOrdered(source) ? 'OrderedSet' : 'Set', element);
}

function sortedType(context: Context, source: CollectionType, body: Expression): Type {
  if (!conformsTo(body.type, realType) && !conformsTo(body.type, stringType)) {
    context.problems.error(
      body.range,
      `'sortedBy' needs a number or a String, but this is of type ${typeName(body.type)}.`,
    );
  }
  const isUnique = source.collection === 'Set' || source.collection === 'OrderedSet';
  return collectionType(isUnique ? 'OrderedSet' : 'Sequence', source.element);
}

function resultType(
  context: Context,
  iterator: IteratorName,
  source: CollectionType,
  variable: Variable,
  body: Expression,
): Type {
  switch (iterator) {
    case 'forAll':
    case 'exists':
    case 'one':
    case 'isUnique':
      return booleanType;
    case 'any':
      return source.element;
    case 'select':
    case 'reject':
      return source;
    case 'collect':
      return body.type.kind === 'Error' ? errorType : collected(source, elementOf(body.type));
    case 'collectNested':
      return body.type.kind === 'Error' ? errorType : collected(source, body.type);
    case 'sortedBy':
      return sortedType(context, source, body);
    case 'closure':
      return closureType(context, source, variable, body);
  }
}

const iteratorAdvice = new Map([
  ['count', " Write '->select(...)->size()'."],
  ...['sum', 'min', 'max'].map((name) => [name, ` Write '->collect(...)->${name}()'.`] as const),
]);

const testingIterators = new Set<IteratorName>(['forAll', 'exists', 'one', 'any', 'select', 'reject']);

function checkIterate(context: Context, source: Expression, syntax: Loop): Expression {
  const { accumulator: binding, range } = syntax;
  if (!binding) return rejected(context, range, "Write 'iterate(element; total : Type = start | next total)'.");
  const { value: initial, type } = checkBinding(context, binding);
  const { variables, inner } = declareVariables(context, elementOf(source.type), syntax);
  if (variables.some(({ name }) => name === binding.name.text)) {
    context.problems.error(binding.name.range, `There is already a variable '${binding.name.text}' here.`);
  }
  const accumulator = newVariable(context, binding.name, type);
  const body = typedAs(
    bind(inner, accumulator, 'constant'),
    syntax.body,
    type,
    `The next value of '${accumulator.name}'`,
  );
  return { kind: 'iterate', type, range, source, variables, accumulator, initial, body };
}

export function checkLoopOn(context: Context, source: Expression, syntax: Loop): Expression {
  const { name, range } = syntax;
  const iterator = name.text;
  if (iterator === 'iterate') return checkIterate(context, source, syntax);
  const { variables, inner } = declareVariables(context, elementOf(source.type), syntax);
  if (!isIterator(iterator)) {
    const advice = iteratorAdvice.get(iterator) ?? '';
    context.problems.unknown(name, [], `There is no iterator '${iterator}'.${advice}`, () => iteratorNames);
    typed(inner, syntax.body);
    return reported(range);
  }
  if (variables.length > 1 && !['forAll', 'exists', 'one'].includes(iterator)) {
    context.problems.error(variables[1].range, `'${iterator}' takes one variable.`);
  }
  const body = testingIterators.has(iterator)
    ? typedCondition(inner, syntax.body, `The body of '${iterator}'`)
    : typed(inner, syntax.body);
  if (source.type.kind !== 'collection') return reported(range);
  const type = resultType(context, iterator, source.type, variables[0], body);
  return { kind: 'iterator', type, range, iterator, source, variables, body };
}

export function checkLoop(context: Context, syntax: Loop): Expression {
  const { receiver, name } = syntax;
  const source = receiver
    ? checkReceiver(context, receiver, name)
    : (implicitSource(context, name, ({ kind }) => kind === 'collection') ??
      rejected(context, name.range, `'${name.text}' needs a collection and '->' before it.`));
  if (receiver && !receiver.arrow && iteratorNames.has(name.text)) warnOfDot(context, name);
  return checkLoopOn(context, asCollection(source), syntax);
}
