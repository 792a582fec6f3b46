// The centres of a machine's states, as entries of the document's `layouts`.
import type { ElementRef } from '../../../engine/tools/edit/element.ts';
import type { NamedLayout } from '../../../main/store/document-data.ts';
import { findNamed, withNamed } from '../../state/named.ts';
import { dataOf, placesFrom, type Places } from '../object-diagram/places.ts';

type Layouts = readonly NamedLayout[];

export const machineLayoutName = (owner: string, machine: string): string => `machine:${owner}::${machine}`;

export const savedPlaces = (layouts: Layouts, name: string): Places | undefined =>
  placesFrom(findNamed(layouts, name)?.data);

export const withPlaces = (layouts: Layouts, name: string, places: Places): Layouts =>
  withNamed(layouts, { name, data: dataOf(places) });

/** Those whose names start with `from` get `to` in its place, and win over what was left there. */
function moved(layouts: Layouts, isMoved: (name: string) => boolean, from: string, to: string): Layouts {
  const moving = layouts.filter(({ name }) => isMoved(name));
  return moving.reduce<Layouts>(
    (all, { name, data }) => withNamed(all, { name: to + name.slice(from.length), data }),
    moving.length > 0 ? layouts.filter((each) => !moving.includes(each)) : layouts,
  );
}

/** After a class, a machine or a state has got another name. */
export function renamedInMachines(layouts: Layouts, old: ElementRef, name: string): Layouts {
  if (old.kind === 'class' || old.kind === 'association') {
    const from = machineLayoutName(old.name, '');
    return moved(layouts, (each) => each.startsWith(from), from, machineLayoutName(name, ''));
  }
  if (old.kind === 'machine') {
    const from = machineLayoutName(old.owner, old.name);
    return moved(layouts, (each) => each === from, from, machineLayoutName(old.owner, name));
  }
  if (old.kind !== 'state') return layouts;
  const entry = machineLayoutName(old.owner, old.machine);
  const places = savedPlaces(layouts, entry);
  const others = [...(places ?? [])].filter(([state]) => state !== name || state === old.name);
  const renamed = new Map(others.map(([state, at]) => [state === old.name ? name : state, at]));
  return places ? withPlaces(layouts, entry, renamed) : layouts;
}
