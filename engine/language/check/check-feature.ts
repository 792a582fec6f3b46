// Names in expressions: variables, objects, and whatever follows a `.` or a `->`, with or without its source.
import { locale } from '../library/any.ts';
import { oclType, typeValue } from '../library/type-values.ts';
import { typeName } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import { collectionType, elementOf, stringType, voidType, type Type } from '../model/types.ts';
import { iteratorNames, typeOperationNames } from '../syntax/names.ts';
import type { ExpressionSyntaxOf, Name, Receiver, TypeName } from '../syntax/tree.ts';
import { allBindings, innermostSource } from './bindings.ts';
import { checkClassFeature, checkConstruction } from './check-class-feature.ts';
import { typed } from './check-expression.ts';
import { applyLibrary, asCollection } from './check-library.ts';
import { checkBareLiteral, literal, literalsByName } from './check-literal.ts';
import { checkLoopOn, collectEach } from './check-loop.ts';
import { checkAtPre, checkMember, hasMember, isIncomplete, skipFeature, type Feature } from './check-member.ts';
import { checkShorthand, isShorthand } from './check-shorthand.ts';
import { findBinding, refer, rejected, reported, valueOf, type Context } from './context.ts';
import {
  declaredMemberNames,
  hasLibraryOperation,
  hasOperation,
  hasProperty,
  isCollectionOperation,
  libraryNames,
  memberSpaces,
} from './members.ts';
import { findElement, namedType, resolveType } from './resolve.ts';

export function checkFeature(context: Context, syntax: Feature, expected?: Type): Expression {
  const { receiver } = syntax;
  if (!receiver) return checkBareName(context, syntax, expected);
  return (
    checkClassFeature(context, receiver, syntax) ??
    checkFeatureOn(context, checkReceiver(context, receiver, syntax.name), syntax)
  );
}

export function checkFeatureOn(context: Context, source: Expression, syntax: Feature): Expression {
  if (source.type.kind === 'Error') return reported(syntax.range);
  return syntax.receiver?.arrow ? checkArrow(context, source, syntax) : checkDot(context, source, syntax);
}

export function checkReceiver(context: Context, { source, arrow }: Receiver, name: Name): Expression {
  const expression = typed(context, source);
  context.observer?.expectation?.(name.range, { kind: 'member', source: expression.type, arrow });
  return expression;
}

/** The innermost of `self` and the unnamed iterator variables whose type passes a test. */
export function implicitSource(context: Context, name: Name, fits: (type: Type) => boolean): Expression | undefined {
  for (let binding = innermostSource(context.bindings); binding; binding = binding.outerSource) {
    if (fits(binding.variable.type)) {
      return valueOf(binding.variable, { ...name.range, end: name.range.start });
    }
  }
  return undefined;
}

function namedObject(context: Context, name: Name): Expression | undefined {
  const object = context.object?.(name.text);
  if (!object) return undefined;
  refer(context, name, { kind: 'object', target: object });
  return { kind: 'object', type: object.class, range: name.range, object };
}

export function checkObjectName(context: Context, { name, range }: ExpressionSyntaxOf<'objectName'>): Expression {
  const object = namedObject(context, name);
  return object ? { ...object, range } : rejected(context, range, `There is no object '${name.text}'.`);
}

function namedValue(context: Context, name: Name): Expression | undefined {
  const variable = findBinding(context, name.text)?.variable;
  if (!variable) return namedObject(context, name);
  refer(context, name, { kind: 'variable', target: variable });
  return valueOf(variable, name.range);
}

const isOnCollection = (type: Type, { text }: Name): boolean =>
  type.kind === 'collection' && isCollectionOperation(type, text);

function checkBareName(context: Context, syntax: Feature, expected?: Type): Expression {
  const { name, args, brackets } = syntax;
  context.observer?.expectation?.(name.range, { kind: 'value', bindings: context.bindings, expected });
  const isPlain = !args && brackets.length === 0;
  const value = isPlain ? namedValue(context, name) : undefined;
  if (value) {
    // A variable has one value for the whole call, so `@pre` on it changes nothing.
    checkAtPre(context, syntax);
    return value;
  }
  const namedClass = findElement(context.model.classes, name);
  if (args && namedClass?.nature === 'dataType') return checkConstruction(context, namedClass, syntax);
  const source = implicitSource(
    context,
    name,
    (type) => isOnCollection(type, name) || hasMember(context, elementOf(type), syntax),
  );
  if (source) return (isOnCollection(source.type, name) ? checkCollectionCall : checkDot)(context, source, syntax);
  const constant = isPlain
    ? (checkBareLiteral(context, name, expected) ?? standardConstant(name) ?? typeLiteral(context, name, expected))
    : undefined;
  return constant ?? unknownName(context, syntax);
}

/** Names of OCL 2.4 that USE leaves free, so a model's own come first. */
function standardConstant({ text, range }: Name): Expression | undefined {
  if (text === 'invalid') return literal(range, voidType, null);
  return text === 'oclLocale' ? literal(range, stringType, locale) : undefined;
}

/** The name of a type is a value only beside another type, as in `x.oclType() = Person`. */
function typeLiteral(context: Context, name: TypeName, expected?: Type): Expression | undefined {
  if (!expected || elementOf(expected) !== oclType || !namedType(context, name)) return undefined;
  return literal(name.range, oclType, typeValue(resolveType(context, { kind: 'named', range: name.range, name })));
}

const inputOperations = new Set(['ReadLine', 'ReadInteger']);

