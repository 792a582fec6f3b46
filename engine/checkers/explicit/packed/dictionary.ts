// Gives each value that a cell takes a small code, and each bit of a code a place in the packed state. Codes and
// places never change, and code 0 is the start state's value. So a stored state stays valid as the dictionary grows,
// a cell that never changes takes no room, and nothing need be known about a model's values in advance.
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Class, Field } from '../../../language/model/model.ts';
import { type ObjectRef, objectRef, type Value } from '../../../language/model/value.ts';
import { compareValues, equalValues, identicalValues } from '../../../language/values/compare.ts';
import { damagedGraph, decodeValue, encodeValue, storedClass } from '../data/encoding.ts';
import type { DictionaryEntry } from '../data/record.ts';
import { hashValue } from './value-hash.ts';

/** A field of an object, an object's existence (no field), or a counter (neither). */
export interface Cell {
  readonly index: number;
  readonly object?: ObjectRef;
  readonly field?: Field;
  /** As `DictionaryEntry.field`. */
  readonly key: string;
  /** By code. */
  readonly values: Value[];
  /** The place in the packed state of each bit of a code, lowest first. */
  readonly bits: number[];
  codeByHash?: Map<number, number>;
}

export interface ObjectCells {
  readonly object: ObjectRef;
  readonly existence: Cell;
  /** By `Field.id`. */
  readonly fields: readonly Cell[];
}

/** Work met an object or a value for which there is no room yet. It is tried again once there is. */
export class Outgrown extends Error {
  readonly object?: ObjectRef;

  constructor(object?: ObjectRef) {
    super('The packed state has no room for a new value or object.');
    this.object = object;
  }
}

/** Keeps map keys within the small integers of every V8 build. */
const smallHash = (value: Value): number => hashValue(value) & 0x3fffffff;

const recentSize = 256;

export class Dictionary {
  readonly start: Snapshot;
  readonly cells: Cell[] = [];
  /** Every object that a state may hold. */
  readonly objects = new Map<ObjectRef, ObjectCells>();
  readonly counters = new Map<string, Cell>();
  /** For each place in the packed state: its cell, and its weight in that cell's code. */
  readonly cellAtBit: number[] = [];
  readonly weightAtBit: number[] = [];
  /** Only the main thread adds values; a worker's copy follows it. */
  isFollower = false;
  /** Called when a cell that has had one value gets a second. */
  onFirstChange: (cell: Cell) => void = () => {};
  /** Whether two values share a code. */
  readonly areSame: (a: Value, b: Value) => boolean;
  /** The cell and the code of each entry, in turn. */
  private readonly log: number[] = [];
  /** By the low bits of an object's serial. Every read passes through here, and a `Map` takes three times as long. */
  private readonly recent = new Array<ObjectCells | undefined>(recentSize).fill(undefined);
  private readonly instancesByClass = new Map<Class, ObjectRef[]>();
  private readonly objectsByName = new Map<string, ObjectRef[]>();

  constructor(start: Snapshot, counters: readonly string[], mergesNumbers = false) {
    this.start = start;
    this.areSame = mergesNumbers ? equalValues : identicalValues;
    for (const key of counters) this.counters.set(key, this.addCell(key, 0));
    for (const object of [...start.objects()].sort(compareValues)) this.addObject(object);
  }

  get entryCount(): number {
    return this.log.length / 2;
  }

  addObject(object: ObjectRef): ObjectCells {
    let cells = this.objects.get(object);
    if (cells) return cells;
    const existence = this.addCell('', this.start.exists(object), object);
    const fields: Cell[] = [];
    for (const field of object.class.fields) {
      fields[field.id] = this.addCell(field.key, this.start.read(object, field), object, field);
    }
    this.objects.set(object, (cells = { object, existence, fields }));
    this.objectsByName.set(object.name, [...this.objectsNamed(object.name), object]);
    this.instancesByClass.clear();
    return cells;
  }

