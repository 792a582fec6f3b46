// Gives each value that a cell takes a small code, and each bit of a code a place in the packed state. Codes and
// places never change, and code 0 is the start state's value. So a stored state stays valid as the dictionary grows,
// a cell that never changes takes no room, and nothing need be known about a model's values in advance.
import { cached } from '../../../execution/runtime/cached.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Class, Field } from '../../../language/model/model.ts';
import { holdsReals } from '../../../language/model/type-parts.ts';
import { type ObjectRef, objectRef, partsOf, type Value } from '../../../language/model/value.ts';
import { compareValues, equalValues, identicalValues } from '../../../language/values/compare.ts';
import { damagedGraph, decodeValue, encodeValue, storedClass } from '../data/encoding.ts';
import type { DictionaryEntry, EncodedValue } from '../data/record.ts';
import { Members, mostMembers, toggled } from './members.ts';
import { hashValue } from './value-hash.ts';

/** A field of an object, an object's existence (no field), or with neither a counter or a part of a split Set. */
export interface Cell {
  readonly index: number;
  readonly object?: ObjectRef;
  readonly field?: Field;
  /** As `DictionaryEntry.field`. */
  readonly key: string;
  /** By code. */
  readonly values: Value[];
  /** The place in the packed state of each bit of a code, lowest first. */
  bits: readonly number[];
  codeByHash?: Map<number, number>;
  /** It holds no Reals, so its equal values are identical. */
  readonly isPlain: boolean;
  /** Of a Set that is split. */
  members?: Members;
  /** Of a member or a roster: the cell of its Set. */
  readonly whole?: Cell;
  /** Of a member. */
  readonly item?: Value;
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

const fieldMayHoldReals = cached(({ holds }: Field) => holds.kind !== 'attribute' || holdsReals(holds.attribute.type));

const recentSize = 256;
const noBits: readonly number[] = [];
const emptySet: Value = { kind: 'Set', items: [] };

export interface DictionaryOptions {
  /** Whether 0 and 0.0 share a code. */
  readonly mergesNumbers?: boolean;
  /** The Sets that get a bit for each member. */
  readonly splitFields?: ReadonlySet<Field>;
}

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
  /** Called when a cell that has had one value gets a second, and when a roster gets a `member`. */
  onFirstChange: (cell: Cell, member?: Cell) => void = () => {};
  membersLeft = mostMembers.inAll;
  /** Whether two values share a code. */
  readonly areSame: (a: Value, b: Value) => boolean;
  private readonly splitFields?: ReadonlySet<Field>;
  /** The cell and the code of each entry, in turn. */
  private readonly log: number[] = [];
  /** By the low bits of an object's serial. Every read passes through here, and a `Map` takes three times as long. */
  private readonly recent = new Array<ObjectCells | undefined>(recentSize).fill(undefined);
  private readonly instancesByClass = new Map<Class, ObjectRef[]>();
  private readonly objectsByName = new Map<string, ObjectRef[]>();

  constructor(start: Snapshot, counters: readonly string[], { mergesNumbers, splitFields }: DictionaryOptions = {}) {
    this.splitFields = splitFields;
    this.start = start;
    this.areSame = mergesNumbers ? equalValues : identicalValues;
    for (const key of counters) this.counters.set(key, this.addCell(key, 0));
    for (const object of start.objects()) this.addObject(object);
  }

  get entryCount(): number {
    return this.log.length / 2;
  }

  /** As many as there can be before an object is added. */
  get mostCells(): number {
    return this.cells.length + Math.max(0, this.membersLeft);
  }

