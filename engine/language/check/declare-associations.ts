import { conformsTo, typeName } from '../model/conformance.ts';
import type { Variable } from '../model/ir.ts';
import type { Association, AssociationEnd, Class } from '../model/model.ts';
import { elementOf } from '../model/types.ts';
import { maxEnds } from '../syntax/limits.ts';
import type { AssociationSyntax, ClassSyntax, EndSyntax } from '../syntax/model-tree.ts';
import { impliedRoleName } from '../syntax/names.ts';
import type { Name } from '../syntax/tree.ts';
import { typed } from './check-expression.ts';
import { counted, isMissing, newContext, reported, selfOf, variableAt } from './context.ts';
import { claimName } from './declare-types.ts';
import { draftOf, elementFrom, type Build, type Draft } from './draft.ts';
import { findElement, resolveClass, resolveDeclarations } from './resolve.ts';
import { otherEnds } from './routes.ts';

export type DeclaredEnds = Map<AssociationEnd, EndSyntax>;

const roleOf = (syntax: EndSyntax): Name =>
  syntax.role?.name ?? { text: impliedRoleName(syntax.class.text), range: syntax.class.range };

/** The objects at the other ends: `self`, or as `derived(a : A, b : B)` names them. */
function derivationVariables(
  build: Build,
  end: AssociationEnd,
  { parameters, range }: NonNullable<EndSyntax['derive']>,
): Variable[] {
  const others = otherEnds(end);
  if (parameters.length === 0 && others.length === 1) return [selfOf(others[0].class)];
  if (parameters.length !== others.length) {
    const form = others.map(({ name, class: type }) => `${name} : ${type.name}`).join(', ');
    build.problems.error(
      range,
      `This end is derived from ${counted(others.length, 'other end')}: write 'derived(${form}) ='.`,
    );
    build.problems.mute(range);
    return [];
  }
  return resolveDeclarations(build, parameters, 'a parameter').map(({ name, type }, slot) => {
    const actual = others[slot].class;
    if (parameters[slot].type && !conformsTo(actual, type)) {
      build.problems.error(
        name.range,
        `'${name.text}' stands for the end '${others[slot].name}', of class ${actual.name}.`,
      );
    }
    return variableAt(build, name, actual, slot);
  });
}

function checkDerivation(build: Build, end: AssociationEnd, syntax: NonNullable<EndSyntax['derive']>): void {
  const expression = typed(newContext(build, derivationVariables(build, end, syntax), 'constant'), syntax.expression);
  if (!conformsTo(elementOf(expression.type), end.class)) {
    const message = `The end '${end.name}' holds objects of ${end.class.name}, but this is of type ${typeName(expression.type)}.`;
    build.problems.error(expression.range, message);
  }
  draftOf(end).derive = expression;
}

function declareEnd(
  build: Build,
  association: Association,
  index: number,
  endClass: Class,
  syntax: EndSyntax,
): AssociationEnd {
  const { derive } = syntax;
  const qualifiers = resolveDeclarations(build, syntax.qualifiers?.parameters ?? [], 'a qualifier');
  const end: AssociationEnd = {
    ...elementFrom(syntax, roleOf(syntax)),
    association,
    index,
    class: endClass,
    isNameImplied: !syntax.role,
    multiplicity: syntax.multiplicity.intervals,
    isOrdered: syntax.ordered !== undefined,
    isUnion: syntax.union !== undefined,
    qualifiers: qualifiers.map(({ name, type }) => ({ name: name.text, type })),
    derive: derive && reported(derive.range),
    subsets: [],
    subsettedBy: [],
    redefines: [],
    redefinedBy: [],
  };
  if (derive) build.pending.push(() => checkDerivation(build, end, derive));
  return end;
}

function checkShape({ problems }: Build, { kind, ends, nameRange, associationClass }: Association): void {
  if (ends.some((end) => end.class === associationClass))
    problems.error(nameRange, 'An association class cannot stand at one of its own ends.');
  if (ends.length > 2 && kind !== 'association')
    problems.error(nameRange, 'A whole and its parts are two ends, not more.');
  if (ends.length > 2 && ends.some(({ qualifiers }) => qualifiers.length > 0)) {
    problems.error(nameRange, 'Only an association with two ends can have qualifiers.');
  }
  const surplus = ends.filter(({ derive }) => derive).at(1);
  if (surplus)
    problems.error(surplus.nameRange, 'Only one end of an association can be derived: the others follow from it.');
}

