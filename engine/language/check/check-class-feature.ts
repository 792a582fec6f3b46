// Expressions that start with the name of a class: `Person.allInstances`, `Person.byUseId('ada')`, `Date(1, 2, 2003)`.
import type { Expression } from '../model/ir.ts';
import type { Association, Class } from '../model/model.ts';
import { booleanType, collectionType, stringType } from '../model/types.ts';
import { objectRef } from '../model/value.ts';
import type { Range } from '../syntax/source.ts';
import type { Receiver, TypeName } from '../syntax/tree.ts';
import { typed, typedAs } from './check-expression.ts';
import { impliedCall, nameOfObject } from './check-library.ts';
import { literal } from './check-literal.ts';
import { collectEach } from './check-loop.ts';
import { checkArguments, checkAtPre, isIncomplete, skipFeature, type Feature } from './check-member.ts';
import { findBinding, hiddenVariable, refer, rejected, reported, valueOf, type Context } from './context.ts';
import { findElement, resolveClass, tupleType } from './resolve.ts';

/** The links of an association, as tuples whose parts are its roles. */
function allLinks(context: Context, { name, ends }: Association, range: Range, atPre: boolean): Expression {
  if (ends.length !== 2 || ends.some(({ qualifiers }) => qualifiers.length > 0)) {
    const message = `'allInstances' gives the links of binary associations without qualifiers only. Make '${name}' an association class.`;
    return rejected(context, range, message);
  }
  const [from, to] = ends;
  const type = tupleType(ends.map((end) => ({ name: end.name, type: end.class })));
  const sources: Expression = {
    kind: 'allInstances',
    type: collectionType('Set', from.class),
    range,
    class: from.class,
    atPre,
  };
  const links = collectEach(context, sources, range, (source) => {
    const targets: Expression = {
      kind: 'navigate',
      type: collectionType('Set', to.class),
      range,
      source,
      from,
      to,
      qualifiers: [],
      atPre,
    };
    return collectEach(context, targets, range, (target) => {
      const parts = [source, target].map((value, index) => ({ name: ends[index].name, value }));
      return { kind: 'tuple', type, range, parts };
    });
  });
  return links.type.kind === 'Error' ? links : impliedCall('asSet', 'arrow', [links]);
}

function allInstances(context: Context, className: TypeName, syntax: Feature): Expression {
  const { range } = syntax;
  const atPre = checkAtPre(context, syntax);
  const enumeration = findElement(context.model.enumerations, className);
  if (enumeration) {
    refer(context, className, { kind: 'enumeration', target: enumeration });
    return literal(range, collectionType('Set', enumeration), { kind: 'Set', items: enumeration.literals });
  }
  if (className.text === 'Boolean' && !context.model.classes.has('Boolean'))
    return literal(range, collectionType('Set', booleanType), { kind: 'Set', items: [false, true] });
  const association = findElement(context.model.associations, className);
  if (association && !association.associationClass) {
    refer(context, className, { kind: 'association', target: association });
    return allLinks(context, association, range, atPre);
  }
  const variable = findElement(context.model.classes, className)
    ? undefined
    : findBinding(context, className.text)?.variable;
  if (variable?.type.kind === 'class') {
    return rejected(
      context,
      range,
      `'allInstances' comes after a class: write '${variable.type.name}.allInstances()'.`,
    );
  }
  const found = resolveClass(context, className);
  if (!found) return reported(range);
  if (found.nature === 'dataType')
    return rejected(context, range, `'${found.name}' is a data type: it has no objects.`);
  return { kind: 'allInstances', type: collectionType('Set', found), range, class: found, atPre };
}

function byUseId(context: Context, source: Expression, { args, range }: Feature): Expression {
  if (args?.length !== 1) return rejected(context, range, "'byUseId' takes the name of an object.");
  const wanted = typedAs(context, args[0], stringType, 'The name of an object');
  if (source.kind !== 'allInstances' || wanted.type.kind === 'Error') return reported(range);
  if (
    wanted.kind === 'literal' &&
    typeof wanted.value === 'string' &&
    source.class.descendants.length === 1 &&
    !source.atPre
  ) {
    return { kind: 'object', type: source.class, range, object: objectRef(source.class, wanted.value) };
  }
  const variable = hiddenVariable(context, source.class, range);
  const body = impliedCall('=', 'infix', [nameOfObject(valueOf(variable, range)), wanted]);
  return { kind: 'iterator', type: source.class, range, iterator: 'any', source, variables: [variable], body };
}

export const isClassFeature = ({ name }: Feature): boolean => name.text === 'allInstances' || name.text === 'byUseId';

/** `object.oclType().allInstances()`: those of the declared class that are of the object's own kind. */
function instancesLike(context: Context, type: Expression, syntax: Feature): Expression {
  const { range } = syntax;
  const declared = type.kind === 'library' ? type.args[0].type : type.type;
  if (declared.kind === 'Error') return reported(range);
  if (declared.kind !== 'class' || declared.nature === 'dataType')
    return rejected(context, range, "'allInstances' needs the type of an object.");
  const atPre = checkAtPre(context, syntax);
  const source: Expression = {
    kind: 'allInstances',
    type: collectionType('Set', declared),
    range,
    class: declared,
    atPre,
  };
  const variable = hiddenVariable(context, declared, range);
  const body = impliedCall('oclIsKindOf', 'dot', [valueOf(variable, range), type]);
  return { kind: 'iterator', type: source.type, range, iterator: 'select', source, variables: [variable], body };
}

/** Gives `undefined` where the receiver is a value, not a class. */
export function checkClassFeature(context: Context, { source }: Receiver, syntax: Feature): Expression | undefined {
  if (source.kind === 'feature' && source.name.text === 'oclType' && syntax.name.text === 'allInstances')
    return instancesLike(context, typed(context, source), syntax);
  if (source.kind !== 'feature' || source.receiver || source.args) return undefined;
  const { name, args } = syntax;
  const namedClass = findElement(context.model.classes, source.name);
  if (namedClass && !findBinding(context, source.name.text) && !context.object?.(source.name.text)) {
    context.observer?.expectation?.(name.range, { kind: 'classMember', class: namedClass });
  }
  if (!isClassFeature(syntax)) return undefined;
  if (name.text === 'byUseId') return byUseId(context, allInstances(context, source.name, syntax), syntax);
  if (args?.length) return rejected(context, syntax.range, "'allInstances' takes no arguments.");
  return allInstances(context, source.name, { ...syntax, atPre: syntax.atPre ?? source.atPre });
}

export function checkConstruction(context: Context, dataType: Class, syntax: Feature): Expression {
  const { name, range } = syntax;
  refer(context, name, { kind: 'class', target: dataType });
  if (isIncomplete(context, dataType)) return skipFeature(context, syntax);
  if (dataType.isAbstract) {
    context.problems.error(name.range, `'${dataType.name}' is abstract: it has no values of its own.`);
    return skipFeature(context, syntax);
  }
  const attributes = [...dataType.attributes.values()];
  const parameters = dataType.construction?.parameters ?? attributes.filter(({ derive }) => !derive);
  const given = checkArguments(context, name, parameters, syntax.args ?? []);
  const rest = attributes.slice(parameters.length).map(({ type }) => literal(range, type, null));
  return { kind: 'construct', type: dataType, range, dataType, args: [...given, ...rest] };
}
