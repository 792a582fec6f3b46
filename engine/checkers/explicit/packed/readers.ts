import { withRoomFor } from '../../common/growth.ts';

/** For each cell, a bit for each probe that has read it. */
export interface Readers {
  add(cell: number, probe: number): void;
  /** Sets in `probes` the bits of all readers of the first `count` of these cells. None is beyond `words`. */
  mark(cells: Int32Array, count: number, probes: Int32Array, words: number): void;
}

/** A whole mask for each cell, which is the quickest while probes are few. */
class DenseReaders implements Readers {
  private readonly masks: Int32Array;
  private readonly maskWords: number;

  constructor(cellCount: number, maskWords: number) {
    this.masks = new Int32Array(cellCount * maskWords);
    this.maskWords = maskWords;
  }

  add(cell: number, probe: number): void {
    this.masks[cell * this.maskWords + (probe >> 5)] |= 1 << probe;
  }

  mark(cells: Int32Array, count: number, probes: Int32Array, words: number): void {
    const { masks, maskWords } = this;
    for (let word = 0; word < words; word++) {
      let bits = probes[word];
      for (let index = 0; index < count; index++) bits |= masks[cells[index] * maskWords + word];
      probes[word] = bits;
    }
  }
}

/** Only the words of a mask that are not zero, so that the room grows with the reads, not with cells times probes. */
class SparseReaders implements Readers {
  /** For each cell, the offset of its newest node; 0 if it has none. */
  private readonly newest: Int32Array;
  /** Nodes `[word, bits, the offset of the one before]`. */
  private nodes: Int32Array = new Int32Array(1024);
  private end = 1;

  constructor(cellCount: number) {
    this.newest = new Int32Array(cellCount);
  }

  add(cell: number, probe: number): void {
    let node = this.newest[cell];
    while (node !== 0 && this.nodes[node] !== probe >> 5) node = this.nodes[node + 2];
    if (node === 0) {
      node = this.end;
      this.nodes = withRoomFor(this.nodes, (this.end += 3));
      this.nodes[node] = probe >> 5;
      this.nodes[node + 2] = this.newest[cell];
      this.newest[cell] = node;
    }
    this.nodes[node + 1] |= 1 << probe;
  }

  mark(cells: Int32Array, count: number, probes: Int32Array): void {
    const { newest, nodes } = this;
    for (let index = 0; index < count; index++) {
      for (let node = newest[cells[index]]; node !== 0; node = nodes[node + 2]) probes[nodes[node]] |= nodes[node + 1];
    }
  }
}

const mostDenseWords = { inMask: 64, inAll: 1 << 20 };

export const readersFor = (cellCount: number, maskWords: number): Readers =>
  maskWords <= mostDenseWords.inMask && cellCount * maskWords <= mostDenseWords.inAll
    ? new DenseReaders(cellCount, maskWords)
    : new SparseReaders(cellCount);
