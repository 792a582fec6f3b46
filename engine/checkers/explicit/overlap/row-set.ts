const empty = 0;

/** Numbers rows of words in the order in which they first come. It lives in typed arrays, so it holds millions. */
export class RowSet {
  size = 0;
  readonly #width: number;
  #rows: Int32Array;
  /** Open addressing; each slot holds a row's number plus one. */
  #slots: Int32Array;

  constructor(width: number, expected = 0) {
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(expected, 256)));
    this.#width = width;
    this.#rows = new Int32Array(capacity * width);
    this.#slots = new Int32Array(2 * capacity);
  }

  /** The number of a row, which is added if it is new. */
  add(row: Int32Array): number {
    const width = this.#width;
    if (this.size * width === this.#rows.length) this.#grow();
    const slot = this.#slotOf(row, 0);
    if (this.#slots[slot] === empty) {
      for (let word = 0; word < width; word++) this.#rows[this.size * width + word] = row[word];
      this.#slots[slot] = ++this.size;
    }
    return this.#slots[slot] - 1;
  }

  /** The slot that holds the row at `at`, or the empty one where it belongs. */
  #slotOf(source: Int32Array, at: number): number {
    const width = this.#width;
    const rows = this.#rows;
    const slots = this.#slots;
    let hash = 0;
    for (let word = 0; word < width; word++) {
      hash = Math.imul(hash ^ source[at + word], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === empty) return slot;
      const stored = (slots[slot] - 1) * width;
      let word = 0;
      while (word < width && rows[stored + word] === source[at + word]) word++;
      if (word === width) return slot;
    }
  }

  #grow(): void {
    const rows = new Int32Array(2 * this.#rows.length);
    rows.set(this.#rows);
    this.#rows = rows;
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let number = 0; number < this.size; number++)
      this.#slots[this.#slotOf(rows, number * this.#width)] = number + 1;
  }
}
