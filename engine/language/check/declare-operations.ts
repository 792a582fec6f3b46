import { conformsTo, typeName } from '../model/conformance.ts';
import { membersWith } from '../model/inherited.ts';
import type { Statement, Variable } from '../model/ir.ts';
import type { Class, Operation } from '../model/model.ts';
import { errorType } from '../model/types.ts';
import { substatements } from '../model/walk.ts';
import type { ClassSyntax, OperationSyntax } from '../syntax/model-tree.ts';
import { Problems } from '../syntax/problems.ts';
import { typedAs } from './check-expression.ts';
import { addStatement } from './check-statement.ts';
import { isMissing, newContext, refer, reported, selfOf, variableAt, type Context } from './context.ts';
import { addConstructedAttributes } from './declare-attributes.ts';
import { placeOf } from './declare-types.ts';
import { draftOf, elementFrom, lineageIn, type Build, type Draft } from './draft.ts';
import { Flow } from './flow.ts';
import { resolveDeclarations, resolveType } from './resolve.ts';

export function signatureOf({ name, parameters, result }: Pick<Operation, 'name' | 'parameters' | 'result'>): string {
  const list = parameters.map((parameter) => `${parameter.name} : ${typeName(parameter.type)}`).join(', ');
  return `${name}(${list})${result ? ` : ${typeName(result.type)}` : ''}`;
}

export const parametersConform = (a: readonly Variable[], b: readonly Variable[]): boolean =>
  a.length === b.length && a.every(({ type }, index) => conformsTo(type, b[index].type));

/** `parameters` may rename those of the operation, as a `context` can. */
export function operationContext(
  build: Build,
  operation: Operation,
  part: 'pre' | 'body' | 'post',
  parameters = operation.parameters,
): Context {
  const { owner, result } = operation;
  const variables = [selfOf(owner), ...parameters, ...(result && part !== 'pre' ? [result] : [])];
  const context = newContext(build, variables, 'declared', part === 'post');
  if (result) context.frame.nextSlot = result.slot + 1;
  return context;
}

function checkImplementation(build: Build, operation: Draft<Operation>, { query, body }: OperationSyntax): void {
  if (query) {
    const context = operationContext(build, operation, 'pre');
    operation.query = typedAs(
      context,
      query.expression,
      operation.result?.type ?? errorType,
      `The result of '${operation.name}'`,
    );
  } else if (body) {
    const flow = new Flow(operationContext(build, operation, 'body'), false);
    addStatement(flow, body);
    operation.body = flow.finish(body.range);
    const { result } = operation;
    const setsResult = (statement: Statement) =>
      (statement.kind === 'assign' ? statement.variable : 'into' in statement && statement.into) === result;
    if (result && !build.problems.hasErrors && !substatements(operation.body).some(setsResult)) {
      build.problems.warn(
        operation.nameRange,
        `'${operation.name}' has a result type, but its body never assigns 'result'.`,
      );
    }
  }
}

/** It is checked only so that an editor finds the names in it. */
function observeSwitchedOffBody(build: Build, operation: Operation, { switchedOffBody }: OperationSyntax): void {
  if (!switchedOffBody || !build.observer) return;
  const context = operationContext({ ...build, problems: new Problems() }, operation, 'body');
  addStatement(new Flow(context, false), switchedOffBody.block);
}

function declareOperation(build: Build, owner: Class, syntax: OperationSyntax, overrides: Operation[]): Operation {
  const { name, query, body, resultType } = syntax;
  const parameters = resolveDeclarations(build, syntax.parameters, 'a parameter').map((parameter, index) =>
    variableAt(build, parameter.name, parameter.type, index + 1),
  );
  for (const hiding of parameters.filter((one) => one.name === 'self' || (resultType && one.name === 'result'))) {
    build.problems.warn(hiding.range, `'${hiding.name}' already has a meaning here: give the parameter another name.`);
  }
  if (query && !resultType && name.text !== owner.name)
    build.problems.error(name.range, `'${name.text}' needs a result type before its '='.`);
  const type = resultType ? resolveType(build, resultType) : query && errorType;
  const operation: Draft<Operation> = {
    ...elementFrom(syntax, name),
    owner,
    parameters,
    result: type && { name: 'result', type, slot: parameters.length + 1, range: resultType?.range ?? name.range },
    // Callers are checked before bodies are, and need only know which kind there is.
    query: query && reported(query.range),
    body: body && { kind: 'block', range: body.range, declared: [], statements: [] },
    switchedOffBody: syntax.switchedOffBody?.range,
    pre: [],
    post: [],
    overrides,
  };
  build.pending.push(() => {
    checkImplementation(build, operation, syntax);
    observeSwitchedOffBody(build, operation, syntax);
    referToAnnotatedAttributes(build, owner, syntax);
  });
  return operation;
}

