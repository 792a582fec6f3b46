// The states found so far, outside the JavaScript heap: a log in the order of discovery, which is also the queue, and
// an open-addressing table of their numbers. Both are split into blocks, so that no buffer nears a size limit.
import type { StateBlock } from '../data/record.ts';
import type { Batch } from './batch.ts';
import { blockBits, hashWords, kernelsFor, shardBits } from './kernels.ts';

export { hashWords };

export const blockSize = 1 << blockBits;
const shardSize = 1 << shardBits;
const smallestTableBits = 10;
/** Up to this size the table grows fourfold and stays half empty, which saves time while memory is cheap. */
const cheapTableBits = 24;
const largestTableBits = 31;

const comfortableLoad = (tableBits: number): number => (tableBits < cheapTableBits ? 0.5 : 0.7);

const countAt = 0;
const lockAt = 16;

/** What another thread needs to use the same set. */
export interface SharedVisited {
  readonly width: number;
  readonly tableBits: number;
  readonly control: Int32Array;
  readonly shards: readonly Int32Array[];
  /** The blocks from `firstBlock` on. */
  readonly firstBlock: number;
  readonly blocks: readonly Int32Array[];
}

const allocate = (length: number): Int32Array =>
  new Int32Array(
    typeof SharedArrayBuffer === 'undefined' ? new ArrayBuffer(4 * length) : new SharedArrayBuffer(4 * length),
  );

export class Visited {
  /** 32-bit words in a state. */
  width: number;
  /** Each holds the words of `blockSize` states, then their parents. */
  private blocks: Int32Array[] = [];
  /** An entry is 0, or a state's number plus one under `mask`, with the rest of its hash above. */
  private shards: Int32Array[] = [allocate(shardSize)];
  private tableBits = smallestTableBits;
  private mask = (1 << smallestTableBits) - 1;
  private control = allocate(32);
  /** Keeps the loads of `index`'s first pass from being optimised away. */
  private sink = 0;

  constructor(width: number) {
    this.width = width;
  }

  get count(): number {
    return Atomics.load(this.control, countAt);
  }

  /** The count at which to `reserve` more. */
  get comfortable(): number {
    return Math.min(
      Math.floor((this.mask + 1) * comfortableLoad(this.tableBits)),
      (this.blocks.length - 0.5) * blockSize,
    );
  }

  /** The most states that fit. */
  get capacity(): number {
    return Math.min(Math.floor((this.mask + 1) * 0.9), this.blocks.length * blockSize);
  }

  get bytes(): number {
    return 4 * (this.mask + 1 + this.count * (this.width + 1));
  }

  /** The memory that `reserve` would add, once in use. */
  bytesToReserve(count: number): number {
    const table = 2 ** this.tableBitsFor(count) - (this.mask + 1);
    return 4 * (table + Math.max(0, count - this.count) * (this.width + 1));
  }

  /** Makes `count` states comfortable. No other thread may be at work. Throws a RangeError if memory is refused. */
  reserve(count: number): void {
    while ((this.blocks.length - 0.5) * blockSize < count) this.blocks.push(allocate(blockSize * (this.width + 1)));
    const bits = this.tableBitsFor(count);
    if (bits === this.tableBits) return;
    if (bits > largestTableBits) throw new RangeError('Too many states to number.');
    const added = Array.from({ length: Math.max(1, 2 ** (bits - shardBits)) - this.shards.length }, () =>
      allocate(shardSize),
    );
    // The log holds every state, so the table is refilled in place and no old copy waits for the collector.
    this.shards = [...this.shards, ...added];
    this.tableBits = bits;
    this.mask = 2 ** bits - 1;
    // New pages are cleared too: one that is read before it is written faults twice.
    for (const shard of this.shards) shard.fill(0, 0, this.mask + 1);
    this.index(0, this.count);
  }

  /** Makes the states at least this wide. */
  widen(width: number): void {
    if (width <= this.width) return;
    const { count, width: old } = this;
    this.blocks = this.blocks.map((block, index) => {
      const wider = allocate(blockSize * (width + 1));
      const states = Math.max(0, Math.min(blockSize, count - index * blockSize));
      copyWidened(block, old, wider, 0, width, states);
      wider.set(block.subarray(blockSize * old, blockSize * old + states), blockSize * width);
      return wider;
    });
    this.width = width;
  }

  /** The array that holds a state's words, from `offsetOf(state)` on. */
  wordsOf(state: number): Int32Array {
    return this.blocks[state >>> blockBits];
  }

  offsetOf(state: number): number {
    return (state & (blockSize - 1)) * this.width;
  }

