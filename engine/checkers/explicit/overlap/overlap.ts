// The states of two graphs, matched by content straight from their stored words.
import { damagedGraph } from '../data/encoding.ts';
import type { GraphRecord, StateBlock } from '../data/record.ts';
import { PackedState } from '../packed/packed-state.ts';
import { RowSet } from './row-set.ts';
import type { Projection, SharedLayout } from './shared-cells.ts';

/** Turns the states of one graph into shared words, at the cost of the bits in which each differs from the last. */
class Projector {
  readonly shared: Int32Array;
  readonly #projection: Projection;
  readonly #words: Int32Array;
  readonly #state: PackedState;

  constructor(projection: Projection, width: number) {
    const { dictionary } = projection;
    this.#projection = projection;
    this.#words = new Int32Array(Math.ceil(dictionary.cellAtBit.length / 32));
    this.#state = new PackedState(dictionary, this.#words.length);
    this.shared = new Int32Array(width);
    for (const { index } of dictionary.cells) this.#place(index);
  }

  load({ width, words }: StateBlock, index: number): void {
    const padded = this.#words;
    for (let word = 0; word < padded.length; word++) padded[word] = word < width ? words[index * width + word] : 0;
    const changes = this.#state.load(padded, 0);
    for (let change = 0; change < changes; change++) this.#place(this.#state.changed[change]);
  }

  #place(index: number): void {
    const { dictionary, places } = this.#projection;
    const cell = dictionary.cells[index].whole ?? dictionary.cells[index];
    const place = places[cell.index];
    if (place === undefined) return;
    const code = this.#state.codes[cell.index];
    if (code >= cell.values.length) throw damagedGraph('a state has a value that is not in the dictionary');
    const bits = place.bitsOf ? place.bitsOf(this.#state.get(cell)) : place.bitsByCode[code];
    this.shared[place.word] = (this.shared[place.word] & ~place.mask) | bits;
  }
}

export interface Overlap {
  readonly both: number;
  /** For A and for B: how many contents it alone has. */
  readonly alone: readonly number[];
  /** For A and for B: the first state of each of the first few of those. */
  readonly firstAlone: readonly (readonly number[])[];
  /** For A and for B, by state: a number that is equal for equal contents. */
  readonly contents: readonly Int32Array[];
}

const examplesPerSide = 5;

/** `pause` is awaited between blocks, and may throw to end the work. */
export async function overlapOf(
  { width, projections }: SharedLayout,
  records: readonly GraphRecord[],
  pause: () => Promise<void>,
): Promise<Overlap> {
  const distinct = new RowSet(width, Math.max(...records.map(({ frontier }) => frontier.states)));
  const contents: Int32Array[] = [];
  for (const [side, record] of records.entries()) {
    const projector = new Projector(projections[side], width);
    const numbers = new Int32Array(record.frontier.states);
    for (let state = 0; state < numbers.length; await pause()) {
      state = numberBlock(record.blockOf(state), state, projector, distinct, numbers);
    }
    contents.push(numbers);
  }
  return { ...tally(contents, distinct.size), contents };
}

/** Gives the first state after the block. */
function numberBlock(block: StateBlock, from: number, projector: Projector, distinct: RowSet, numbers: Int32Array) {
  const end = Math.min(block.first + block.parents.length, numbers.length);
  for (let state = from; state < end; state++) {
    projector.load(block, state - block.first);
    numbers[state] = distinct.add(projector.shared);
  }
  return end;
}

function tally(contents: readonly Int32Array[], size: number): Omit<Overlap, 'contents'> {
  const sidesOf = new Uint8Array(size);
  for (const [side, numbers] of contents.entries()) {
    for (let state = 0; state < numbers.length; state++) sidesOf[numbers[state]] |= 1 << side;
  }
  const alone = [0, 0];
  const firstAlone: number[][] = [[], []];
  for (const [side, numbers] of contents.entries()) {
    for (let state = 0; state < numbers.length; state++) {
      if (sidesOf[numbers[state]] !== 1 << side) continue;
      sidesOf[numbers[state]] = 0;
      if (alone[side]++ < examplesPerSide) firstAlone[side].push(state);
    }
  }
  return { both: size - alone[0] - alone[1], alone, firstAlone };
}