function resolveEndClass(build: Build, syntax: EndSyntax): Class | undefined {
  const found = resolveClass(build, syntax.class);
  if (!found || found.nature === 'class') return found;
  build.problems.error(
    syntax.class.range,
    `An association joins classes, and '${found.name}' is not one. Use an attribute.`,
  );
  return undefined;
}

type Head = Pick<Association, 'kind' | 'associationClass'>;

function addAssociation(
  build: Build,
  syntax: AssociationSyntax | ClassSyntax,
  name: Name,
  head: Head,
  declared: DeclaredEnds,
): Association | undefined {
  const classes = syntax.ends.flatMap((end) => resolveEndClass(build, end) ?? []);
  if (syntax.ends.length < 2)
    build.problems.error(name.range, `'${name.text}' needs two ends at least, after 'between'.`);
  if (syntax.ends.length > maxEnds)
    build.problems.error(name.range, `'${name.text}' has more ends than the limit of ${maxEnds}.`);
  if (classes.length < Math.max(2, syntax.ends.length) || classes.length > maxEnds) {
    for (const lost of [name.text, impliedRoleName(name.text), ...syntax.ends.map((end) => roleOf(end).text)]) {
      build.problems.excuse(lost);
    }
    // An end without a role name is known by its class, so the name goes with that.
    for (const { role, class: endClass } of syntax.ends) {
      if (role ? isMissing(role.name) : !findElement(build.model.classes, endClass)) build.problems.loseName('roles');
    }
    return undefined;
  }
  const isDerived = syntax.ends.some(({ derive, union }) => derive ?? union);
  const association: Draft<Association> = {
    ...elementFrom(syntax, name),
    ...head,
    ends: [],
    isDerived,
    isPlain: false,
  };
  association.ends = syntax.ends.map((end, index) => declareEnd(build, association, index, classes[index], end));
  for (const end of association.ends) declared.set(end, syntax.ends[end.index]);
  checkShape(build, association);
  build.model.associations.set(name.text, association);
  return association;
}

export function declareAssociation(build: Build, syntax: AssociationSyntax, name: Name, declared: DeclaredEnds): void {
  if (claimName(build, name)) addAssociation(build, syntax, name, { kind: syntax.nature }, declared);
  else for (const end of syntax.ends) build.problems.excuse(roleOf(end).text);
}

export function redefine(end: AssociationEnd, redefined: AssociationEnd): void {
  if (end.redefines.includes(redefined)) return;
  draftOf(end).redefines.push(redefined);
  draftOf(redefined).redefinedBy.push(end);
}

/** An association class that names no ends has those of its parent. */
function copyAssociation(build: Build, owner: Class, parent: Association): Association {
  const { name, range, nameRange, annotations } = owner;
  const association: Draft<Association> = {
    ...parent,
    name,
    range,
    nameRange,
    annotations: [...annotations],
    associationClass: owner,
    ends: [],
  };
  association.ends = parent.ends.map((end) => ({
    ...end,
    association,
    subsets: [],
    subsettedBy: [],
    redefines: [],
    redefinedBy: [],
  }));
  build.model.associations.set(name, association);
  return association;
}

function specialise(build: Build, association: Association, parent: Association): void {
  const fits = (end: AssociationEnd) => end.class.ancestors.has(parent.ends[end.index].class);
  if (association.ends.length === parent.ends.length && association.ends.every(fits)) {
    for (const end of association.ends) redefine(end, parent.ends[end.index]);
    return;
  }
  const classes = parent.ends.map((end) => end.class.name).join(', ');
  build.problems.error(
    association.nameRange,
    `As an heir of '${parent.name}', this must join (${classes}) or their subclasses.`,
  );
}

/** The association that an association class also is. Those of its parents have been declared. */
export function declareAssociationOf(build: Build, owner: Class, syntax: ClassSyntax, declared: DeclaredEnds): void {
  if (syntax.nature !== 'associationclass') {
    const stray = syntax.sections.find(({ name }) => name === 'between')?.keyword ?? syntax.aggregation?.range;
    if (stray) build.problems.error(stray, "Only an 'associationclass' has ends.");
    return;
  }
  const parents = owner.parents.flatMap(({ association }) => association ?? []);
  const kind = (['aggregation', 'composition'] as const).find((word) => word === syntax.aggregation?.text);
  const name = { text: owner.name, range: owner.nameRange };
  const association =
    syntax.ends.length === 0 && parents.length > 0
      ? copyAssociation(build, owner, parents[0])
      : addAssociation(build, syntax, name, { kind: kind ?? 'association', associationClass: owner }, declared);
  draftOf(owner).association = association;
  if (!association) build.incomplete.add(owner);
  else for (const parent of parents) specialise(build, association, parent);
}
