// Replaces each successor by the one renaming of it that stands for its class.
import { objectsIn } from '../../../execution/runtime/references.ts';
import { renameObjects } from '../../../execution/runtime/rename-objects.ts';
import type { Candidate } from '../../../execution/steps/candidates.ts';
import type { ObjectRef, Value } from '../../../language/model/value.ts';
import type { Batch } from '../packed/batch.ts';
import { type Cell, type Dictionary, Outgrown } from '../packed/dictionary.ts';
import { PackedState } from '../packed/packed-state.ts';
import { hashText, hashValue, mix } from '../packed/value-hash.ts';
import { hashWords } from '../packed/visited.ts';
import { Colouring } from './colouring.ts';
import { referencesIn } from './references.ts';
import { Twins } from './twins.ts';

/** A cell's value as renaming sees it. */
interface Shape {
  readonly value: Value;
  /** Of the field and the value, with the movable objects left blank. It is 0 for the column's first value, so
   * colours are the same whether or not a column that never varied is looked at. */
  readonly hash: number;
  /** The movable objects within it, and a label for each. */
  readonly vertices: readonly number[];
  readonly labels: readonly number[];
  /** Codes of the renamed value, by the new names of the owner and of `vertices`. */
  readonly renamed: Map<number, number>;
}

interface MovingCell {
  readonly cell: Cell;
  /** The vertex of its object, or -1 where that is fixed. */
  readonly owner: number;
  /** Its place among the cells of its object. */
  readonly place: number;
  readonly shapes: Shape[];
  /** The cells in this place of all objects of its group; or itself alone. */
  readonly column: readonly Cell[];
}

export class Canonical {
  private readonly dictionary: Dictionary;
  private readonly state: PackedState;
  /** The movable objects. Their places in this list are their vertices. */
  private readonly objects: ObjectRef[];
  private readonly vertexOf: Map<ObjectRef, number>;
  private readonly cellsOf: Cell[][];
  private readonly allCells: MovingCell[] = [];
  /** Those that can tell objects apart, chosen when a state had `bitCount` bits. */
  private cells: MovingCell[] = [];
  private bitCount = -1;
  /** For each group: its vertices, and the names that they take, in the order of their colours. */
  private readonly groups: { readonly members: number[]; names: number[] }[];
  private readonly colouring: Colouring;
  private readonly renaming: Int32Array;
  private readonly isReferenced: Uint8Array;
  private readonly twins: Twins;
  /** For each successor of a state, an earlier one of the same class, or itself. */
  private readonly models: number[] = [];

  constructor(
    dictionary: Dictionary,
    width: number,
    members: readonly ObjectRef[][],
    candidates: readonly Candidate[],
  ) {
    this.dictionary = dictionary;
    this.state = new PackedState(dictionary, width);
    this.objects = members.flat();
    this.vertexOf = new Map(this.objects.map((object, vertex) => [object, vertex]));
    this.cellsOf = this.objects.map((object) => dictionary.cellsOf(object));
    let owner = 0;
    for (const group of members) {
      const rows = this.cellsOf.slice(owner, owner + group.length);
      const columns = rows[0].map((_, place) => rows.map((row) => row[place]));
      for (const row of rows) {
        row.forEach((cell, place) => this.allCells.push({ cell, owner, place, shapes: [], column: columns[place] }));
        owner++;
      }
    }
    for (const cell of dictionary.cells) {
      if (cell.object && cell.field && !this.vertexOf.has(cell.object))
        this.allCells.push({ cell, owner: -1, place: 0, shapes: [], column: [cell] });
    }
    this.colouring = new Colouring(this.objects.length);
    this.renaming = new Int32Array(this.objects.length);
    this.isReferenced = new Uint8Array(this.objects.length);
    this.twins = new Twins(candidates, this.vertexOf);
    this.groups = members.map((group) => ({
      members: group.map((object) => this.vertexOf.get(object) ?? -1),
      names: [],
    }));
    // Names are handed out in the order that the start state has, which makes it its own canonical form.
    this.paint(new Int32Array(width), 0);
    this.colouring.settleAll();
    for (const group of this.groups) group.names = this.inOrder(group.members);
  }

  /** Takes the successors of one state: those of the batch from `first` on. */
  applyToSuccessors(batch: Batch, first: number, source: Int32Array, at: number): void {
    const { words, width, candidates, count } = batch;
    const { models } = this;
    const byHash = new Map<number, number>();
    this.paint(source, at);
    this.twins.regroup(this.groups, (a, b) => this.areTwins(a, b));
    for (let index = first; index < count; index++) {
      const candidate = candidates[index];
      const hasSiblings =
        (index > first && candidates[index - 1] === candidate) ||
        (index + 1 < count && candidates[index + 1] === candidate);
      let model = hasSiblings ? index : this.twins.firstLike(candidate, index);
      if (model === index) {
        const hash = hashWords(words, index * width, width) >> 2;
        const earlier = byHash.get(hash);
        if (earlier !== undefined && batch.areSame(earlier, index)) model = earlier;
        else byHash.set(hash, index);
      }
      models[index - first] = model;
    }
    for (let index = first; index < count; index++) {
      const model = models[index - first];
      if (model === index) this.apply(words, index * width, width);
      else for (let word = 0; word < width; word++) words[index * width + word] = words[model * width + word];
    }
  }