  /** The state's number, or -1. Only the first `known` states are trusted: later ones may be half written. */
  find(words: Int32Array, at: number, hash: number, known: number): number {
    const { shards, blocks, mask, width } = this;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const entry = shards[slot >>> shardBits][slot & (shardSize - 1)];
      if (entry === 0) return -1;
      const state = (entry & mask) - 1;
      if (((entry ^ hash) & ~mask) !== 0 || state >= known) continue;
      const block = blocks[state >>> blockBits];
      const offset = (state & (blockSize - 1)) * width;
      let word = 0;
      while (word < width && block[offset + word] === words[at + word]) word++;
      if (word === width) return state;
    }
  }

  /** `find` for all of a batch, which gets its `hashes`, `found` and `missing`. Says how many are missing. */
  findAll({ words, count, hashes, found, missing }: Batch): number {
    const { shards, blocks, mask } = this;
    return kernelsFor(this.width).findAll({ shards, blocks, mask }, this.count, words, count, hashes, found, missing);
  }

  /** Takes the right to `add`, and gives the count. Threads hold it for a batch of probes that are all in cache. */
  lock(): number {
    for (let spins = 0; Atomics.compareExchange(this.control, lockAt, 0, 1) !== 0; spins++) {
      // The holder has lost its core.
      if (spins > 2000) Atomics.wait(this.control, lockAt, 1, 0.1);
    }
    return this.count;
  }

  /** Publishes the states added. */
  unlock(count: number): void {
    Atomics.store(this.control, countAt, count);
    Atomics.store(this.control, lockAt, 0);
  }

  /** Adds a state that is not there, under the next number. */
  add(state: number, words: Int32Array, at: number, hash: number, parent: number): void {
    const { width } = this;
    const block = this.blocks[state >>> blockBits];
    const place = state & (blockSize - 1);
    for (let word = 0; word < width; word++) block[place * width + word] = words[at + word];
    block[blockSize * width + place] = parent;
    this.enter(state, hash);
  }

  /** Adds stored states, which must be the next ones. */
  append({ first, width, words, parents }: StateBlock): void {
    const end = first + parents.length;
    this.reserve(end);
    for (let state = first; state < end;) {
      const place = state & (blockSize - 1);
      const states = Math.min(end - state, blockSize - place);
      const block = this.wordsOf(state);
      copyWidened(words.subarray((state - first) * width), width, block, place * this.width, this.width, states);
      block.set(parents.subarray(state - first, state - first + states), blockSize * this.width + place);
      state += states;
    }
    this.index(first, end);
    this.unlock(end);
  }

  /** The block that holds a state, from that state on. */
  blockFrom(first: number): StateBlock {
    const { width } = this;
    const block = this.wordsOf(first);
    const from = first & (blockSize - 1);
    const to = Math.min(blockSize, from + this.count - first);
    const parentsAt = blockSize * width;
    return {
      first,
      width,
      words: block.subarray(from * width, to * width),
      parents: block.subarray(parentsAt + from, parentsAt + to),
    };
  }

  /** What has changed since `last`, or nothing. */
  share(last?: SharedVisited): SharedVisited | undefined {
    const { width, tableBits, control, shards } = this;
    const firstBlock = last?.width === width ? last.firstBlock + last.blocks.length : 0;
    if (last?.tableBits === tableBits && firstBlock === this.blocks.length) return undefined;
    return { width, tableBits, control, shards, firstBlock, blocks: this.blocks.slice(firstBlock) };
  }

  adopt(shared: SharedVisited): void {
    this.width = shared.width;
    this.tableBits = shared.tableBits;
    this.mask = 2 ** shared.tableBits - 1;
    this.control = shared.control;
    this.shards = [...shared.shards];
    this.blocks = [...this.blocks.slice(0, shared.firstBlock), ...shared.blocks];
  }

  private tableBitsFor(count: number): number {
    let bits = this.tableBits;
    while (count > 2 ** bits * comfortableLoad(bits)) bits += bits < cheapTableBits ? 2 : 1;
    return bits;
  }

  private enter(state: number, hash: number): void {
    const { shards, mask } = this;
    let slot = hash & mask;
    while (shards[slot >>> shardBits][slot & (shardSize - 1)] !== 0) slot = (slot + 1) & mask;
    shards[slot >>> shardBits][slot & (shardSize - 1)] = (hash & ~mask) | (state + 1);
  }

  private index(from: number, to: number): void {
    const { shards, mask } = this;
    const hashes = new Int32Array(256);
    for (let first = from; first < to; first += hashes.length) {
      const count = Math.min(hashes.length, to - first);
      for (let index = 0; index < count; index++) {
        hashes[index] = hashWords(this.wordsOf(first + index), this.offsetOf(first + index), this.width);
      }
      let sink = 0;
      for (let index = 0; index < count; index++)
        sink ^= shards[(hashes[index] & mask) >>> shardBits][hashes[index] & mask & (shardSize - 1)];
      this.sink ^= sink;
      for (let index = 0; index < count; index++) this.enter(first + index, hashes[index]);
    }
  }
}

function copyWidened(from: Int32Array, width: number, to: Int32Array, at: number, wider: number, states: number): void {
  for (let state = 0; state < states; state++) {
    for (let word = 0; word < width; word++) to[at + state * wider + word] = from[state * width + word];
  }
}
