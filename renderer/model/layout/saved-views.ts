// The class diagrams of a project, as entries of its `layouts`.
import { z } from 'zod/mini';
import type { NamedLayout } from '../../../main/store/document-data.ts';
import { findNamed, withNamed } from '../../state/named.ts';
import type { ViewContents } from '../scene/view-contents.ts';
import { readLayout, renamedLayout, writeLayout } from './saved-layout.ts';

/** Every project has this view, with or without an entry for it. */
export const FIRST_VIEW = 'classes';
const PREFIX = 'view:';

export interface ViewSettings extends ViewContents {
  /** Its positions were chosen for boxes of the sizes that are drawn here, not for another tool's or for smaller ones. */
  readonly isSpaced?: boolean;
}

export interface ClassView extends ViewSettings {
  /** That of its entry. */
  readonly name: string;
  readonly title: string;
}

type Layouts = readonly NamedLayout[];

const flag = z.catch(z.optional(z.boolean()), undefined);
const settings = z.object({
  members: z.catch(z.optional(z.array(z.string())), undefined),
  hideAttributes: flag,
  hideOperations: flag,
  isSpaced: flag,
});

export const viewName = (title: string): string => PREFIX + title;

const isView = ({ name }: NamedLayout): boolean => name === FIRST_VIEW || name.startsWith(PREFIX);
const settingsOf = (data: unknown): ViewSettings => settings.safeParse(data).data ?? {};

export function readViews(layouts: Layouts): ClassView[] {
  const others = layouts
    .filter(({ name }) => name.startsWith(PREFIX))
    .map(({ name, data }) => ({ name, title: name.slice(PREFIX.length), ...settingsOf(data) }));
  const first = settingsOf(findNamed(layouts, FIRST_VIEW)?.data);
  const title = others.length > 0 && !first.members ? 'All classes' : 'Class diagram';
  return [{ name: FIRST_VIEW, title, ...first }, ...others];
}

/** Changes or adds a view. What `parts` does not name stays, also what only a later release can read. */
export function withView(
  layouts: Layouts,
  name: string,
  parts: ViewSettings & Partial<ReturnType<typeof writeLayout>>,
): NamedLayout[] {
  const old = findNamed(layouts, name)?.data;
  const data = { nodes: [], edges: [], ...(typeof old === 'object' && old), ...parts };
  return withNamed(layouts, { name, data });
}

/** Whether the view lists a class, an enumeration or an association, or has a place for it. */
function mentions({ data }: NamedLayout, name: string): boolean {
  const { positions, bends } = readLayout(data);
  const ids = [...positions.keys(), ...bends.keys()];
  return settingsOf(data).members?.includes(name) || ids.some((id) => id.split(':').includes(name, 1));
}

function renamedIn(layouts: Layouts, views: Layouts, old: string, name: string): Layouts {
  return views.reduce((all, view) => {
    const members = settingsOf(view.data)
      .members?.filter((member) => member !== name)
      .map((member) => (member === old ? name : member));
    const places = writeLayout(renamedLayout(readLayout(view.data), old, name));
    return withView(all, view.name, { ...places, ...(members && { members }) });
  }, layouts);
}

/** All views, after a class, an enumeration or an association has got another name. */
export const renamedInViews = (layouts: Layouts, old: string, name: string): Layouts =>
  renamedIn(layouts, layouts.filter(isView), old, name);

/** The same for a name that was typed over. Views that know the new name have followed already, as after an undo. */
export function retypedInViews(layouts: Layouts, old: string, name: string): Layouts {
  const behind = layouts.filter((view) => isView(view) && mentions(view, old) && !mentions(view, name));
  return renamedIn(layouts, behind, old, name);
}
