import { equalValues } from '../../language/values/compare.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import type { Change } from '../runtime/state.ts';

/** The same for two effects on a state if, and only if, they lead to the same state. */
export function effectKey(effect: readonly Change[]): string {
  const net = new Map<string, Pick<Change, 'before' | 'after'>>();
  for (const { object, field, before, after } of effect) {
    const cell = JSON.stringify([object.class.name, object.name, field?.key]);
    net.set(cell, { before: (net.get(cell) ?? { before }).before, after });
  }
  return [...net]
    .filter(([, { before, after }]) => !equalValues(before, after))
    .map(([cell, { after }]) => cell + valueAsOcl(after))
    .sort()
    .join('\n');
}
