// Where the renamings are few, the one whose packed words are least stands for a class; the start's are zero. All images of a state are kept
// side by side, and going to the next state flips in them only what its changed cells map to.
import { renameObjects } from '../../../execution/runtime/rename-objects.ts';
import type { Value } from '../../../language/model/value.ts';
import type { Batch } from '../packed/batch.ts';
import { type Cell, type Dictionary, Outgrown } from '../packed/dictionary.ts';
import { PackedState } from '../packed/packed-state.ts';
import type { Renaming } from './automorphisms.ts';

/** In 32-bit words. */
const roomForFlips = 1 << 23;

export class LeastImage {
  private readonly dictionary: Dictionary;
  private readonly renamings: readonly Renaming[];
  private readonly state: PackedState;
  /** The image of the loaded state under each renaming, one after another. */
  private readonly images: Int32Array;
  /** For each cell, the code that the images have. */
  private readonly shown: Int32Array;
  /** By cell and code: its bits in the images. Null for a member that some renaming takes to an item with no member. */
  private readonly flips: (Int32Array | null)[][] = [];
  private roomLeft = roomForFlips;
  /** False where the images cannot be brought up to date by flips, or were left half done. */
  private isCurrent = false;

  constructor(dictionary: Dictionary, width: number, renamings: readonly Renaming[]) {
    this.dictionary = dictionary;
    this.renamings = renamings;
    this.state = new PackedState(dictionary, width);
    this.images = new Int32Array(renamings.length * width);
    this.shown = new Int32Array(this.state.codes.length);
  }

  applyToSuccessors({ words, width, count }: Batch, first: number): void {
    for (let index = first; index < count; index++) this.apply(words, index * width, width);
  }

  apply(words: Int32Array, at: number, width: number): void {
    const { state, images, isCurrent } = this;
    const changes = state.load(words, at);
    this.isCurrent = false;
    this.isCurrent = (isCurrent && this.follow(changes)) || this.rebuild();
    let least = 0;
    for (let image = width; image < images.length; image += width) {
      let word = 0;
      while (word < width - 1 && images[image + word] === images[least + word]) word++;
      if (images[image + word] >>> 0 < images[least + word] >>> 0) least = image;
    }
    for (let word = 0; word < width; word++) words[at + word] = images[least + word];
  }

  /** Says whether it could. */
  private follow(changes: number): boolean {
    const { images, shown } = this;
    const { changed, codes } = this.state;
    for (let change = 0; change < changes; change++) {
      const cell = changed[change];
      if (shown[cell] === codes[cell]) continue;
      const before = this.flipsOf(cell, shown[cell]);
      const after = this.flipsOf(cell, codes[cell]);
      if (!before || !after) return false;
      for (let word = 0; word < images.length; word++) images[word] ^= before[word] ^ after[word];
      shown[cell] = codes[cell];
    }
    return true;
  }

  /** From whole values. Says whether the next state can be followed from here. */
  private rebuild(): boolean {
    const { images, state } = this;
    images.fill(0);
    for (const cell of this.dictionary.cells) if (!cell.whole) this.addImages(images, cell, state.get(cell));
    this.shown.set(state.codes);
    return this.dictionary.cells.every(
      ({ whole, index }) => !whole || state.codes[index] === 0 || this.flipsOf(index, 1),
    );
  }

  private flipsOf(index: number, code: number): Int32Array | null {
    const known = this.flips[index]?.[code];
    if (known !== undefined) return known;
    const cell = this.dictionary.cells[index];
    let flips: Int32Array | null = new Int32Array(this.images.length);
    if (!cell.whole) this.addImages(flips, cell, cell.values[code]);
    else if (code !== 0 && !this.addMemberImages(flips, cell.whole, cell.item ?? null)) flips = null;
    if ((this.roomLeft -= this.images.length) > 0) (this.flips[index] ??= [])[code] = flips;
    return flips;
  }

  private addImages(images: Int32Array, cell: Cell, value: Value): void {
    this.forImages(cell, value, (at, target, renamed) => this.dictionary.encode(images, at, target, renamed, true));
  }

  private addMemberImages(images: Int32Array, set: Cell, item: Value): boolean {
    return this.forImages(set, item, (at, target, renamed) => {
      const member = this.dictionary.memberFor(target, renamed);
      if (member) this.dictionary.flip(images, at, member, 1);
      return member !== undefined;
    });
  }

  private forImages(cell: Cell, value: Value, visit: (at: number, target: Cell, renamed: Value) => boolean): boolean {
    const { dictionary, renamings } = this;
    const width = this.images.length / renamings.length;
    const isDone = renamings.every((renaming, index) => {
      const name = cell.object && renaming.get(cell.object);
      const cells = name && dictionary.addObject(name);
      const target = cells ? (cell.field ? cells.fields[cell.field.id] : cells.existence) : cell;
      return visit(
        index * width,
        target,
        renameObjects(value, (object) => renaming.get(object) ?? object),
      );
    });
    if (dictionary.cellAtBit.length > 32 * width) throw new Outgrown();
    return isDone;
  }
}
