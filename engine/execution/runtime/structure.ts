// The rules that associations lay on a state. A rule that no state could break is left out.
import { ValueSet } from '../../language/library/value-set.ts';
import type { Association, AssociationEnd, Class, Model, Multiplicity } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';
import { cached } from './cached.ts';
import { passes } from './conditions.ts';
import type { Constraint } from './constraint.ts';
import type { Link } from './link-store.ts';
import { linksAt, navigate } from './links.ts';
import type { StateView } from './state.ts';

/** Says what is wrong with an object, if anything is. */
type Inspection = (state: StateView, object: ObjectRef) => string | undefined;

function rule(
  kind: 'multiplicity' | 'subsets' | 'sharing' | 'cycle',
  to: AssociationEnd,
  inspect: Inspection,
): Constraint {
  const { name } = to.association;
  return {
    name,
    ignoredAs: [name],
    origin: { kind, to },
    context: sourceOf(to).class,
    holds: (state, object) => object === null || passes(() => inspect(state, object) === undefined),
    describe(state, object) {
      let problem: string | undefined;
      passes(() => object === null || (problem = inspect(state, object)) === undefined);
      return problem ?? `The links of ${name} cannot be derived for ${printValue(object)}.`;
    },
  };
}

/** The end from which an end is checked: the opposite one, or the first other of an n-ary association. */
export const sourceOf = (to: AssociationEnd): AssociationEnd => to.association.ends[to.index === 0 ? 1 : 0];

export const allows = (multiplicity: Multiplicity, count: number): boolean =>
  multiplicity.some(({ lower, upper }) => lower <= count && count <= upper);

const multiplicityText = (multiplicity: Multiplicity): string =>
  multiplicity.map(({ lower, upper }) => (lower === upper ? lower : `${lower}..${printValue(upper)}`)).join(',');

/** How many objects are at the end `to`, for each choice of qualifier values and of objects at the other ends. */
function groupSizes(links: readonly Link[], to: AssociationEnd): number[] {
  const groups = new ValueSet();
  const members: Set<ObjectRef>[] = [];
  for (const { objects, qualifiers } of links) {
    const items: Value[] = [...objects.toSpliced(to.index, 1), ...(qualifiers?.[sourceOf(to).index] ?? [])];
    (members[groups.numberOf({ kind: 'Sequence', items })] ??= new Set()).add(objects[to.index]);
  }
  return members.map(({ size }) => size);
}

function countsAt(state: StateView, object: ObjectRef, to: AssociationEnd): number[] {
  const { ends, isPlain } = to.association;
  const from = sourceOf(to);
  if (isPlain) return [navigate(state, object, from, to).length];
  const counts = groupSizes(linksAt(state, object, from), to);
  if (allows(to.multiplicity, 0)) return counts;
  const others = ends.filter((end) => end !== from && end !== to);
  const choices = others.reduce((product, end) => product * state.instances(end.class).length, 1);
  return counts.length < choices ? [0, ...counts] : counts;
}

const multiplicityRule = (to: AssociationEnd): Constraint =>
  rule('multiplicity', to, (state, object) => {
    const count = countsAt(state, object, to).find((each) => !allows(to.multiplicity, each));
    if (count === undefined) return undefined;
    return (
      `${object.name} has ${count} ${count === 1 ? 'object' : 'objects'} as ${to.name} in ${to.association.name}, ` +
      `but the multiplicity is ${multiplicityText(to.multiplicity)}.`
    );
  });

const targetsOf = (state: StateView, object: ObjectRef, to: AssociationEnd): readonly ObjectRef[] =>
  object.class.ancestors.has(sourceOf(to).class) ? navigate(state, object, sourceOf(to), to) : [];

const subsetsRule = (to: AssociationEnd, superset: AssociationEnd): Constraint =>
  rule('subsets', to, (state, object) => {
    const targets = targetsOf(state, object, to);
    const allowed = new Set(targets.length > 0 ? targetsOf(state, object, superset) : []);
    const stray = targets.find((target) => !allowed.has(target));
    return stray && `${object.name} has ${stray.name} as ${to.name} but not as ${superset.name}, which it subsets.`;
  });

