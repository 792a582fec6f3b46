// Other tools leave associations and roles unnamed, or let their names repeat. A `.use` file does neither.
import { impliedRoleName } from '../../../language/syntax/names.ts';
import type { Draft, DraftAssociation, DraftEnd } from './draft.ts';
import { capitalized, freeName, legalName } from './names.ts';
import type { ImportReport } from './report.ts';

export type NamedAssociation = DraftAssociation & { readonly name: string };

const impliedRole = (end: DraftEnd): string => legalName(impliedRoleName(end.class));

/** The names of properties, by class. A name is taken in a class if any class that shares an instance with it has it. */
class PropertyNames {
  readonly #byClass = new Map<string, Set<string>>();
  readonly #descendants = new Map<string, Set<string>>();

  constructor({ classes }: Draft) {
    const parents = new Map(classes.map((each) => [each.name, each.parents]));
    for (const { name } of classes) {
      const ancestors = new Set([name]);
      for (const ancestor of ancestors) {
        for (const parent of parents.get(ancestor) ?? []) ancestors.add(parent);
        this.#descendants.set(ancestor, (this.#descendants.get(ancestor) ?? new Set<string>()).add(name));
      }
    }
    for (const { name, attributes } of classes) for (const attribute of attributes) this.add([name], attribute.name);
  }

  #heirsOf(classes: readonly string[]): string[] {
    return classes.flatMap((name) => [...(this.#descendants.get(name) ?? [])]);
  }

  add(classes: readonly string[], property: string): void {
    for (const heir of this.#heirsOf(classes)) {
      this.#byClass.set(heir, (this.#byClass.get(heir) ?? new Set<string>()).add(property));
    }
  }

  has(classes: readonly string[], property: string): boolean {
    return this.#heirsOf(classes).some((heir) => this.#byClass.get(heir)?.has(property));
  }
}

const otherEnds = ({ ends }: DraftAssociation, end: DraftEnd): DraftEnd[] => ends.filter((other) => other !== end);

const classesAt = (ends: readonly DraftEnd[]): string[] => ends.map((end) => end.class);

export function completeNames(draft: Draft, report: ImportReport): NamedAssociation[] {
  const properties = new PropertyNames(draft);
  const isFirm = (end: DraftEnd): boolean => end.role !== undefined && !end.isHidden;
  for (const association of draft.associations) {
    for (const end of association.ends.filter(isFirm)) {
      properties.add(classesAt(otherEnds(association, end)), end.role ?? '');
    }
  }

  function withRole(end: DraftEnd, association: DraftAssociation): DraftEnd {
    if (isFirm(end)) return end;
    const others = otherEnds(association, end);
    const isTaken = (role: string): boolean => properties.has(classesAt(others), role);
    const wanted = end.role ?? impliedRole(end);
    const opposite = others[0]?.role ?? association.name;
    const role = freeName(isTaken(wanted) && opposite ? `${wanted}Of${capitalized(opposite)}` : wanted, isTaken);
    if (end.role !== undefined && role !== end.role) {
      report.change(association.origin, `The role '${end.role}' was taken: it became '${role}'.`);
    }
    properties.add(classesAt(others), role);
    return { ...end, role };
  }

  const taken = new Set<string>();
  const classNames = new Set(draft.associations.flatMap(({ isClass, name }) => (isClass ? [name] : [])));
  return draft.associations.map((association) => {
    const ends = association.ends.map((end) => withRole(end, association));
    const wanted = association.name ?? ends.map((end, index) => (index === 0 ? end.class : end.role)).join('_');
    const name = association.isClass ? wanted : freeName(wanted, (each) => taken.has(each) || classNames.has(each));
    if (association.name !== undefined && name !== wanted) {
      report.change(association.origin, `Another association is named '${wanted}': this one became '${name}'.`);
    }
    taken.add(name);
    return { ...association, name, ends };
  });
}
