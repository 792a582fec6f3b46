// From a reference to an element to its place in the text.
import type { Class, Operation } from '../../language/model/model.ts';
import type {
  AssociationSyntax,
  AttributeSyntax,
  ClassSyntax,
  ConditionSyntax,
  ContextSyntax,
  EndSyntax,
  EnumerationSyntax,
  InvariantSyntax,
  ModelSyntax,
  OperationContextSyntax,
  OperationSyntax,
} from '../../language/syntax/model-tree.ts';
import type { Declaration } from '../../language/syntax/tree.ts';
import { refuse } from './change.ts';
import { describeRef, keyOf, type ElementRef, type RefOf } from './element.ts';
import type { Subject } from './subject.ts';

export function refuseMissing({ syntax, model }: Subject, ref: ElementRef): never {
  const holder = model.classes.get('owner' in ref ? ref.owner : 'name' in ref ? ref.name : '');
  if (holder && named(classesIn(syntax), holder.name)) {
    if (ref.kind === 'attribute' && holder.ownAttributes.some(({ name }) => name === ref.name))
      refuse(`'${ref.name}' is a parameter of the constructor of ${holder.name}. Change that in the text.`);
    if ((ref.kind === 'end' || ref.kind === 'association') && holder.parents.some((parent) => parent.association))
      refuse(`${holder.name} inherits its ends. Edit them where they are declared.`);
  }
  const elsewhere = syntax.imports.length > 0 ? ' If it is imported, edit it in its own file.' : '';
  return refuse(`This file does not declare ${describeRef(ref)}.${elsewhere}`);
}

const named = <T extends { name: { text: string } }>(list: readonly T[], name: string): T | undefined =>
  list.find((item) => item.name.text === name);

export const classesIn = ({ declarations }: ModelSyntax): ClassSyntax[] =>
  declarations.filter((declaration) => declaration.kind === 'class');

const enumerationsIn = ({ declarations }: ModelSyntax): EnumerationSyntax[] =>
  declarations.filter((declaration) => declaration.kind === 'enumeration');

/** Association classes too. */
export const associationsIn = ({ declarations }: ModelSyntax): (AssociationSyntax | ClassSyntax)[] =>
  declarations.flatMap((declaration) => ('ends' in declaration && declaration.ends.length > 0 ? [declaration] : []));

export const contextsIn = ({ declarations }: ModelSyntax): ContextSyntax[] =>
  declarations.flatMap((declaration) => (declaration.kind === 'constraints' ? declaration.contexts : []));

export const findClass = (subject: Subject, name: string): ClassSyntax =>
  named(classesIn(subject.syntax), name) ?? refuseMissing(subject, { kind: 'class', name });

export const findEnumeration = (subject: Subject, name: string): EnumerationSyntax =>
  named(enumerationsIn(subject.syntax), name) ?? refuseMissing(subject, { kind: 'enumeration', name });

export const findAssociation = (subject: Subject, name: string): AssociationSyntax | ClassSyntax =>
  named(associationsIn(subject.syntax), name) ?? refuseMissing(subject, { kind: 'association', name });

export const findAttribute = (subject: Subject, ref: RefOf<'attribute'>): AttributeSyntax =>
  named(findClass(subject, ref.owner).attributes, ref.name) ?? refuseMissing(subject, ref);

/** The parameter of a data type's constructor that gives an attribute its value, and may be all that declares it. */
function constructorParameter({ syntax }: Subject, { owner, name }: RefOf<'attribute'>): Declaration | undefined {
  const construction = named(named(classesIn(syntax), owner)?.operations ?? [], owner);
  return named(construction?.parameters ?? [], name);
}

/** Where the name and the type of an attribute are written. */
export function declarationsOf(subject: Subject, ref: RefOf<'attribute'>): Pick<Declaration, 'name' | 'type'>[] {
  const written = [named(findClass(subject, ref.owner).attributes, ref.name), constructorParameter(subject, ref)];
  const found = written.filter((declaration) => declaration !== undefined);
  return found.length > 0 ? found : refuseMissing(subject, ref);
}

export const findOperation = (subject: Subject, ref: RefOf<'operation'>): OperationSyntax =>
  named(findClass(subject, ref.owner).operations, ref.name) ?? refuseMissing(subject, ref);

export const findEnd = (subject: Subject, ref: RefOf<'end'>): EndSyntax =>
  findAssociation(subject, ref.owner).ends.at(ref.index) ?? refuseMissing(subject, ref);

export const checkedClass = (subject: Subject, name: string): Class =>
  subject.model.classes.get(name) ?? refuseMissing(subject, { kind: 'class', name });

export const checkedOperation = (subject: Subject, ref: RefOf<'operation'>): Operation =>
  checkedClass(subject, ref.owner).operations.get(ref.name) ?? refuseMissing(subject, ref);

/** The contexts outside the class that repeat the signature of `operation`. */
export const contextsOf = ({ syntax, model }: Subject, operation: Operation): OperationContextSyntax[] =>
  contextsIn(syntax)
    .filter((context) => context.kind === 'operationContext')
    .filter((context) => model.classes.get(context.class.text)?.operations.get(context.name.text) === operation);

export type ConstraintRef = RefOf<'invariant' | 'pre' | 'post'>;

export type ConstraintSyntax = InvariantSyntax | ConditionSyntax;

/** The constraints of the file. Only the checked model knows the names of those that have none in the text. */
export function constraintsOf({ syntax, model, file }: Subject): Map<ConstraintSyntax, ConstraintRef> {
  const refs = new Map<number, ConstraintRef>();
  for (const { range, context, name } of model.invariants) {
    if (range.file.path === file.path) refs.set(range.start, { kind: 'invariant', owner: context.name, name });
  }
  for (const operation of [...model.classes.values()].flatMap(({ ownOperations }) => ownOperations)) {
    for (const kind of ['pre', 'post'] as const) {
      for (const { range, name, operation: declarer } of operation[kind]) {
        if (range.file.path !== file.path) continue;
        refs.set(range.start, { kind, owner: declarer.owner.name, operation: declarer.name, name });
      }
    }
  }
  const written = [
    ...classesIn(syntax).flatMap((each) => [...each.invariants, ...each.operations.flatMap((o) => o.conditions)]),
    ...contextsIn(syntax).flatMap<ConstraintSyntax>((each) =>
      'invariants' in each ? each.invariants : each.conditions,
    ),
  ];
  return new Map(
    written.flatMap((constraint) => {
      const ref = refs.get(constraint.range.start);
      return ref ? [[constraint, ref]] : [];
    }),
  );
}

export function findConstraint(subject: Subject, wanted: ConstraintRef): ConstraintSyntax {
  const [found] = [...constraintsOf(subject)].find(([, ref]) => keyOf(ref) === keyOf(wanted)) ?? [];
  return found ?? refuseMissing(subject, wanted);
}
