// Statements that make objects and links, and the values that statements take.
import { oclType, typeNotStorable } from '../library/type-values.ts';
import type { Expression, LinkEnd, StatementOf } from '../model/ir.ts';
import type { Association } from '../model/model.ts';
import { elementOf, errorType, stringType, type Type } from '../model/types.ts';
import type { Range } from '../syntax/source.ts';
import type { Participant, StatementSyntaxOf, ValueSyntax } from '../syntax/tree.ts';
import { callOrValue } from './check-call.ts';
import { checkFits, typedAs } from './check-expression.ts';
import { counted, findBinding, hiddenVariable, rejected, reported, valueOf } from './context.ts';
import type { Flow } from './flow.ts';
import { resolveAssociation, resolveClass } from './resolve.ts';

/** A statement that has a result, which it can leave in a variable. */
export type Effect = StatementOf<'create' | 'call'>;

export const isEffect = (value: Effect | Expression): value is Effect =>
  value.kind === 'create' || value.kind === 'call';

export function typeOfValue(value: Effect | Expression): Type {
  if (value.kind === 'call') return value.operation.result?.type ?? errorType;
  return value.kind === 'create' ? value.class : value.type;
}

export function checkValue(flow: Flow, syntax: ValueSyntax, expected?: Type): Effect | Expression {
  if (syntax.kind === 'new') return creation(flow, syntax) ?? reported(syntax.range);
  const value = callOrValue(flow.context, syntax, ({ query }) => !query, expected);
  if (value.kind !== 'call' || value.operation.result) return value;
  return rejected(flow.context, syntax.range, `'${value.operation.name}' has no result.`);
}

/** An effect runs first, into a hidden variable. */
function asExpression(flow: Flow, value: Effect | Expression): Expression {
  if (!isEffect(value)) return value;
  const into = hiddenVariable(flow.context, typeOfValue(value), value.range);
  flow.statements.push({ ...value, into });
  return valueOf(into, value.range);
}

export function valueAs(flow: Flow, syntax: ValueSyntax, type: Type, what: string): Expression {
  const value = asExpression(flow, checkValue(flow, syntax, type));
  if (elementOf(value.type) !== oclType) return checkFits(flow.context, value, type, what);
  return rejected(flow.context, value.range, typeNotStorable);
}

function checkParticipants(
  flow: Flow,
  association: Association,
  given: readonly Participant[],
  range: Range,
): LinkEnd[] {
  const { problems } = flow.context;
  const { name, ends } = association;
  if (given.length !== ends.length) {
    const classes = ends.map((end) => end.class.name).join(', ');
    problems.error(range, `A link of '${name}' joins ${ends.length} objects (${classes}), not ${given.length}.`);
    return [];
  }
  return ends.map((end, index) => {
    const { object, qualifiers } = given[index];
    const fits = qualifiers.length === end.qualifiers.length;
    if (!fits) {
      const wanted = counted(end.qualifiers.length, 'qualifier value');
      problems.error(
        object.range,
        `The end '${end.name}' of '${name}' takes ${wanted} in braces, not ${qualifiers.length}.`,
      );
    }
    return {
      object: valueAs(flow, object, end.class, `The object at the end '${end.name}' of '${name}'`),
      qualifiers: (fits ? end.qualifiers : []).map((one, place) =>
        valueAs(flow, qualifiers[place], one.type, `'${one.name}'`),
      ),
    };
  });
}

export function creation(
  flow: Flow,
  syntax: Omit<StatementSyntaxOf<'new'>, 'kind'>,
): StatementOf<'create'> | undefined {
  const { context } = flow;
  const { range } = syntax;
  const created = resolveClass(context, syntax.class);
  const name = syntax.name && typedAs(context, syntax.name, stringType, 'The name of an object');
  if (!created) return undefined;
  const { association } = created;
  const refuse = (reason: string) => context.problems.error(syntax.class.range, `'${created.name}' ${reason}.`);
  if (created.nature === 'dataType') refuse(`is a data type: write '${created.name}(...)' without 'new'`);
  else if (created.isAbstract) refuse('is abstract: it has no objects of its own');
  else if (association && !syntax.between) refuse("is an association class: say what it joins, with 'between (a, b)'");
  else if (!association && syntax.between) refuse("is not an association class, so it takes no 'between'");
  const between = association && syntax.between && checkParticipants(flow, association, syntax.between, range);
  if (name?.kind === 'literal' && typeof name.value === 'string') flow.nameObject(created, name.value);
  return { kind: 'create', range, class: created, name, between };
}

/** In a script, the name of a new object takes over from a variable of that name. */
export function checkNew(flow: Flow, syntax: StatementSyntaxOf<'new'>): void {
  const statement = creation(flow, syntax);
  if (!statement) return;
  const shadowed =
    syntax.name?.kind === 'string' && flow.context.object && findBinding(flow.context, syntax.name.value);
  const into = shadowed && shadowed.role === 'inferred' ? { ...shadowed.variable, type: statement.class } : undefined;
  if (into) flow.introduce(into, 'inferred');
  flow.statements.push({ ...statement, into });
}

export function checkLinkChange(flow: Flow, syntax: StatementSyntaxOf<'insert' | 'delete'>): void {
  const { kind, participants, range } = syntax;
  const association = resolveAssociation(flow.context, syntax.association);
  if (!association) {
    for (const { object } of participants) checkValue(flow, object);
    return;
  }
  const isUnion = association.isDerived && association.ends.some((end) => end.isUnion);
  if (isUnion) {
    const message = `'${association.name}' is a union: it has the links of its subsets, and this changes nothing.`;
    flow.context.problems.warn(syntax.association.range, message);
  } else if (association.isDerived) {
    const message = `The links of '${association.name}' are derived, so no statement can ${kind} one.`;
    flow.context.problems.error(syntax.association.range, message);
  }
  const ends = checkParticipants(flow, association, participants, range);
  if (!isUnion) flow.statements.push({ kind, range, association, ends });
}
