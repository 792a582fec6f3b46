// From the text of a model to the checked model, in passes: each needs only what the earlier ones have made.
import type { Class, Model, Operation } from '../model/model.ts';
import type { ModelSyntax, OperationSyntax } from '../syntax/model-tree.ts';
import { readModel } from '../syntax/parse-model.ts';
import { parseWith } from '../syntax/parse.ts';
import { Problems } from '../syntax/problems.ts';
import type { Diagnostic, SourceFile } from '../syntax/source.ts';
import { ContractChecker, inheritConditions } from './contracts.ts';
import { declareAssociation, declareAssociationOf, type DeclaredEnds } from './declare-associations.ts';
import { declareAttributes } from './declare-attributes.ts';
import { declareMachines } from './declare-machines.ts';
import { declareOperations } from './declare-operations.ts';
import { declareClass, declareEnumeration } from './declare-types.ts';
import { elementFrom, type Build } from './draft.ts';
import { gather, type Gathered, type ImportReader } from './imports.ts';
import { linkParents } from './inheritance.ts';
import { InvariantChecker } from './invariants.ts';
import { modifiedBy } from './modifies.ts';
import type { Observer } from './observer.ts';
import { addLinkFields, checkRoleNames, relateEnds } from './relate-ends.ts';

export type { ImportReader };

export interface LoadedModel {
  /** Absent if there are errors. */
  readonly model?: Model;
  /** All that could be understood, for editors. What had errors has the type `Error`, so it must not be run. */
  readonly partial: Model;
  readonly syntax: ModelSyntax;
  readonly diagnostics: Diagnostic[];
}

type DeclaredOperations = Map<Class, [Operation, OperationSyntax][]>;

/** Gives the classes with every parent before its heirs. */
function declareTypes(build: Build, { elements }: Gathered): Class[] {
  for (const { syntax, name } of elements) {
    if (syntax.kind === 'enumeration') declareEnumeration(build, syntax, { ...syntax.name, text: name });
    if (syntax.kind === 'class') declareClass(build, syntax, { ...syntax.name, text: name });
  }
  return linkParents(build);
}

function declareMembers(build: Build, classes: readonly Class[], { elements }: Gathered): DeclaredOperations {
  const operations: DeclaredOperations = new Map();
  const ends: DeclaredEnds = new Map();
  for (const { syntax, name } of elements) {
    if (syntax.kind === 'association') declareAssociation(build, syntax, { ...syntax.name, text: name }, ends);
  }
  for (const owner of classes) {
    const syntax = build.classSyntax.get(owner);
    if (!syntax) continue;
    declareAttributes(build, owner, syntax);
    operations.set(owner, declareOperations(build, owner, syntax));
    declareMachines(build, owner, syntax);
    declareAssociationOf(build, owner, syntax, ends);
  }
  relateEnds(build, ends);
  checkRoleNames(build, classes);
  return operations;
}

/** Those inside classes come first, which decides the numbers of the unnamed ones. */
function checkConstraints(build: Build, operations: DeclaredOperations, { contexts }: Gathered): void {
  const invariants = new InvariantChecker(build);
  const contracts = new ContractChecker(build);
  for (const [owner, syntax] of build.classSyntax) {
    for (const [operation, { conditions }] of operations.get(owner) ?? []) contracts.add(operation, conditions);
    invariants.add(owner, syntax.invariants);
  }
  for (const syntax of contexts) {
    if (syntax.kind === 'classContext') invariants.addContext(syntax);
    else contracts.addContext(syntax);
  }
  build.model.invariants = invariants.invariants;
}

/** Only a warning, as USE takes any annotation. */
function checkFrames({ model, problems }: Build, operations: DeclaredOperations): void {
  for (const [operation] of [...operations.values()].flat()) {
    for (const annotation of operation.annotations.filter(({ name }) => name === 'Modifies')) {
      for (const message of modifiedBy(model, operation.owner, annotation).mistakes)
        problems.warn(annotation.range, message);
    }
  }
}

/** Parses and checks a model. All its mistakes come back as diagnostics; nothing is thrown. */
export function loadModel(file: SourceFile, readImport?: ImportReader, observer?: Observer): LoadedModel {
  const problems = new Problems();
  const syntax = parseWith(readModel, file, problems);
  const gathered = gather(file, syntax, problems, readImport);
  const model: Build['model'] = {
    ...elementFrom(syntax, syntax.name),
    sources: gathered.sources,
    enumerations: new Map(),
    classes: new Map(),
    associations: new Map(),
    invariants: [],
    fields: [],
  };
  const build: Build = {
    model,
    problems,
    observer,
    incomplete: new Set(),
    classSyntax: new Map(),
    lineages: new Map(),
    pending: [],
  };
  const classes = declareTypes(build, gathered);
  const operations = declareMembers(build, classes, gathered);
  for (const association of model.associations.values()) addLinkFields(build, association);
  for (const check of build.pending) check();
  checkConstraints(build, operations, gathered);
  inheritConditions(classes);
  if (!problems.hasErrors) checkFrames(build, operations);
  return { model: problems.hasErrors ? undefined : model, partial: model, syntax, diagnostics: problems.list() };
}
