// Edits made here and edits made elsewhere, taken together item by item.
import type { FolderParts } from '../../main/folder/folder.ts';

type Item = string | { readonly name: string };

const keyOf = (item: Item): string => (typeof item === 'string' ? item : item.name);

/** Whatever the order of their keys. */
const canonical = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => a.localeCompare(b)))
      : part,
  );

export const isAlike = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

export type Winner = 'mine' | 'theirs';

function mergedList(
  base: readonly Item[],
  mine: readonly Item[],
  theirs: readonly Item[],
  winner: Winner,
): readonly Item[] {
  if (isAlike(base, theirs)) return mine;
  if (isAlike(base, mine)) return theirs;
  return [...new Set([...mine, ...theirs].map(keyOf))].flatMap((key) => {
    const [was, own, other] = [base, mine, theirs].map((list) => list.find((item) => keyOf(item) === key));
    return (isAlike(was, own) || (!isAlike(was, other) && winner === 'theirs') ? other : own) ?? [];
  });
}

/** `winner` decides where both have changed the same item. */
export const mergedParts = (base: FolderParts, mine: FolderParts, theirs: FolderParts, winner: Winner): FolderParts =>
  Object.fromEntries(
    (Object.keys(base) as (keyof FolderParts)[]).map((part) => [
      part,
      mergedList(base[part], mine[part], theirs[part], winner),
    ]),
  ) as FolderParts;