/** The whole ends through which an instance of a class can be a part. */
export const wholeEndsOf = cached((part: Class): readonly AssociationEnd[] =>
  part.fields.flatMap(({ holds }) => {
    if (holds.kind !== 'links' || holds.end.index !== 1) return [];
    const { kind, ends } = holds.end.association;
    return kind !== 'association' && ends.length === 2 ? [ends[0]] : [];
  }),
);

export const compositeEndsOf = (part: Class): AssociationEnd[] =>
  wholeEndsOf(part).filter(({ association }) => association.kind === 'composition');

const sharingRule = (whole: AssociationEnd): Constraint =>
  rule('sharing', whole, (state, part) => {
    if (targetsOf(state, part, whole).length === 0) return undefined;
    const owners = new Set(compositeEndsOf(part.class).flatMap((end) => targetsOf(state, part, end)));
    if (owners.size === 1) return undefined;
    const names = [...owners].map(({ name }) => name).join(' and ');
    return `${part.name} is a part of ${names}, but the composition ${whole.association.name} forbids sharing.`;
  });

/** The parts that remain when objects with no parts are taken away, again and again. All on a cycle are among them. */
function partsNearCycles(state: StateView, whole: AssociationEnd): readonly ObjectRef[] {
  const parts = state.instances(sourceOf(whole).class);
  const wholesOf = (object: ObjectRef): ObjectRef[] =>
    wholeEndsOf(object.class).flatMap((end) => targetsOf(state, object, end));
  const partsLeft = new Map(parts.map((part) => [part, 0]));
  const count = (object: ObjectRef, change: number): number => {
    const left = (partsLeft.get(object) ?? 0) + change;
    partsLeft.set(object, left);
    return left;
  };
  try {
    for (const object of partsLeft.keys()) for (const above of wholesOf(object)) count(above, 1);
    const free = [...partsLeft.keys()].filter((object) => partsLeft.get(object) === 0);
    for (const object of free) for (const above of wholesOf(object)) if (count(above, -1) === 0) free.push(above);
  } catch (error) {
    // The check of the part that it concerns will report it.
    faultOf(error);
    return parts;
  }
  return parts.filter((part) => partsLeft.get(part) !== 0);
}

const cycleRule = (whole: AssociationEnd): Constraint => ({
  suspects: (state) => partsNearCycles(state, whole),
  ...rule('cycle', whole, (state, part) => {
    const above = new Set(targetsOf(state, part, whole));
    for (const object of above) {
      if (object === part) return `${part.name} is a part of itself, through ${whole.association.name}.`;
      for (const end of wholeEndsOf(object.class)) for (const next of targetsOf(state, object, end)) above.add(next);
    }
    return undefined;
  }),
});

function mayShare({ kind, ends: [whole, part] }: Association): boolean {
  return (
    kind === 'composition' &&
    (whole.multiplicity.some(({ upper }) => upper > 1) ||
      part.qualifiers.length > 0 ||
      part.class.descendants.some((each) => compositeEndsOf(each).length > 1))
  );
}

function mayCycle({ ends: [whole, part] }: Association): boolean {
  const above = new Set(whole.class.descendants);
  for (const each of above) {
    if (each.ancestors.has(part.class)) return true;
    for (const end of wholeEndsOf(each)) for (const next of end.class.descendants) above.add(next);
  }
  return false;
}

function rulesOf(association: Association): Constraint[] {
  const { ends, kind, isDerived } = association;
  const isBounded = ({ multiplicity }: AssociationEnd): boolean =>
    !multiplicity.some(({ lower, upper }) => lower === 0 && upper === Infinity);
  const rules = ends.filter(isBounded).map(multiplicityRule);
  for (const end of ends) {
    for (const superset of end.subsets) {
      if (!superset.association.ends.some(({ isUnion }) => isUnion)) rules.push(subsetsRule(end, superset));
    }
  }
  if (kind === 'association' || isDerived || ends.length !== 2) return rules;
  if (mayShare(association)) rules.push(sharingRule(ends[0]));
  if (mayCycle(association)) rules.push(cycleRule(ends[0]));
  return rules;
}

export const structuralRules = (model: Model): Constraint[] =>
  [...new Set(model.associations.values())].flatMap(rulesOf);
