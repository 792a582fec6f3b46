// Other tools leave associations and roles unnamed, or let their names repeat. A `.use` file does neither.
import { impliedRoleName } from '../../../language/syntax/names.ts';
import type { Draft, DraftAssociation, DraftEnd } from './draft.ts';
import { Families, FamilyNames } from './family-names.ts';
import { capitalized, freeName, legalName, legalTypeName } from './names.ts';
import type { ImportReport } from './report.ts';

export type NamedAssociation = DraftAssociation & { readonly name: string };

const impliedRole = (end: DraftEnd): string => legalName(impliedRoleName(end.class));

const otherEnds = ({ ends }: DraftAssociation, end: DraftEnd): DraftEnd[] => ends.filter((other) => other !== end);

const classesAt = (ends: readonly DraftEnd[]): string[] => ends.map((end) => end.class);

export function completeNames(draft: Draft, report: ImportReport): NamedAssociation[] {
  const properties = new FamilyNames<object>(new Families(draft.classes));
  for (const { name, attributes } of draft.classes)
    for (const each of attributes) properties.add([name], each.name, each);
  // A role that the file gives comes before any that is made up, and the first of two keeps its name.
  const firm = new Set<DraftEnd>();
  for (const association of draft.associations) {
    for (const end of association.ends) {
      if (end.role === undefined || end.isHidden) continue;
      const sources = classesAt(otherEnds(association, end));
      const mayShare =
        draft.isNative === true ||
        association.isClass === true ||
        [end.redefines, end.subsets].some((list) => list?.length);
      if (!mayShare && properties.has(sources, end.role)) continue;
      firm.add(end);
      properties.add(sources, end.role, end);
    }
  }

  function withRole(end: DraftEnd, association: DraftAssociation): DraftEnd {
    if (firm.has(end)) return end;
    const others = otherEnds(association, end);
    const isTaken = (role: string): boolean => properties.has(classesAt(others), role);
    const wanted = end.role ?? impliedRole(end);
    const opposite = others[0]?.role ?? association.name;
    const role = freeName(isTaken(wanted) && opposite ? `${wanted}Of${capitalized(opposite)}` : wanted, isTaken);
    if (end.role !== undefined && role !== end.role) {
      report.change(association.origin, `The role '${end.role}' was taken: it became '${role}'.`);
    }
    properties.add(classesAt(others), role, end);
    return { ...end, role };
  }

  const taken = new Set<string>();
  const classNames = new Set([...draft.classes, ...draft.enumerations].map(({ name }) => name));
  return draft.associations.map((association) => {
    const ends = association.ends.map((end) => withRole(end, association));
    const wanted = association.name ?? ends.map((end, index) => (index === 0 ? end.class : end.role)).join('_');
    const name = association.isClass
      ? wanted
      : freeName(legalTypeName(wanted), (each) => taken.has(each) || classNames.has(each));
    if (association.name !== undefined && name !== wanted) {
      report.change(association.origin, `The name '${wanted}' is taken: this association became '${name}'.`);
    }
    taken.add(name);
    return { ...association, name, ends };
  });
}
