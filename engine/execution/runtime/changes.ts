import type { Change, State } from './state.ts';

/** Makes recorded changes again, oldest first. */
export function applyChanges(state: State, changes: readonly Change[]): void {
  for (const { object, field, after } of changes) {
    if (field) state.write(object, field, after);
    else if (after === true) state.add(object);
    else state.remove(object);
  }
}
