// The part of a model that one view shows.
import type { Outline } from '../../../engine/tools/edit/outline.ts';

export interface ViewContents {
  /** The names of its classes and enumerations; all, unless given. */
  readonly members?: readonly string[];
  readonly hideAttributes?: boolean;
  readonly hideOperations?: boolean;
}

export const boxNames = ({ classes, enumerations }: Outline): string[] =>
  [...classes, ...enumerations].map(({ name }) => name);

/** Without the names that the model no longer has. */
export function membersOf(outline: Outline, { members }: ViewContents): string[] {
  const listed = members && new Set(members);
  return boxNames(outline).filter((name) => listed?.has(name) ?? true);
}

/** An association is shown where all its ends are. The class `inFull` hides none of its rows. */
export function outlineInView(outline: Outline, view: ViewContents, inFull?: string): Outline {
  const shown = new Set(membersOf(outline, view));
  return {
    ...outline,
    enumerations: outline.enumerations.filter(({ name }) => shown.has(name)),
    classes: outline.classes
      .filter(({ name }) => shown.has(name))
      .map((each) => ({
        ...each,
        attributes: view.hideAttributes && each.name !== inFull ? [] : each.attributes,
        operations: view.hideOperations && each.name !== inFull ? [] : each.operations,
      })),
    associations: outline.associations
      .filter(({ ends }) => ends.every((end) => shown.has(end.class)))
      .map((each) => ({ ...each, isAssociationClass: each.isAssociationClass && shown.has(each.name) })),
  };
}