  apply(words: Int32Array, at: number, width: number): void {
    const { dictionary, renaming } = this;
    const { codes } = this.state;
    this.paint(words, at);
    this.colouring.settleAll();
    for (const { members, names } of this.groups)
      this.inOrder(members).forEach((vertex, rank) => (renaming[vertex] = names[rank]));
    for (const { cell, owner, place, shapes } of this.cells) {
      const shape = shapes[codes[cell.index]];
      const name = owner < 0 ? owner : renaming[owner];
      if (name === owner && shape.vertices.length === 0) continue;
      const target = owner < 0 ? cell : this.cellsOf[name][place];
      const code = this.renamedCode(shape, name, target);
      if (dictionary.cellAtBit.length > 32 * width) throw new Outgrown();
      dictionary.flip(words, at, target, code ^ codes[target.index]);
    }
  }

  private renamedCode(shape: Shape, name: number, target: Cell): number {
    const { objects, renaming, vertexOf } = this;
    let key = name + 1;
    for (const vertex of shape.vertices) key = key * (objects.length + 1) + renaming[vertex];
    let code = shape.renamed.get(key);
    if (code === undefined) {
      const value = renameObjects(shape.value, (object) => objects[renaming[vertexOf.get(object) ?? -1]] ?? object);
      code = this.dictionary.codeOf(target, value);
      if (key < 1 << 20) shape.renamed.set(key, code);
    }
    return code;
  }

  /** Loads a state as a graph. */
  private paint(words: Int32Array, at: number): void {
    const { colouring } = this;
    const { codes } = this.state;
    this.state.load(words, at);
    if (this.bitCount !== this.dictionary.cellAtBit.length) this.chooseCells();
    colouring.clear();
    this.isReferenced.fill(0);
    for (const moving of this.cells) {
      const { cell, owner, shapes } = moving;
      const code = codes[cell.index];
      const { hash, vertices, labels } = (shapes[code] ??= this.shapeOf(moving, cell.values[code]));
      if (owner >= 0) colouring.paint(owner, hash);
      for (let index = 0; index < vertices.length; index++) {
        this.isReferenced[vertices[index]] = 1;
        if (owner < 0 || owner === vertices[index]) colouring.paint(vertices[index], mix(labels[index], 1));
        else colouring.connect(owner, vertices[index], labels[index]);
      }
    }
  }

  /** A column that has only ever held one value, free of movable objects, is the same under any renaming. */
  private chooseCells(): void {
    const verdicts = new Map<readonly Cell[], boolean>();
    const varies = (column: readonly Cell[]): boolean => {
      const [value] = column[0].values;
      return (
        objectsIn(value).some((object) => this.vertexOf.has(object)) ||
        column.some(({ values }) => values.length > 1 || !this.dictionary.areSame(values[0], value))
      );
    };
    for (const { column } of this.allCells) if (!verdicts.has(column)) verdicts.set(column, varies(column));
    this.cells = this.allCells.filter(({ column }) => verdicts.get(column));
    this.bitCount = this.dictionary.cellAtBit.length;
  }

  private shapeOf({ cell, owner, column }: MovingCell, value: Value): Shape {
    const blank = (object: ObjectRef): number => hashText(this.vertexOf.has(object) ? object.class.name : object.name);
    const field = hashText(owner < 0 ? `${cell.object?.name}.${cell.key}` : cell.key);
    const hashOf = (each: Value): number => mix(mix(field, hashValue(each, blank)), 1);
    const references = referencesIn(value, blank).filter(({ object }) => this.vertexOf.has(object));
    return {
      value,
      hash: (hashOf(value) - hashOf(column[0].values[0])) | 0,
      vertices: references.map(({ object }) => this.vertexOf.get(object) ?? -1),
      labels: references.map(({ place }) => mix(mix(field, 5), place)),
      renamed: new Map(),
    };
  }

  /** Those that exist come first, and so take the lowest names. */
  private inOrder(members: readonly number[]): number[] {
    const { colours } = this.colouring;
    const { codes } = this.state;
    const exists = (vertex: number): boolean => {
      const [existence] = this.cellsOf[vertex];
      return existence.values[codes[existence.index]] === true;
    };
    const present = members.filter(exists).sort((a, b) => colours[a] - colours[b]);
    return present.length === members.length ? present : [...present, ...members.filter((vertex) => !exists(vertex))];
  }

  /** Whether swapping two objects leaves the painted state as it is. It may miss some that do. */
  private areTwins(a: number, b: number): boolean {
    const { colouring, isReferenced, cellsOf } = this;
    if (colouring.colours[a] !== colouring.colours[b] || isReferenced[a] || isReferenced[b]) return false;
    const valueIn = ({ values, index }: Cell): Value => values[this.state.codes[index]];
    return cellsOf[a].every((cell, place) => this.dictionary.areSame(valueIn(cell), valueIn(cellsOf[b][place])));
  }
}
