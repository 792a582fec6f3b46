// A property or an operation of a single value.
import { findOperation } from '../library/library.ts';
import { typeName } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import { messageOperation } from '../model/messages.ts';
import type { Operation } from '../model/model.ts';
import { booleanType, collectionType, errorType, type Type } from '../model/types.ts';
import { typeOperationNames } from '../syntax/names.ts';
import type { Range } from '../syntax/source.ts';
import type { ExpressionSyntax, ExpressionSyntaxOf, Name } from '../syntax/tree.ts';
import { typed, typedAs } from './check-expression.ts';
import { applyLibrary, nameOfObject } from './check-library.ts';
import { checkNavigation } from './check-navigation.ts';
import { counted, refer, rejected, reported, type Context, type Run } from './context.ts';
import {
  declaredMemberNames,
  hasLibraryOperation,
  hasOperation,
  hasProperty,
  isCollectionOperation,
  libraryNames,
  memberSpaces,
} from './members.ts';
import { namedType } from './resolve.ts';

export type Feature = ExpressionSyntaxOf<'feature'>;

/** As in USE, an operation without parameters may be written without parentheses. */
export function hasMember({ model }: Context, type: Type, { name: { text }, args }: Feature): boolean {
  if (type.kind === 'Error') return false;
  if (args) return hasOperation(type, text);
  const isOwnOperation = (type.kind === 'class' || type.kind === 'tuple') && hasOperation(type, text);
  return hasProperty(model, type, text) || isOwnOperation || findOperation(text, 'dot', [type]) !== undefined;
}

/** Whether the type's members are not all known, because of an error that has been reported. */
export const isIncomplete = ({ incomplete }: Run, type: Type): boolean =>
  type.kind === 'Error' || (type.kind === 'class' && [...(incomplete ?? [])].some((one) => type.ancestors.has(one)));

export function checkAtPre(context: Context, { atPre }: { readonly atPre?: Range }): boolean {
  if (atPre && !context.allowPre) context.problems.error(atPre, "'@pre' has a meaning only in a postcondition.");
  return atPre !== undefined;
}

const namesType = (context: Context, syntax: ExpressionSyntax): boolean =>
  syntax.kind === 'feature' && !syntax.receiver && namedType(context, syntax.name) !== undefined;

/** Gives up on a feature, but still looks for errors in its arguments. */
export function skipFeature(context: Context, { args, range }: Feature): Expression {
  for (const arg of args ?? []) if (!namesType(context, arg)) typed(context, arg, errorType);
  return reported(range);
}

export function checkArguments(
  context: Context,
  name: Name,
  parameters: readonly { readonly name: string; readonly type: Type }[],
  args: readonly ExpressionSyntax[],
): Expression[] {
  if (args.length === parameters.length) {
    return args.map((arg, index) => typedAs(context, arg, parameters[index].type, `'${parameters[index].name}'`));
  }
  if (parameters.every(({ type }) => type.kind !== 'Error')) {
    const list = parameters.map((parameter) => `${parameter.name} : ${typeName(parameter.type)}`).join(', ');
    const wanted = parameters.length > 0 ? `${counted(parameters.length, 'argument')} (${list})` : 'no arguments';
    context.problems.error(name.range, `'${name.text}' takes ${wanted}, but is given ${args.length}.`);
  }
  return args.map((arg, index) => typed(context, arg, parameters.at(index)?.type ?? errorType));
}

function checkQuery(context: Context, source: Expression, operation: Operation, syntax: Feature): Expression {
  const { name, range } = syntax;
  refer(context, name, { kind: 'operation', target: operation });
  if (operation.body || !operation.result) {
    const message = operation.body
      ? `'${name.text}' may change the state, so OCL cannot call it. Only a statement can, or 'x := ${name.text}(...)'.`
      : `'${name.text}' has no result, so OCL cannot call it.`;
    context.problems.error(name.range, message);
    return skipFeature(context, syntax);
  }
  const args = checkArguments(context, name, operation.parameters, syntax.args ?? []);
  return {
    kind: 'query',
    type: operation.result.type,
    range,
    source,
    operation,
    args,
    atPre: checkAtPre(context, syntax),
  };
}

