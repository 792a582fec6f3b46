// Lists of changes, as the differences between states.
import { renameObjects } from '../../execution/runtime/rename-objects.ts';
import type { Change } from '../../execution/runtime/state.ts';
import { type ObjectRef, objectRef, type Value } from '../../language/model/value.ts';
import { identicalValues } from '../../language/values/compare.ts';
import { cellKey } from './watched-view.ts';

export const inverse = (changes: readonly Change[]): Change[] =>
  changes.map((change) => ({ ...change, before: change.after, after: change.before })).reverse();

export const createdBy = (changes: readonly Change[]): ObjectRef[] =>
  changes.flatMap(({ object, field, after }) => (!field && after === true ? object : []));

/** The same effect, with one change at most for each fact: removals, then creations, then writes. */
export function netOf(changes: readonly Change[]): Change[] {
  const byFact = new Map<string, Change>();
  for (const change of changes) {
    const key = cellKey(change.object, change.field);
    byFact.set(key, { ...change, before: (byFact.get(key) ?? change).before });
  }
  const isGone = (object: ObjectRef): boolean => byFact.get(cellKey(object))?.after === false;
  const rank = ({ field, after }: Change): number => (field ? 2 : Number(after));
  return [...byFact.values()]
    .filter(({ object, field, before, after }) => !identicalValues(before, after) && !(field && isGone(object)))
    .sort((a, b) => rank(a) - rank(b));
}

export interface Effect {
  readonly effect: readonly Change[];
  readonly result: Value;
}

/** Gives the first objects that it creates these names. */
export function withIds({ effect, result }: Effect, ids: readonly string[]): Effect {
  const named = createdBy(effect).slice(0, ids.length);
  if (named.every(({ name }, index) => name === ids[index])) return { effect, result };
  const names = new Map(named.map((object, index) => [object, objectRef(object.class, ids[index])]));
  const rename = (object: ObjectRef): ObjectRef => names.get(object) ?? object;
  return {
    effect: effect.map((change) => ({
      ...change,
      object: rename(change.object),
      after: renameObjects(change.after, rename),
    })),
    result: renameObjects(result, rename),
  };
}
