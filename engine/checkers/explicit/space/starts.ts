import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import { hashWords, Visited } from '../packed/visited.ts';
import type { Space } from './space.ts';
import { Status } from './state-checker.ts';

function isAmong(states: Visited, words: Int32Array): boolean {
  states.widen(words.length);
  return states.find(words, 0, hashWords(words, 0, words.length), states.count) >= 0;
}

/** Adds a state with no parent, unless it is there. Says whether it was new. */
export function addStart(states: Visited, words: Int32Array): boolean {
  if (isAmong(states, words)) return false;
  const { count } = states;
  states.reserve(count + 1);
  states.add(count, words, 0, hashWords(words, 0, words.length), -1);
  states.unlock(count + 1);
  return true;
}

/**
 * Those that are valid and allowed, packed; under symmetry one of each class. A trace begins in its stored start, so
 * the class's representative is taken only if it is a start itself.
 */
export function* packedStarts(space: Space, starts: Iterable<Snapshot>): Generator<Int32Array> {
  const given = space.groups && new Visited(space.width);
  for (const snapshot of starts) {
    const words = space.packAnew(snapshot);
    if (space.checker.statusOf(words, 0) >= Status.outside) continue;
    if (given) addStart(given, words);
    else yield words;
  }
  if (!given) return;
  const classes = new Visited(space.width);
  for (let start = 0; start < given.count; start++) {
    const words = given.blockFrom(start).words.slice(0, given.width);
    const representative = space.representativeOf(words);
    if (addStart(classes, representative)) yield isAmong(given, representative) ? representative : space.padded(words);
  }
}
