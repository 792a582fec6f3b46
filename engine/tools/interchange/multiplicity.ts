import type { Multiplicity } from '../../language/model/model.ts';

function intervalText({ lower, upper }: Multiplicity[number]): string {
  if (upper === Infinity) return lower === 0 ? '*' : `${lower}..*`;
  return lower === upper ? String(lower) : `${lower}..${upper}`;
}

/** `*`, `0..1`, `1..3,5`. */
export const multiplicityText = (multiplicity: Multiplicity): string => multiplicity.map(intervalText).join(',');
