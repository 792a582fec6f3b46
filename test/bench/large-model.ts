/** A model of many classes, tied together as in a real one: small hierarchies, and associations mostly to neighbours. */
export function largeModel(size: number): string {
  const name = (index: number) => `Concept${index}`;
  const classes = Array.from({ length: size }, (_, index) => {
    const parent = index % 5 >= 3 ? ` < ${name(index - (index % 5))}` : '';
    return `class ${name(index)}${parent}
attributes
  name${index} : String
  count${index} : Integer init = 0
  state${index} : State
operations
  raise${index}(amount : Integer)
    begin self.count${index} := count${index} + amount end
    pre positive: amount > 0
    post raised: count${index} = count${index}@pre + amount
constraints
  inv bounded${index}: count${index} >= 0 and state${index} <> State::closed
end`;
  });
  const ties = Array.from({ length: size - 1 }, (_, before) => before + 1).flatMap((index) => [
    ...(index % 5 < 3 ? [[index % 5 === 0 ? Math.floor(index / 3) : index - (index % 5), index]] : []),
    ...(index % 3 === 0 ? [[Math.max(0, index - 2 - ((index * 7) % 6)), index]] : []),
    ...(index % 20 === 0 ? [[(index * 37) % size, index]] : []),
  ]);
  const associations = ties.map(
    ([from, to], index) => `${index % 7 === 0 ? 'composition' : 'association'} Link${index} between
  ${name(from)} [0..1] role owner${index}
  ${name(to)} [*] role parts${index}
end`,
  );
  return `${['model Large', 'enum State {open, closed}', ...classes, ...associations].join('\n\n')}\n`;
}
