import { commonType } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import type { Enumeration, Model } from '../model/model.ts';
import {
  booleanType,
  collectionType,
  integerType,
  realType,
  stringType,
  unlimitedType,
  voidType,
  type Type,
} from '../model/types.ts';
import type { EnumLiteral, Value } from '../model/value.ts';
import type { Range } from '../syntax/source.ts';
import type { ExpressionSyntax, ExpressionSyntaxOf, Name, TypeName } from '../syntax/tree.ts';
import { checkBinding, checkFits, typed, typedAs } from './check-expression.ts';
import { checkDistinct, findBinding, refer, rejected, reported, type Context } from './context.ts';
import { collectionKind, findElement, resolveType, tupleType } from './resolve.ts';

type SimpleLiteral = ExpressionSyntaxOf<
  'boolean' | 'integer' | 'real' | 'string' | 'unlimited' | 'undefined' | 'empty'
>;

export const literal = (range: Range, type: Type, value: Value): Expression => ({
  kind: 'literal',
  type,
  range,
  value,
});

const noSuchValue = "No value is just a Collection: write 'Set', 'OrderedSet', 'Bag' or 'Sequence'.";

export function checkSimpleLiteral(context: Context, syntax: SimpleLiteral): Expression {
  const { range } = syntax;
  switch (syntax.kind) {
    case 'boolean':
      return literal(range, booleanType, syntax.value);
    case 'string':
      return literal(range, stringType, syntax.value);
    case 'unlimited':
      return literal(range, unlimitedType, Infinity);
    case 'undefined':
      return literal(range, syntax.type ? resolveType(context, syntax.type) : voidType, null);
    case 'integer':
      return Number.isSafeInteger(Number(syntax.text))
        ? literal(range, integerType, Number(syntax.text))
        : rejected(context, range, `This Integer is above the limit of ${Number.MAX_SAFE_INTEGER}.`);
    case 'real':
      return Number.isFinite(Number(syntax.text))
        ? literal(range, realType, { kind: 'real', value: Number(syntax.text) })
        : rejected(context, range, `This Real is above the limit of ${Number.MAX_VALUE}.`);
    case 'empty': {
      const type = resolveType(context, syntax.type);
      if (type.kind === 'Error') return reported(range);
      if (type.kind !== 'collection') return rejected(context, range, "'oclEmpty' takes a collection type.");
      if (type.collection === 'Collection') return rejected(context, range, noSuchValue);
      return { kind: 'collection', type, range, collection: type.collection, items: [] };
    }
  }
}

export function checkCollection(
  context: Context,
  syntax: ExpressionSyntaxOf<'collection'>,
  expected?: Type,
): Expression {
  const declared = syntax.element && resolveType(context, syntax.element);
  const hint = declared ?? (expected?.kind === 'collection' ? expected.element : expected);
  const items = syntax.items.map(({ first, last }) => {
    const item = last
      ? { first: typedAs(context, first, integerType, 'A bound'), last: typedAs(context, last, integerType, 'A bound') }
      : { first: typed(context, first, hint) };
    if (declared) checkFits(context, item.first, declared, 'An element');
    return item;
  });
  const element =
    declared ??
    items.reduce<Type>((type, { first, last }) => commonType(type, last ? integerType : first.type), voidType);
  const collection = collectionKind(syntax.collection);
  if (collection === 'Collection') return rejected(context, syntax.collection.range, noSuchValue);
  if (element.kind === 'Error') return reported(syntax.range);
  return { kind: 'collection', type: collectionType(collection, element), range: syntax.range, collection, items };
}

export function checkTuple(context: Context, syntax: ExpressionSyntaxOf<'tuple'>, expected?: Type): Expression {
  const names = syntax.parts.map(({ name }) => name);
  checkDistinct(context, names, 'a part');
  const hints = expected?.kind === 'tuple' ? expected.parts : [];
  const parts = syntax.parts.map((part) => {
    const name = part.name.text;
    return { name, ...checkBinding(context, part, hints.find((hint) => hint.name === name)?.type) };
  });
  return {
    kind: 'tuple',
    type: tupleType(parts.map(({ name, type }) => ({ name, type }))),
    range: syntax.range,
    parts: parts.map(({ name, value }) => ({ name, value })),
  };
}

const literalsByModel = new WeakMap<Model, Map<string, EnumLiteral[]>>();

/** For each name, the literals that have it, in the order of their enumerations' names. */
export function literalsByName(model: Model): ReadonlyMap<string, readonly EnumLiteral[]> {
  let byName = literalsByModel.get(model);
  if (byName) return byName;
  literalsByModel.set(model, (byName = new Map<string, EnumLiteral[]>()));
  for (const { literals } of [...model.enumerations.values()].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    for (const one of literals) {
      const namesakes = byName.get(one.name);
      if (namesakes) namesakes.push(one);
      else byName.set(one.name, [one]);
    }
  }
  return byName;
}

function useLiteral(context: Context, name: Name, target: EnumLiteral, range: Range): Expression {
  refer(context, name, { kind: 'literal', target });
  return literal(range, target.enumeration, target);
}

function resolveEnumeration(context: Context, name: TypeName): Enumeration | undefined {
  const { enumerations } = context.model;
  const target = findElement(enumerations, name);
  if (target) refer(context, name, { kind: 'enumeration', target });
  else context.problems.unknown(name, ['types'], `There is no enumeration '${name.text}'.`, () => enumerations.keys());
  return target;
}

export function checkEnumLiteral(
  context: Context,
  syntax: ExpressionSyntaxOf<'enumLiteral'>,
  expected?: Type,
): Expression {
  const { literal: name, range } = syntax;
  const enumeration = syntax.enumeration && resolveEnumeration(context, syntax.enumeration);
  if (syntax.enumeration && !enumeration) return reported(range);
  context.observer?.expectation?.(name.range, { kind: 'literal', enumeration, expected });
  const byName = literalsByName(context.model);
  const found = byName.get(name.text)?.find((one) => !enumeration || one.enumeration === enumeration);
  if (found) return useLiteral(context, name, found, range);
  const message = `${enumeration ? `'${enumeration.name}' has no` : 'No enumeration has a'} literal '${name.text}'.`;
  context.problems.unknown(
    name,
    ['literals'],
    message,
    () => enumeration?.literals.map((one) => one.name) ?? byName.keys(),
  );
  return reported(range);
}

/** Whether this may be a literal without `#`, whose enumeration the other operand would tell. */
export const isBareLiteral = (context: Context, syntax: ExpressionSyntax): boolean =>
  syntax.kind === 'feature' &&
  !syntax.receiver &&
  (literalsByName(context.model).get(syntax.name.text)?.length ?? 0) > 1 &&
  !findBinding(context, syntax.name.text);

export function checkBareLiteral(context: Context, name: Name, expected?: Type): Expression | undefined {
  const namesakes = literalsByName(context.model).get(name.text);
  if (!namesakes) return undefined;
  const wanted = expected?.kind === 'collection' ? expected.element : expected;
  const found = namesakes.length === 1 ? namesakes[0] : namesakes.find(({ enumeration }) => enumeration === wanted);
  if (found) return useLiteral(context, name, found, name.range);
  if (wanted?.kind === 'Error') return reported(name.range);
  const choices = namesakes.map(({ enumeration }) => `'${enumeration.name}::${name.text}'`).join(' or ');
  return rejected(context, name.range, `Several enumerations have '${name.text}': write ${choices}.`);
}