function checkProperty(context: Context, source: Expression, syntax: Feature): Expression | undefined {
  const { type } = source;
  const { name, range } = syntax;
  const part = type.kind === 'tuple' && type.parts.find((one) => one.name === name.text);
  if (part) {
    checkAtPre(context, syntax);
    return { kind: 'part', type: part.type, range, source, name: part.name };
  }
  if (type.kind !== 'class') return undefined;
  const attribute = type.attributes.get(name.text);
  if (!attribute) return checkNavigation(context, source, type, syntax);
  refer(context, name, { kind: 'attribute', target: attribute });
  return { kind: 'attribute', type: attribute.type, range, source, attribute, atPre: checkAtPre(context, syntax) };
}

function checkOperation(context: Context, source: Expression, syntax: Feature): Expression | undefined {
  const { type } = source;
  const { name, range } = syntax;
  const operation = type.kind === 'class' && type.operations.get(name.text);
  if (operation) return checkQuery(context, source, operation, syntax);
  const part = messageOperation(type, name.text);
  if (part && !syntax.args?.length) return { kind: 'part', ...part, range, source };
  if (name.text === 'oclIsNew' && !syntax.args?.length) {
    if (!context.allowPre) return rejected(context, name.range, "'oclIsNew' has a meaning only in a postcondition.");
    return { kind: 'isNew', type: booleanType, range, source };
  }
  if (name.text === 'useToId' && type.kind === 'class' && type.nature !== 'dataType' && !syntax.args?.length)
    return { ...nameOfObject(source), range };
  if (!hasLibraryOperation(type, name.text, 'dot')) return undefined;
  checkAtPre(context, syntax);
  const args = (syntax.args ?? []).map((arg) => typed(context, arg, type));
  return applyLibrary(context, name, 'dot', [source, ...args], range);
}

const noChance = 'Pass the value as a parameter, and a search tries each one.';

/** USE ships these as extensions in Ruby. With each, what to do without it. */
const rubyExtensions = new Map([
  ['rand', noChance],
  ['srand', noChance],
  ['sleep', 'Keep the time in an attribute.'],
]);

function unknownMember(context: Context, type: Type, syntax: Feature): Expression {
  const { model, problems } = context;
  const { name, args } = syntax;
  const kinds = args ? 'operation' : type.kind === 'class' ? 'attribute or role' : 'property';
  const message = `${typeName(type)} has no ${kinds} '${name.text}'.`;
  const heir = type.kind === 'class' && type.descendants.find((one) => hasMember(context, one, syntax));
  const ruby = type.kind === 'class' ? undefined : rubyExtensions.get(name.text);
  if (isIncomplete(context, type)) return reported(syntax.range);
  if (hasProperty(model, type, name.text)) {
    problems.error(name.range, `'${name.text}' is not an operation: leave out the parentheses.`);
  } else if (heir) {
    const advice = `Its subclass ${heir.name} has: write '.oclAsType(${heir.name}).${name.text}'.`;
    problems.unknown(name, memberSpaces(type), `${message} ${advice}`, () => []);
  } else if (ruby) {
    problems.error(name.range, `${message} Clew has no Ruby extensions. ${ruby}`);
  } else if (args && isCollectionOperation(collectionType('Set', type), name.text)) {
    problems.error(name.range, `${message} To take it as a collection, write '->${name.text}'.`);
  } else {
    const candidates = () => [...declaredMemberNames(model, type), ...libraryNames(type, 'dot'), ...typeOperationNames];
    problems.unknown(name, memberSpaces(type), message, candidates);
  }
  return reported(syntax.range);
}

export function checkMember(context: Context, source: Expression, syntax: Feature): Expression {
  const member =
    (syntax.args ? undefined : checkProperty(context, source, syntax)) ?? checkOperation(context, source, syntax);
  if (!member) return unknownMember(context, source.type, syntax);
  const takesBrackets = member.kind === 'navigate' || member.kind === 'linkObjects' || member.type.kind === 'Error';
  if (syntax.brackets.length === 0 || takesBrackets) return member;
  const advice = member.type.kind === 'collection' ? " For an element by its place, write '->at(...)'." : '';
  return rejected(
    context,
    syntax.range,
    `Square brackets are for qualifiers, and '${syntax.name.text}' has none.${advice}`,
  );
}