  findObject(object: ObjectRef): ObjectCells | undefined {
    const place = object.serial & (recentSize - 1);
    const cells = this.recent[place];
    return cells !== undefined && cells.object === object ? cells : (this.recent[place] = this.objects.get(object));
  }

  /** Its existence, then its fields. */
  cellsOf(object: ObjectRef): Cell[] {
    const { existence, fields } = this.addObject(object);
    return [existence, ...object.class.fields.map(({ id }) => fields[id])];
  }

  objectsNamed(name: string): readonly ObjectRef[] {
    return this.objectsByName.get(name) ?? [];
  }

  /** All that may exist, in the order of a Set. */
  instances(ofClass: Class): readonly ObjectRef[] {
    let found = this.instancesByClass.get(ofClass);
    if (!found) {
      found = [...this.objects.keys()].filter((object) => object.class.ancestors.has(ofClass)).sort(compareValues);
      this.instancesByClass.set(ofClass, found);
    }
    return found;
  }

  /** -1 if the cell has not had the value. */
  findCode(cell: Cell, value: Value): number {
    const { values, codeByHash } = cell;
    if (!codeByHash) return this.areSame(values[0], value) ? 0 : -1;
    for (let hash = smallHash(value); ; hash++) {
      const code = codeByHash.get(hash);
      if (code === undefined) return -1;
      if (values[code] === value || this.areSame(values[code], value)) return code;
    }
  }

  codeOf(cell: Cell, value: Value): number {
    const code = this.findCode(cell, value);
    if (code >= 0) return code;
    if (this.isFollower) throw new Outgrown();
    return this.addValue(cell, value);
  }

  /** Flips the places of those bits of a cell's code that are set in `bits`. */
  flip(words: Int32Array, at: number, cell: Cell, bits: number): void {
    for (let rest = bits; rest !== 0; rest &= rest - 1) {
      const place = cell.bits[31 - Math.clz32(rest & -rest)];
      words[at + (place >> 5)] ^= 1 << place;
    }
  }

  entriesFrom(first: number): DictionaryEntry[] {
    const entries: DictionaryEntry[] = [];
    for (let at = 2 * first; at < this.log.length; at += 2) {
      const { object, key, values } = this.cells[this.log[at]];
      const value = encodeValue(values[this.log[at + 1]]);
      entries.push({ object: object?.name ?? '', class: object?.class.name ?? '', field: key, value });
    }
    return entries;
  }

  addEntries(entries: readonly DictionaryEntry[]): void {
    for (const entry of entries) this.addValue(this.cellOf(entry), decodeValue(this.start.model, entry.value));
  }

  private cellOf(entry: DictionaryEntry): Cell {
    let cell = this.counters.get(entry.field);
    if (entry.class) {
      const owner = storedClass(this.start.model, entry.class);
      const { existence, fields } = this.addObject(objectRef(owner, entry.object));
      const field = owner.fields.find(({ key }) => key === entry.field);
      cell = entry.field ? field && fields[field.id] : existence;
    }
    if (!cell) throw damagedGraph(`there is no field ${JSON.stringify(entry.field)}`);
    return cell;
  }

  private addCell(key: string, first: Value, object?: ObjectRef, field?: Field): Cell {
    const cell: Cell = {
      index: this.cells.length,
      object,
      field,
      key,
      values: [first],
      bits: [],
      codeByHash: undefined,
    };
    this.cells.push(cell);
    return cell;
  }

  private addValue(cell: Cell, value: Value): number {
    const code = cell.values.length;
    const codeByHash = (cell.codeByHash ??= new Map([[smallHash(cell.values[0]), 0]]));
    let hash = smallHash(value);
    while (codeByHash.has(hash)) hash++;
    codeByHash.set(hash, code);
    cell.values.push(value);
    this.log.push(cell.index, code);
    if ((code & (code - 1)) === 0) {
      cell.bits.push(this.cellAtBit.length);
      this.cellAtBit.push(cell.index);
      this.weightAtBit.push(code);
    }
    if (code === 1) this.onFirstChange(cell);
    return code;
  }
}
