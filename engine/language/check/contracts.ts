import { sameType } from '../model/conformance.ts';
import type { Variable } from '../model/ir.ts';
import type { Class, Operation } from '../model/model.ts';
import type { ConditionSyntax, OperationContextSyntax } from '../syntax/model-tree.ts';
import type { Declaration, Name } from '../syntax/tree.ts';
import { typedCondition } from './check-expression.ts';
import { isIncomplete } from './check-member.ts';
import { refer, variableAt, type Context } from './context.ts';
import { operationContext, parametersConform, signatureOf } from './declare-operations.ts';
import { draftOf, elementFrom, type Build } from './draft.ts';
import { memberSpaces } from './members.ts';
import { resolveClass, resolveDeclarations, resolveType } from './resolve.ts';
import { mayOverlap } from './traps.ts';

export function resolveOperation(build: Build, owner: Class, name: Name): Operation | undefined {
  build.observer?.expectation?.(name.range, { kind: 'operation', class: owner });
  const target = owner.construction?.name === name.text ? owner.construction : owner.operations.get(name.text);
  if (target) refer(build, name, { kind: 'operation', target });
  else if (!isIncomplete(build, owner)) {
    build.problems.unknown(name, memberSpaces(owner), `'${owner.name}' has no operation '${name.text}'.`, () =>
      owner.operations.keys(),
    );
  }
  return target;
}

/** The parameters as a `context` or a transition repeats them. They may have other names, but share the slots. */
export function repeatedParameters(
  build: Build,
  operation: Operation,
  name: Name,
  declarations: readonly Declaration[],
): Variable[] {
  const parameters = resolveDeclarations(build, declarations, 'a parameter').map((parameter, index) => {
    const original = operation.parameters.at(index);
    const type = original && !declarations[index].type ? original.type : parameter.type;
    if (original?.name !== parameter.name.text || !sameType(type, original.type)) {
      return variableAt(build, parameter.name, type, index + 1);
    }
    refer(build, parameter.name, { kind: 'variable', target: original });
    return original;
  });
  if (!parametersConform(parameters, operation.parameters)) {
    build.problems.error(name.range, `The parameters differ from those of '${signatureOf(operation)}'.`);
  }
  return parameters;
}

/** Checks pre- and postconditions, and gives them to their operations. */
export class ContractChecker {
  private readonly build: Build;
  /** Unnamed conditions are numbered through the whole model, as in USE. */
  private readonly unnamed = { pre: 0, post: 0 };
  private readonly names = new Map<Operation, Set<string>>();

  constructor(build: Build) {
    this.build = build;
  }

  add(operation: Operation, conditions: readonly ConditionSyntax[], parameters = operation.parameters): void {
    const names = this.names.get(operation) ?? new Set();
    this.names.set(operation, names);
    const contexts: Partial<Record<'pre' | 'post', Context>> = {};
    for (const syntax of conditions) {
      const { kind, keyword } = syntax;
      const name = syntax.name ?? { text: `${kind}${++this.unnamed[kind]}`, range: keyword };
      if (syntax.name && names.has(`${kind} ${name.text}`)) {
        this.build.problems.error(name.range, `'${operation.name}' already has a ${kind}condition '${name.text}'.`);
      }
      names.add(`${kind} ${name.text}`);
      const start = (contexts[kind] ??= operationContext(this.build, operation, kind, parameters));
      const context = { ...start, frame: { ...start.frame } };
      const expression = typedCondition(context, syntax.expression, `A ${kind}condition`);
      draftOf(operation)[kind].push({ ...elementFrom(syntax, name), operation, expression });
    }
  }

  addContext(syntax: OperationContextSyntax): void {
    const { build } = this;
    const { name } = syntax;
    const owner = resolveClass(build, syntax.class);
    const operation = owner && resolveOperation(build, owner, name);
    if (!operation) return;
    if (operation.owner !== owner) {
      const message = `'${owner.name}' only inherits '${name.text}': declare it there too, or write '${operation.owner.name}::${name.text}'.`;
      return build.problems.unknown(name, [`members of ${owner.name}`], message, () => []);
    }
    const result = syntax.resultType && resolveType(build, syntax.resultType);
    if (result && !(operation.result && mayOverlap(result, operation.result.type))) {
      build.problems.error(name.range, `The result type differs from that of '${signatureOf(operation)}'.`);
    }
    this.add(operation, syntax.conditions, repeatedParameters(build, operation, name, syntax.parameters));
  }
}

/** `classes` has every parent before its heirs. */
export function inheritConditions(classes: readonly Class[]): void {
  for (const operation of classes.flatMap(({ ownOperations }) => ownOperations)) {
    for (const kind of ['pre', 'post'] as const) {
      const lists = operation.overrides.map((other) => other[kind]);
      const inherited = lists.length === 1 ? lists[0] : [...new Set(lists.flat())];
      draftOf(operation)[kind] = inherited.concat(operation[kind]);
    }
  }
}
