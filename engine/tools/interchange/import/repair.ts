// Mends what other tools allow and a model does not, so that the checker has little left to refuse.
import { impliedRoleName } from '../../../language/syntax/names.ts';
import type { Range } from '../../../language/syntax/source.ts';
import type { Draft, DraftAssociation, DraftClass, DraftEnd } from './draft.ts';
import { Families } from './family-names.ts';
import { boundedType, boundsInvariant } from './foreign-types.ts';
import { freeName, legalName } from './names.ts';
import { repairMembers } from './repair-members.ts';
import type { ImportReport } from './report.ts';

const elementOf = (type: string): string => type.replace(/^.*\(|\)+$/g, '');

function repairEnumerations({ enumerations }: Draft, report: ImportReport): void {
  for (const { name, origin, literals } of enumerations) {
    if (literals.length === 0) {
      report.change(origin, `The enumeration '${name}' has no literals: it got 'unspecified'.`);
      literals.push('unspecified');
    }
    const taken = new Set<string>();
    for (const [index, given] of literals.entries()) {
      literals[index] = freeName(given, (each) => taken.has(each));
      taken.add(literals[index]);
      if (literals[index] !== given) report.change(origin, `A second '${name}::${given}' became '${literals[index]}'.`);
    }
  }
}

/** The parent that would close a circle is left out. */
function breakCircles({ classes }: Draft, report: ImportReport): void {
  const kept = new Map<string, string[]>(classes.map(({ name }) => [name, []]));
  for (const { name, origin, parents } of classes) {
    for (const parent of new Set(parents.splice(0))) {
      const ancestors = new Set([parent]);
      for (const each of ancestors) for (const further of kept.get(each) ?? []) ancestors.add(further);
      if (ancestors.has(name))
        report.omit(origin, `That '${name}' inherits from '${parent}'`, 'it would inherit from itself');
      else parents.push(parent);
    }
    kept.set(name, parents);
  }
}

/** Only what is of one nature can inherit, so a data type or a signal in a family of classes becomes a class. */
function repairInheritance({ classes }: Draft, report: ImportReport): void {
  const byName = new Map(classes.map((each) => [each.name, each]));
  const pairs = classes.flatMap((heir) => heir.parents.map((name) => [heir, byName.get(name) ?? heir]));
  for (let mixed; (mixed = pairs.find(([heir, parent]) => heir.nature !== parent.nature));) {
    for (const each of mixed.filter(({ nature }) => nature !== 'class')) {
      report.change(each.origin, `'${each.name}' is in a family of classes: it became a class.`);
      each.nature = 'class';
    }
  }
}

function repairedEnd(end: DraftEnd, origin: Range, report: ImportReport): DraftEnd {
  const what = `The end '${end.role ?? end.class}'`;
  const intervals = end.multiplicity.split(',').map((interval) => {
    const [lower, upper = lower] = interval.split('..').map((bound) => (bound === '*' ? Infinity : Number(bound)));
    if (lower === Infinity) return upper === Infinity ? '*' : `${upper}..*`;
    if (lower <= upper) return interval;
    report.change(origin, `${what} has the bounds ${interval}, which nothing meets: they became ${lower}..*.`);
    return `${lower}..*`;
  });
  const multiplicity = intervals.join(',');
  if (/^(0\.\.)?0$/.test(multiplicity))
    report.change(origin, `${what} has an upper bound of 0, so it can have no link. Was * meant?`);
  return { ...end, multiplicity };
}

/** A line to an enumeration or a data type stands for an attribute, which the class may list as well. */
function addAsAttribute(draft: Draft, owner: DraftClass, end: DraftEnd, origin: Range, report: ImportReport): void {
  const isListed = owner.attributes.some(
    ({ name, type }) => elementOf(type) === end.class && (end.role === undefined || end.isHidden || name === end.role),
  );
  if (isListed) return;
  const name = end.role ?? legalName(impliedRoleName(end.class));
  const numbers = end.multiplicity.split(/\.\.|,/).map((bound) => (bound === '*' ? Infinity : Number(bound)));
  const [lower, upper] = [numbers[0] === Infinity ? 0 : numbers[0], Math.max(...numbers)];
  const bounds = { lower, upper, isOrdered: end.isOrdered ?? false, isUnique: true };
  owner.attributes.push({ name, origin, type: boundedType(end.class, bounds) });
  draft.clauses.push(...boundsInvariant(owner.name, name, bounds, origin));
  report.change(origin, `The association to '${end.class}' became the attribute '${owner.name}::${name}'.`);
}

function repairAssociations(draft: Draft, report: ImportReport): void {
  const classes = new Map(draft.classes.map((each) => [each.name, each]));
  const isObject = (end: DraftEnd): boolean => classes.get(end.class)?.nature === 'class';
  for (const given of draft.associations.splice(0)) {
    const { origin } = given;
    const ends = given.ends.map((end) => repairedEnd(end, origin, report));
    const holder = ends.find(isObject) ?? ends.find((end) => classes.has(end.class));
    const owner = holder && classes.get(holder.class);
    const association: DraftAssociation = { ...given, ends, kind: ends.length > 2 ? 'association' : given.kind };
    if (ends.every(isObject) || ends.length !== 2) draft.associations.push(association);
    else if (owner) addAsAttribute(draft, owner, ends[1 - ends.indexOf(holder)], origin, report);
    else report.omit(origin, `The line from '${ends[0].class}' to '${ends[1].class}'`, 'neither is a class');
  }
}

/** Diagrams often show one property twice: in the box, and at the end of a line. */
function mergeListedEnds({ classes, associations, clauses }: Draft, report: ImportReport): void {
  const byName = new Map(classes.map((each) => [each.name, each]));
  const families = new Families(classes);
  for (const { ends } of associations.filter((each) => each.ends.length === 2)) {
    for (const [index, end] of ends.entries()) {
      const { name: owner = '', attributes = [] } = byName.get(ends[1 - index].class) ?? {};
      const isSingle = /^([01]\.\.)?1$/.test(end.multiplicity);
      const at = attributes.findIndex(
        ({ name, type, origin }) =>
          name === end.role &&
          families.isKindOf(end.class, elementOf(type)) &&
          isSingle === (type === elementOf(type)) &&
          !clauses.some((clause) => 'declaredAt' in clause && clause.declaredAt === origin),
      );
      if (at < 0) continue;
      const [{ name, origin }] = attributes.splice(at, 1);
      report.change(origin, `'${owner}::${name}' is also drawn as a line: it became the end of that association.`);
    }
  }
}

export function repair(draft: Draft, report: ImportReport): void {
  if (draft.isNative) return;
  repairEnumerations(draft, report);
  breakCircles(draft, report);
  repairInheritance(draft, report);
  repairAssociations(draft, report);
  mergeListedEnds(draft, report);
  repairMembers(draft, report);
}
