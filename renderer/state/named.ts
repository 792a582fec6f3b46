// The document's lists are lists of named things, and are never changed in place.
import type { Named } from '../../main/store/document-data.ts';

export const findNamed = <T extends Named>(list: readonly T[], name: string | undefined): T | undefined =>
  list.find((item) => item.name === name);

/** Replaces the item of that name, or adds it at the end. */
export const withNamed = <T extends Named>(list: readonly T[], item: T): T[] =>
  findNamed(list, item.name) ? list.map((old) => (old.name === item.name ? item : old)) : [...list, item];

export const withoutNamed = <T extends Named>(list: readonly T[], name: string): T[] =>
  list.filter((item) => item.name !== name);

/** `base`, or else the first of `base 2`, `base 3`, ... that is free. */
export function freeName(list: readonly Named[], base: string): string {
  let name = base;
  for (let number = 2; findNamed(list, name); number++) name = `${base} ${number}`;
  return name;
}
