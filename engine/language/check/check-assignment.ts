import { conformsTo, typeName } from '../model/conformance.ts';
import type { Expression, Variable } from '../model/ir.ts';
import { errorType, type Type } from '../model/types.ts';
import type { Range } from '../syntax/source.ts';
import { didYouMean } from '../syntax/suggest.ts';
import type { Name, StatementSyntaxOf } from '../syntax/tree.ts';
import { allBindings } from './bindings.ts';
import { checkNew, checkValue, creation, isEffect, typeOfValue, valueAs, type Effect } from './check-creation.ts';
import { checkFits, typed } from './check-expression.ts';
import { implicitSource } from './check-feature.ts';
import { findBinding, newVariable, refer, reported, type Context } from './context.ts';
import type { Flow } from './flow.ts';
import { hasProperty } from './members.ts';
import { resolveType } from './resolve.ts';

/** The variable that takes a value of this type, which is a new one unless the old one keeps its type. */
function variableFor(flow: Flow, name: Name, value: Expression): Variable {
  const { context } = flow;
  const { type } = value;
  const binding = findBinding(context, name.text);
  if (!binding) {
    const variable = newVariable(context, name, type);
    flow.introduce(variable, 'inferred');
    return variable;
  }
  const { variable, role } = binding;
  refer(context, name, { kind: 'variable', target: variable });
  if (role === 'declared') {
    checkFits(context, value, variable.type, `The value of '${name.text}'`);
  } else if (role !== 'inferred') {
    context.problems.error(name.range, `'${name.text}' cannot be assigned.`);
  } else if (!flow.isConditional || flow.inferred.has(name.text)) {
    const retyped = { ...variable, type };
    flow.introduce(retyped, 'inferred');
    return retyped;
  } else if (!conformsTo(type, variable.type)) {
    const change = `from ${typeName(variable.type)} to ${typeName(type)}`;
    context.problems.error(
      name.range,
      `'${name.text}' cannot change ${change} inside an 'if' or a loop. Declare its type.`,
    );
  }
  return variable;
}

function assignVariable(flow: Flow, name: Name, value: Effect | Expression, range: Range, type: Type): void {
  const variable = variableFor(flow, name, { ...(isEffect(value) ? reported(value.range) : value), type });
  flow.statements.push(
    isEffect(value) ? { ...value, range, into: variable } : { kind: 'assign', range, variable, value },
  );
}

function whyNotAssignable(target: Expression): string | undefined {
  switch (target.kind) {
    case 'attribute': {
      const { name, nature } = target.attribute.owner;
      return nature === 'dataType' ? `A value of the data type ${name} never changes: assign a new one.` : undefined;
    }
    case 'navigate':
      return `'${target.to.name}' is a role. Change its links with 'insert (a, b) into ${target.to.association.name}' or 'delete'.`;
    case 'iterator':
      return "This is a collection of values. To assign each of them, use 'for'.";
    default:
      return target.type.kind === 'Error' ? undefined : 'Only a variable or an attribute can be assigned.';
  }
}

function assignAttribute(flow: Flow, syntax: StatementSyntaxOf<'assign'>): void {
  const target = typed(flow.context, syntax.target);
  const refusal = whyNotAssignable(target);
  if (refusal) flow.context.problems.error(syntax.target.range, refusal);
  if (refusal || target.kind !== 'attribute') {
    checkValue(flow, syntax.value, errorType);
    return;
  }
  const { attribute, source } = target;
  if (attribute.derive)
    flow.context.problems.warn(target.range, `'${attribute.name}' is derived, so assigning it has no effect.`);
  const value = valueAs(flow, syntax.value, attribute.type, `The value of '${attribute.name}'`);
  flow.statements.push({ kind: 'setAttribute', range: syntax.range, target: source, attribute, value });
}

/** In a body, a name that is no variable but a property of `self` means that property. */
const namesProperty = (context: Context, name: Name): boolean =>
  !context.object &&
  !findBinding(context, name.text) &&
  implicitSource(context, name, (type) => hasProperty(context.model, type, name.text)) !== undefined;

/** Comparing each new variable with all before it would take quadratic time. */
const mostCompared = 30;

/** `total2` beside `total1` is no slip. */
const stemOf = (name: string): string => name.replace(/\d+$/, '');

/** A body need not declare its variables, so a misspelt attribute would silently become one. */
function warnOfNewVariable(context: Context, { text, range }: Name): void {
  const self = findBinding(context, 'self')?.variable;
  if (!self || context.object || context.problems.hasErrors || findBinding(context, text)) return;
  const { type } = self;
  const known = [
    ...allBindings(context.bindings, mostCompared).map(({ name }) => name),
    ...(type.kind === 'class' ? type.attributes.keys() : []),
  ].filter((name) => stemOf(name) !== stemOf(text));
  const advice = text === 'result' ? ' For a result, give the operation a type.' : didYouMean(text, known);
  if (advice) context.problems.warn(range, `'${text}' is not declared, so this makes a new variable.${advice}`);
}

export function checkAssignment(flow: Flow, syntax: StatementSyntaxOf<'assign'>): void {
  const { context } = flow;
  const { target, range } = syntax;
  const isName = target.kind === 'feature' && !target.receiver && !target.args && !target.atPre;
  if (!isName || target.brackets.length > 0 || namesProperty(context, target.name))
    return assignAttribute(flow, syntax);
  const { name } = target;
  context.observer?.expectation?.(name.range, { kind: 'value', bindings: context.bindings });

  if (syntax.type) {
    const type = resolveType(context, syntax.type);
    return assignVariable(flow, name, valueAs(flow, syntax.value, type, `The value of '${name.text}'`), range, type);
  }
  warnOfNewVariable(context, name);
  const value = checkValue(flow, syntax.value, findBinding(context, name.text)?.variable.type);
  assignVariable(flow, name, value, range, typeOfValue(value));
}

export function checkCreate(flow: Flow, syntax: StatementSyntaxOf<'create'>): void {
  for (const name of syntax.variables) {
    if (syntax.namesObjects) {
      checkNew(flow, { ...syntax, kind: 'new', name: { kind: 'string', range: name.range, value: name.text } });
    } else {
      const value = creation(flow, syntax) ?? reported(syntax.range);
      assignVariable(flow, name, value, syntax.range, typeOfValue(value));
    }
  }
}