/** An annotation such as `@Modifies(wife)` may name attributes, which a rename should reach. */
function referToAnnotatedAttributes(build: Build, owner: Class, { annotations }: OperationSyntax): void {
  for (const { key, value } of annotations.flatMap(({ values }) => values)) {
    const path = key.text.split(/\.|::/);
    const [name] = path.slice(-1);
    const target = (build.model.classes.get(path[0]) ?? owner).attributes.get(name);
    const range = { ...key.range, start: key.range.end - name.length };
    if (target && value === undefined) refer(build, { text: name, range }, { kind: 'attribute', target });
  }
}

function canOverride(operation: Operation, inherited: Operation): boolean {
  const [own, other] = [operation.result, inherited.result];
  const resultFits = own && other ? conformsTo(own.type, other.type) : own === other;
  return resultFits && parametersConform(inherited.parameters, operation.parameters);
}

/** The parents' operations of a name that no other parent's operation overrides. */
function inheritedOperations(parents: readonly Class[], name: string): Operation[] {
  let rivals: Operation[] = [];
  for (const operation of parents.flatMap(({ operations }) => operations.get(name) ?? [])) {
    if (rivals.some(({ owner }) => owner.ancestors.has(operation.owner))) continue;
    rivals = [...rivals.filter(({ owner }) => !operation.owner.ancestors.has(owner)), operation];
  }
  return rivals;
}

/** The heir's own operations, with its choices among those that it has from others than its main parent. */
function operationsOf(build: Build, heir: Class, own: ReadonlyMap<string, Operation>): Class['operations'] {
  const { parents } = heir;
  const { main, added } = lineageIn(build, heir);
  const further = new Set(added.slice(1).flatMap(({ ownOperations }) => ownOperations.map(({ name }) => name)));
  const chosen = [...further]
    .filter((name) => !own.has(name))
    .map((name) => [name, chooseInherited(build, heir, inheritedOperations(parents, name))] as const);
  const ofParents = parents.map(({ operations }) => operations);
  return membersWith(ofParents, main?.operations, new Map([...chosen, ...own]));
}

function chooseInherited(build: Build, heir: Class, rivals: readonly Operation[]): Operation {
  const [first] = rivals;
  const unlike = rivals.find((rival) => !canOverride(rival, first) && !canOverride(first, rival));
  if (unlike) {
    const both = [first, unlike].map((one) => `'${one.owner.name}::${signatureOf(one)}'`).join(' and ');
    build.problems.error(heir.nameRange, `'${heir.name}' inherits both ${both}.`);
  }
  const implemented = rivals.filter(({ query, body }) => query ?? body);
  const [chosen = first, other] = implemented;
  if (!unlike && implemented.length > 1) {
    const message = `'${heir.name}' inherits '${first.name}' from both '${chosen.owner.name}' and '${other.owner.name}'.`;
    build.problems.warn(heir.nameRange, `${message} The first is used, unless you override it.`);
  }
  return chosen;
}

function addConstructor(build: Build, construction: Operation, syntax: OperationSyntax): void {
  const { owner } = construction;
  const refuse = (message: string) => build.problems.error(syntax.name.range, message);
  if (owner.nature !== 'dataType')
    return refuse(`Only a data type has a constructor: this operation needs another name than its class.`);
  if (owner.construction) return refuse(`'${owner.name}' already has a constructor.`);
  if (syntax.resultType ?? syntax.query ?? syntax.body) refuse('A constructor has no result type and no body.');
  draftOf(owner).construction = construction;
  refer(build, syntax.name, { kind: 'class', target: owner });
  addConstructedAttributes(build, construction, syntax);
}

/** Gives each operation that was declared, with its syntax. */
export function declareOperations(build: Build, owner: Class, syntax: ClassSyntax): [Operation, OperationSyntax][] {
  const own = new Map<string, Operation>();
  const named = syntax.operations.filter(({ name }) => name.text);
  for (const { name } of syntax.operations.filter((one) => !one.name.text)) {
    if (isMissing(name)) build.problems.loseName(`members of ${owner.name}`);
    // It may be the constructor, whose parameters are the attributes.
    if (owner.nature === 'dataType') build.incomplete.add(owner);
  }
  if (owner.nature === 'dataType' && syntax.sections.length === 0 && build.problems.hasErrors)
    build.incomplete.add(owner);
  const declared = named.map((operationSyntax): [Operation, OperationSyntax] => {
    const { name } = operationSyntax;
    const operation = declareOperation(build, owner, operationSyntax, inheritedOperations(owner.parents, name.text));
    const rival = own.get(name.text);
    const unlike = operation.overrides.find((other) => !canOverride(operation, other));
    if (name.text === syntax.name.text) addConstructor(build, operation, operationSyntax);
    else if (!rival) own.set(name.text, operation);
    else
      build.problems.error(
        name.range,
        `'${owner.name}' already has an operation '${name.text}', in ${placeOf(rival, name)}.`,
      );
    if (unlike) {
      const message = `This overrides '${unlike.owner.name}::${signatureOf(unlike)}', so it must accept the same arguments, and give a result that fits.`;
      build.problems.error(name.range, message);
    }
    return [operation, operationSyntax];
  });
  Object.assign(draftOf(owner), { operations: operationsOf(build, owner, own), ownOperations: [...own.values()] });
  return declared;
}