function unknownName(context: Context, syntax: Feature): Expression {
  const { model, problems } = context;
  const { name, args } = syntax;
  const bindings = allBindings(context.bindings);
  const sources = bindings.filter(({ role }) => role === 'source').map(({ variable }) => variable.type);
  if (sources.some((type) => isIncomplete(context, type))) return skipFeature(context, syntax);
  if (model.classes.has(name.text)) {
    problems.error(
      name.range,
      `'${name.text}' is a class, not a value. Its objects are '${name.text}.allInstances()', and 'x.oclIsKindOf(${name.text})' tests for one.`,
    );
  } else if (args && inputOperations.has(name.text)) {
    problems.error(
      name.range,
      `'${name.text}' is not supported: a model reads no input. Pass the value as a parameter.`,
    );
  } else if (name.text === 'result' && !args) {
    const message = "'result' is known only in the body and postconditions of an operation with a result type.";
    problems.unknown(name, ['variables'], message, () => bindings.map((binding) => binding.name));
  } else {
    const kinds = args ? 'operation' : sources.length > 0 ? 'variable, attribute or role' : 'variable or object';
    const spaces = [...sources.toReversed().flatMap(memberSpaces), 'variables', 'literals'] as const;
    problems.unknown(name, spaces, `There is no ${kinds} '${name.text}' here.`, () => [
      ...bindings.map((binding) => binding.name),
      ...sources.flatMap((type) => declaredMemberNames(model, type)),
      ...(context.objectNames?.() ?? []),
      ...literalsByName(model).keys(),
      ...['true', 'false', 'null'],
    ]);
  }
  return skipFeature(context, syntax);
}

function checkArrow(context: Context, source: Expression, syntax: Feature): Expression {
  const { name, range } = syntax;
  const collection = hasLibraryOperation(source.type, name.text, 'arrow') ? source : asCollection(source);
  const { type } = collection;
  const standsForOthers = isShorthand(type, name.text);
  if (!standsForOthers && !hasLibraryOperation(type, name.text, 'arrow'))
    return unknownArrow(context, collection, syntax);
  if (source.type.kind === 'String' && collection !== source && hasLibraryOperation(source.type, name.text, 'dot')) {
    context.problems.warn(name.range, `'->' takes the String as a Set of one. For its text, write '.${name.text}'.`);
  }
  if (syntax.brackets.length > 0) return rejected(context, name.range, `'${name.text}' takes no square brackets.`);
  checkAtPre(context, syntax);
  const args = (syntax.args ?? []).map((arg) => typed(context, arg, type));
  if (standsForOthers) return checkShorthand(context, name, [collection, ...args], range);
  return applyLibrary(context, name, 'arrow', [collection, ...args], range);
}

function unknownArrow(context: Context, { type }: Expression, syntax: Feature): Expression {
  const { name } = syntax;
  const element = elementOf(type);
  const message = `${typeName(type)} has no operation '${name.text}'.`;
  if (iteratorNames.has(name.text) || typeOperationNames.has(name.text)) {
    context.problems.error(name.range, `'${name.text}' needs an argument in parentheses.`);
  } else if (['sum', 'min', 'max', 'avg'].includes(name.text)) {
    context.problems.error(name.range, `${message} It is for numbers: write '->collect(...)->${name.text}()'.`);
  } else if (hasLibraryOperation(collectionType('Set', element), name.text, 'arrow')) {
    context.problems.error(name.range, `${message} Make it a Set first, with '->asSet()'.`);
  } else if (hasProperty(context.model, element, name.text) || hasOperation(element, name.text)) {
    context.problems.error(name.range, `${message} Write '.${name.text}': '->' is for operations on collections.`);
  } else if (hasLibraryOperation(collectionType('Sequence', element), name.text, 'arrow')) {
    context.problems.error(name.range, `${message} Give it an order first, with '->asSequence()' or '->sortedBy'.`);
  } else {
    context.problems.unknown(name, memberSpaces(type), message, () => [
      ...libraryNames(type, 'arrow'),
      ...iteratorNames,
    ]);
  }
  return reported(syntax.range);
}

/** On a collection, a dot applies to each element. */
function checkDot(context: Context, source: Expression, syntax: Feature): Expression {
  const { type } = source;
  const { name, range } = syntax;
  if (type.kind !== 'collection') return checkMember(context, source, syntax);
  if (type.element.kind === 'collection' && hasLibraryOperation(type.element, name.text, 'arrow'))
    return collectEach(context, source, range, (element) => checkArrow(context, element, syntax));
  if (isCollectionOperation(type, name.text)) {
    if (!hasMember(context, type.element, syntax)) {
      warnOfDot(context, name);
      return checkCollectionCall(context, source, syntax);
    }
    if (!declaredMemberNames(context.model, type.element).includes(name.text)) {
      const message = `'.${name.text}' applies to each element here. For the collection itself, write '->${name.text}'.`;
      context.problems.warn(name.range, message);
    }
  }
  return collectEach(context, source, range, (element) => checkDot(context, element, syntax));
}

/** Without its `->`, an iterator without variables has been parsed as a call. */
function checkCollectionCall(context: Context, source: Expression, syntax: Feature): Expression {
  const { name, args, range } = syntax;
  if (!iteratorNames.has(name.text) || args?.length !== 1) return checkArrow(context, source, syntax);
  return checkLoopOn(context, source, { kind: 'loop', range, name, variables: [], body: args[0] });
}

export function warnOfDot(context: Context, name: Name): void {
  context.problems.warn(name.range, `'${name.text}' is an operation on collections: write '->' in place of '.'.`);
}
