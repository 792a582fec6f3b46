// The loops that run for every transition, generated for one width of state, so that the loops over its words unroll.
import { Code } from '../../../execution/compile/code.ts';
import type { Batch } from './batch.ts';

export const blockBits = 16;
export const shardBits = 22;

/** As `Visited` holds it. */
export interface Table {
  readonly shards: readonly Int32Array[];
  readonly blocks: readonly Int32Array[];
  readonly mask: number;
}

export interface Kernels {
  /**
   * Adds to a batch a step for each of the first `count` of `probes`. It leads to the state at `at` with those bits
   * flipped that `records` has from the probe's place in `flips` on.
   */
  readonly addSteps: (
    batch: Batch,
    source: number,
    words: Int32Array,
    at: number,
    count: number,
    probes: Int32Array,
    flips: Int32Array,
    records: Int32Array,
  ) => void;
  /**
   * Gives each of `count` states its hash, and its number among the first `known` or else -1. Lists the places of the
   * latter in `missing`, and says how many they are.
   */
  readonly findAll: (
    table: Table,
    known: number,
    words: Int32Array,
    count: number,
    hashes: Int32Array,
    found: Int32Array,
    missing: Int32Array,
  ) => number;
}

const [wordFactor, finalFactor] = [0x9e3779b1 | 0, 0x85ebca6b | 0];

/** Words of zero at the end leave the hash as it is, so the table survives a widening of the states. */
export function hashWords(words: Int32Array, at: number, width: number): number {
  let hash = 0;
  for (let word = width - 1; word >= 0; word--) {
    hash = Math.imul(hash ^ words[at + word], wordFactor);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, finalFactor);
  return hash ^ (hash >>> 16);
}

const mostUnrolled = 16;

/** The statement for each word, the last first. */
const forWords = (width: number, statement: (word: string) => string): string =>
  width > mostUnrolled
    ? `for (let word = ${width - 1}; word >= 0; word--) { ${statement('word')} }`
    : Array.from({ length: width }, (_, word) => statement(String(width - 1 - word))).join(' ');

function built<Kernel>(parameters: string, body: string): Kernel {
  const code = new Code();
  code.line(body);
  return code.build<Kernel>(parameters);
}

const addStepsText = (width: number): string => `
  const { words: successors, sources, candidates, count: first } = batch;
  ${width > mostUnrolled ? '' : forWords(width, (word) => `const own${word} = words[at + ${word}];`)}
  for (let index = 0, place = first * ${width}; index < count; index++, place = (place + ${width}) | 0) {
    const from = flips[index];
    ${forWords(width, (word) => `successors[(place + ${word}) | 0] = ${width > mostUnrolled ? 'words[at + word]' : `own${word}`} ^ records[(from + ${word}) | 0];`)}
    sources[(first + index) | 0] = source;
    candidates[(first + index) | 0] = probes[index];
  }
  batch.count = first + count;`;

/** Loads that do not depend on each other are in passes of their own, so that their cache misses overlap. */
function findAllText(width: number): string {
  const entryAt = (slot: string): string => `shards[${slot} >>> ${shardBits}][${slot} & ${2 ** shardBits - 1}]`;
  const compare = `
    const block = blocks[state >>> ${blockBits}], offset = (state & ${2 ** blockBits - 1}) * ${width};
    let difference = 0;
    ${forWords(width, (word) => `difference |= block[(offset + ${word}) | 0] ^ words[(at + ${word}) | 0];`)}`;
  // Most states are at their first slot. The third pass has no branch that waits for a load; where the entry cannot be
  // the one, it compares with state 0 instead, which is in cache.
  return `
    const { shards, blocks } = table, mask = table.mask | 0;
    for (let index = 0, at = 0; index < count; index++, at = (at + ${width}) | 0) {
      let hash = 0;
      ${forWords(width, (word) => `hash = Math.imul(hash ^ words[(at + ${word}) | 0], ${wordFactor}); hash ^= hash >>> 15;`)}
      hash = Math.imul(hash, ${finalFactor});
      hashes[index] = hash ^ (hash >>> 16);
    }
    if (shards.length === 1) {
      const shard = shards[0];
      for (let index = 0; index < count; index++) found[index] = shard[hashes[index] & mask];
    } else for (let index = 0; index < count; index++) found[index] = ${entryAt('(hashes[index] & mask)')};
    for (let index = 0, at = 0; index < count; index++, at = (at + ${width}) | 0) {
      const entry = found[index], number = ((entry & mask) - 1) | 0, otherHash = (entry ^ hashes[index]) & ~mask;
      const state = number & ~((otherHash | (0 - otherHash) | number | (known - 1 - number)) >> 31);
      ${compare}
      found[index] = state | ((difference | (0 - difference)) >> 31);
    }
    let missed = 0;
    for (let index = 0; index < count; index++) {
      if (found[index] >= 0) continue;
      const hash = hashes[index], at = Math.imul(index, ${width});
      let number = -1;
      for (let slot = hash & mask, entry; (entry = ${entryAt('slot')}) !== 0; slot = (slot + 1) & mask) {
        const state = (entry & mask) - 1;
        if (((entry ^ hash) & ~mask) !== 0 || state >= known) continue;
        ${compare}
        if (difference === 0) { number = state; break; }
      }
      found[index] = number;
      if (number < 0) missing[missed++] = index;
    }
    return missed;`;
}

const byWidth: Kernels[] = [];

export const kernelsFor = (width: number): Kernels =>
  (byWidth[width] ??= {
    addSteps: built('batch, source, words, at, count, probes, flips, records', addStepsText(width)),
    findAll: built('table, known, words, count, hashes, found, missing', findAllText(width)),
  });
