/** The first ways to take one item from each list; the last list varies fastest. */
export const firstOfProduct = <T>(lists: readonly (readonly T[])[], most: number): T[][] =>
  lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])).slice(0, most), [[]]);

export const product = <T>(lists: readonly (readonly T[])[]): T[][] => firstOfProduct(lists, Infinity);

export function subsetsOfSize<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => subsetsOfSize(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}

export function countSubsets(items: number, size: number): number {
  let count = 1;
  for (let taken = 0; taken < size; taken++) count = (count * Math.max(0, items - taken)) / (taken + 1);
  return count;
}