  addObject(object: ObjectRef): ObjectCells {
    let cells = this.objects.get(object);
    if (cells) return cells;
    const existence = this.addCell('', this.start.exists(object), object);
    const fields = new Array<Cell>(object.class.fields.reduce((count, { id }) => Math.max(count, id + 1), 0));
    for (const field of object.class.fields) {
      fields[field.id] = this.addCell(field.key, this.start.read(object, field), object, field);
      if (this.splitFields?.has(field)) this.membersOf(fields[field.id]);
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
    const areSame = cell.isPlain ? equalValues : this.areSame;
    if (!codeByHash) return areSame(values[0], value) ? 0 : -1;
    for (let hash = smallHash(value); ; hash++) {
      const code = codeByHash.get(hash);
      if (code === undefined) return -1;
      if (values[code] === value || areSame(values[code], value)) return code;
    }
  }

  codeOf(cell: Cell, value: Value): number {
    const code = this.findCode(cell, value);
    if (code >= 0) return code;
    if (this.isFollower) throw new Outgrown();
    return this.addValue(cell, value);
  }

  /** The member for an item, which is made if there is room for it. */
  memberFor(cell: Cell, item: Value): Cell | undefined {
    const members = this.membersOf(cell);
    const member = members.find(item);
    if (member || this.membersLeft <= 0 || members.items.length >= mostMembers.inOneSet) return member;
    if (this.isFollower) throw new Outgrown();
    return this.addMember(cell, item);
  }

  /** Flips the bits that stand for a value of a cell. Says whether it could, which it always can if it `mayGrow`. */
  encode(words: Int32Array, at: number, cell: Cell, value: Value, mayGrow: boolean): boolean {
    let own = value;
    if (cell.members && value !== null) {
      const first = partsOf(cell.values[0]);
      const others: Value[] = [];
      for (const item of toggled(first, partsOf(value))) {
        const member = mayGrow ? this.memberFor(cell, item) : cell.members.find(item);
        if (member) this.flip(words, at, member, 1);
        else others.push(item);
      }
      own = others.length > 0 ? { kind: 'Set', items: toggled(first, others) } : (cell.values[0] ?? emptySet);
    }
    const code = mayGrow ? this.codeOf(cell, own) : this.findCode(cell, own);
    if (code > 0) this.flip(words, at, cell, code);
    return code >= 0;
  }

  /** Flips the bits that a cell and its members have, given the code of each. */
  flipAll(words: Int32Array, at: number, cell: Cell, codes: Int32Array): void {
    this.flip(words, at, cell, codes[cell.index]);
    for (const member of cell.members?.cells ?? []) this.flip(words, at, member, codes[member.index]);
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
      const cell = this.cells[this.log[at]];
      const { object, key } = cell.whole ?? cell;
      const value: EncodedValue = cell.whole
        ? ['member', encodeValue(cell.item ?? null)]
        : encodeValue(cell.values[this.log[at + 1]]);
      entries.push({ object: object?.name ?? '', class: object?.class.name ?? '', field: key, value });
    }
    return entries;
  }

  addEntries(entries: readonly DictionaryEntry[]): void {
    const { model } = this.start;
    for (const entry of entries) {
      const [cell, { value }] = [this.cellOf(entry), entry];
      if (typeof value !== 'object' || value?.[0] !== 'member') this.addValue(cell, decodeValue(model, value));
      else if (cell.field?.holds.kind === 'attribute') this.addMember(cell, decodeValue(model, value[1] ?? null));
      else throw damagedGraph(`${JSON.stringify(entry.field)} has no members`);
    }
  }

  private membersOf(cell: Cell): Members {
    return (cell.members ??= new Members(this.addCell('', null, undefined, undefined, cell)));
  }

  private addMember(cell: Cell, item: Value): Cell {
    const members = this.membersOf(cell);
    const member = this.addCell('', false, undefined, undefined, cell, item);
    members.add(item, member);
    this.membersLeft--;
    this.addValue(member, true);
    this.onFirstChange(members.roster, member);
    return member;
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

  private addCell(key: string, first: Value, object?: ObjectRef, field?: Field, whole?: Cell, item?: Value): Cell {
    const cell: Cell = {
      index: this.cells.length,
      object,
      field,
      key,
      values: [first],
      bits: noBits,
      codeByHash: undefined,
      isPlain: field !== undefined && !fieldMayHoldReals(field),
      members: undefined,
      whole,
      item,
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
      cell.bits = [...cell.bits, this.cellAtBit.length];
      this.cellAtBit.push(cell.index);
      this.weightAtBit.push(code);
    }
    if (code === 1) this.onFirstChange(cell);
    return code;
  }
}
