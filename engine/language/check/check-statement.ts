import { conformsTo, typeName } from '../model/conformance.ts';
import type { Expression, Statement } from '../model/ir.ts';
import { errorType, elementOf } from '../model/types.ts';
import type { Range } from '../syntax/source.ts';
import type { Name, StatementSyntax, StatementSyntaxOf } from '../syntax/tree.ts';
import { checkAssignment, checkCreate } from './check-assignment.ts';
import { checkCallStatement } from './check-call.ts';
import { checkLinkChange, checkNew } from './check-creation.ts';
import { typed, typedCondition } from './check-expression.ts';
import { bind, newVariable, type Context } from './context.ts';
import { Flow } from './flow.ts';
import { resolveDeclarations, resolveType } from './resolve.ts';

function checkBranch(context: Context, syntax: StatementSyntax): Statement {
  const flow = new Flow(context, true);
  addStatement(flow, syntax);
  return flow.finish(syntax.range);
}

/** Variables that a block declares end with it; those that it only assigns live on. */
function checkBlock(outer: Flow, { body, range }: StatementSyntaxOf<'block'>): Statement {
  const flow = new Flow(outer.context, outer.isConditional);
  addStatement(flow, body);
  for (const variable of flow.inferred.values()) outer.introduce(variable, 'inferred');
  return { kind: 'block', range, declared: flow.declared, statements: flow.statements };
}

function loopVariableType(context: Context, name: Name, source: Expression, syntax: StatementSyntaxOf<'for'>) {
  const { type } = source;
  if (type.kind !== 'collection' && type.kind !== 'Error') {
    context.problems.error(source.range, `'for' needs a collection, but this is of type ${typeName(type)}.`);
    return errorType;
  }
  const declared = syntax.variable.type ? resolveType(context, syntax.variable.type) : elementOf(type);
  if (!conformsTo(elementOf(type), declared)) {
    context.problems.error(name.range, `'${name.text}' cannot hold the elements of a ${typeName(type)}.`);
  }
  return declared;
}

function checkFor(context: Context, syntax: StatementSyntaxOf<'for'>): Statement {
  const { name } = syntax.variable;
  const source = typed(context, syntax.source);
  const variable = newVariable(context, name, loopVariableType(context, name, source, syntax));
  const body = checkBranch(bind(context, variable, 'constant'), syntax.body);
  return { kind: 'for', range: syntax.range, variable, source, body };
}

function checkDestroy(context: Context, target: Expression, range: Range): Statement {
  const element = elementOf(target.type);
  const isObject = element.kind === 'class' && element.nature !== 'dataType';
  if (!isObject && !['OclVoid', 'OclAny', 'Error'].includes(element.kind)) {
    context.problems.error(
      target.range,
      `Only objects can be destroyed, but this is of type ${typeName(target.type)}.`,
    );
  }
  return { kind: 'destroy', range, target };
}

function checkControl(context: Context, syntax: StatementSyntaxOf<'if' | 'while'>): Statement {
  const { range } = syntax;
  const condition = typedCondition(context, syntax.condition, 'A condition');
  if (syntax.kind === 'while') return { kind: 'while', range, condition, body: checkBranch(context, syntax.body) };
  const then = checkBranch(context, syntax.then);
  return { kind: 'if', range, condition, then, else: syntax.else && checkBranch(context, syntax.else) };
}

/** Checks a statement, and adds what it becomes to the flow. */
export function addStatement(flow: Flow, syntax: StatementSyntax): void {
  const { context, statements } = flow;
  switch (syntax.kind) {
    case 'sequence':
      for (const statement of syntax.statements) addStatement(flow, statement);
      break;
    case 'block':
      statements.push(checkBlock(flow, syntax));
      break;
    case 'declare':
      for (const { name, type } of resolveDeclarations(context, syntax.variables, 'a variable')) {
        flow.introduce(newVariable(context, name, type), 'declared');
      }
      break;
    case 'assign':
      return checkAssignment(flow, syntax);
    case 'new':
      return checkNew(flow, syntax);
    case 'create':
      return checkCreate(flow, syntax);
    case 'destroy':
      for (const target of syntax.targets) statements.push(checkDestroy(context, typed(context, target), syntax.range));
      break;
    case 'insert':
    case 'delete':
      return checkLinkChange(flow, syntax);
    case 'call':
      return checkCallStatement(flow, syntax);
    case 'if':
    case 'while':
      statements.push(checkControl(context, syntax));
      break;
    case 'for':
      statements.push(checkFor(context, syntax));
  }
}
