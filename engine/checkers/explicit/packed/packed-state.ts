// Lets calls and conditions run on a packed state. Writes go to an overlay, and every cell touched is noted.
import type { Change, State } from '../../../execution/runtime/state.ts';
import type { Candidate } from '../../../execution/steps/candidates.ts';
import type { Field } from '../../../language/model/model.ts';
import type { Collection, ObjectRef, Value } from '../../../language/model/value.ts';
import { includes } from '../../../language/values/collection.ts';
import { CellView } from './cell-view.ts';
import { type Cell, type Dictionary, type ObjectCells, Outgrown } from './dictionary.ts';

class PastView extends CellView {
  private readonly present: PackedState;
  private readonly moment: number;

  constructor(dictionary: Dictionary, present: PackedState, moment: number) {
    super(dictionary);
    this.orderWatch = present.orderWatch;
    this.present = present;
    this.moment = moment;
  }

  protected own(cell: Cell): Value {
    return this.present.ownAt(cell, this.moment);
  }

  protected isWritten(cell: Cell): boolean {
    return this.present.writeBefore(cell, this.moment) !== notWritten;
  }
}

const notWritten = -1;

export class PackedState extends CellView implements State {
  /** The code of each cell in the loaded state. */
  readonly codes: Int32Array;
  /** The cells whose codes the last `load` changed; one may stand more than once. */
  readonly changed: Int32Array;
  /** The cells touched since `begin`, in the order of their first use. */
  readonly touched: Int32Array;
  touchedCount = 0;

  private readonly words: Int32Array;
  private readonly isTouched: Uint8Array;
  private readonly lastWrite: Int32Array;
  private readonly writtenCells: Cell[] = [];
  private readonly writtenValues: Value[] = [];
  private readonly earlierWrite: number[] = [];
  private writeCount = 0;

  constructor(dictionary: Dictionary, width: number) {
    super(dictionary);
    const cellCount = dictionary.mostCells;
    this.words = new Int32Array(width);
    this.changed = new Int32Array(32 * width);
    this.codes = new Int32Array(cellCount);
    this.touched = new Int32Array(cellCount);
    this.isTouched = new Uint8Array(cellCount);
    this.lastWrite = new Int32Array(cellCount).fill(notWritten);
  }

  /** Moves to another state at the cost of the bits that differ, and says how many entries of `changed` it filled. */
  load(source: Int32Array, at: number): number {
    const { words, codes, changed } = this;
    const { cellAtBit, weightAtBit } = this.dictionary;
    let count = 0;
    for (let word = 0; word < words.length; word++) {
      const next = source[at + word];
      for (let differing = next ^ words[word]; differing !== 0; differing &= differing - 1) {
        const place = 32 * word + 31 - Math.clz32(differing & -differing);
        const cell = cellAtBit[place];
        codes[cell] ^= weightAtBit[place];
        changed[count++] = cell;
      }
      words[word] = next;
    }
    return count;
  }

  /** Drops the writes and the record of touched cells. */
  begin(): void {
    this.rollback(0);
    for (let index = 0; index < this.touchedCount; index++) this.isTouched[this.touched[index]] = 0;
    this.touchedCount = 0;
  }

  protected isWritten(cell: Cell): boolean {
    return this.lastWrite[cell.index] !== notWritten;
  }

  protected own(cell: Cell): Value {
    const { index } = cell;
    const write = this.lastWrite[index];
    if (write !== notWritten) return this.writtenValues[write];
    this.touch(index);
    return cell.values[this.codes[index]];
  }

  writeBefore(cell: Cell, moment: number): number {
    let write = this.lastWrite[cell.index];
    while (write >= moment) write = this.earlierWrite[write];
    return write;
  }

  ownAt(cell: Cell, moment: number): Value {
    const write = this.writeBefore(cell, moment);
    if (write !== notWritten) return this.writtenValues[write];
    this.touch(cell.index);
    return cell.values[this.codes[cell.index]];
  }

  set(cell: Cell, value: Value): void {
    // The outcome is kept as the bits that flip, so it depends on the old value too.
    this.touch(cell.index);
    const write = this.writeCount++;
    this.writtenCells[write] = cell;
    this.writtenValues[write] = value;
    this.earlierWrite[write] = this.lastWrite[cell.index];
    this.lastWrite[cell.index] = write;
  }

  write(object: ObjectRef, field: Field, value: Value): void {
    this.set(this.cellsOf(object).fields[field.id], value);
  }

  setMember(object: ObjectRef, field: Field, item: Value, isIn: boolean): boolean {
    const cell = this.splitCell(object, field);
    const own = cell && (this.own(cell) as Collection | null);
    if (!cell?.members || !own) return false;
    const member = cell.members.find(item);
    const isToggled = includes(own, item) !== isIn;
    if (member) this.set(member, isToggled);
    else this.own(cell.members.roster);
    return member !== undefined || !isToggled;
  }

  add(object: ObjectRef): void {
    this.set(this.cellsOf(object).existence, true);
  }

  remove(object: ObjectRef): void {
    const { existence, fields } = this.cellsOf(object);
    for (const field of object.class.fields) this.set(fields[field.id], field.empty);
    this.set(existence, false);
  }

  mark(): number {
    return this.writeCount;
  }

  rollback(mark: number): void {
    while (this.writeCount > mark) {
      const write = --this.writeCount;
      this.lastWrite[this.writtenCells[write].index] = this.earlierWrite[write];
    }
  }

  past(mark: number): PastView {
    return new PastView(this.dictionary, this, mark);
  }

  changesSince(mark: number): Change[] {
    const changes: Change[] = [];
    for (let write = mark; write < this.writeCount; write++) {
      const cell = this.writtenCells[write];
      const whole = cell.whole ?? cell;
      const { object, field } = whole;
      const [before, after] = [write, write + 1].map((moment) => this.past(moment).get(whole));
      if (object) changes.push({ object, field, before, after });
    }
    return changes;
  }

  /** Whether a step is a candidate here. If so, it is counted against its allowance. */
  claim({ objects, allowance }: Candidate): boolean {
    for (const object of objects) if (!this.exists(object)) return false;
    const counter = allowance && this.dictionary.counters.get(allowance.key);
    if (!counter) return true;
    const spent = Number(this.get(counter));
    if (spent < allowance.count) this.set(counter, spent + 1);
    return spent < allowance.count;
  }

  /** Puts at `at` the bits in which the written state differs from the loaded one. */
  storeDifference(target: Int32Array, at: number): void {
    const { dictionary, words } = this;
    for (let word = 0; word < words.length; word++) target[at + word] = 0;
    for (let write = 0; write < this.writeCount; write++) {
      const cell = this.writtenCells[write];
      if (this.lastWrite[cell.index] !== write || (cell.whole && this.isWritten(cell.whole))) continue;
      const value = this.writtenValues[write];
      if (cell.members) {
        dictionary.encode(target, at, cell, value, true);
        dictionary.flipAll(target, at, cell, this.codes);
        this.touch(cell.members.roster.index);
        for (const { index } of cell.members.cells) this.touch(index);
      } else dictionary.flip(target, at, cell, dictionary.codeOf(cell, value) ^ this.codes[cell.index]);
    }
    if (dictionary.cellAtBit.length > 32 * words.length) throw new Outgrown();
  }

  private touch(index: number): void {
    if (this.isTouched[index] !== 0) return;
    this.isTouched[index] = 1;
    this.touched[this.touchedCount++] = index;
  }

  private cellsOf(object: ObjectRef): ObjectCells {
    const cells = this.dictionary.findObject(object);
    if (!cells) throw new Outgrown(object);
    return cells;
  }
}
