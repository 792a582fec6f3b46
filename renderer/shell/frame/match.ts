/** Lower is better; undefined where the title does not match. Words may be typed in any order, or as initials. */
function rank(title: string, typed: string): number | undefined {
  const words = title.split(/[^\p{L}\d]+/u);
  const wanted = typed.split(/\s+/);
  if (title.startsWith(typed)) return 0;
  if (wanted.every((part) => words.some((word) => word.startsWith(part)))) return 1;
  if (wanted.every((part) => title.includes(part))) return 2;
  const initials = words.map((word) => word.charAt(0)).join('');
  return initials.includes(typed) ? 3 : undefined;
}

/** The items whose titles match what was typed, the best first, and otherwise in their order. */
export const bestMatches = <Item>(items: readonly Item[], titleOf: (item: Item) => string, typed: string): Item[] =>
  items
    .flatMap((item) => {
      const place = rank(titleOf(item).toLowerCase(), typed.trim().toLowerCase());
      return place === undefined ? [] : { item, place };
    })
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
