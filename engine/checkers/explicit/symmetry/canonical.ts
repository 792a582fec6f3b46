// Replaces each successor by the one renaming of it that stands for its class.
import { objectsIn } from '../../../execution/runtime/references.ts';
import type { Candidate } from '../../../execution/steps/candidates.ts';
import { holdsObjects } from '../../../language/model/type-parts.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import type { Packing } from '../data/record.ts';
import type { Batch } from '../packed/batch.ts';
import { type Cell, type Dictionary, Outgrown } from '../packed/dictionary.ts';
import { PackedState } from '../packed/packed-state.ts';
import { hashWords } from '../packed/visited.ts';
import { MovingSet } from './moving-set.ts';
import { type Shape, Shapes } from './shapes.ts';
import { Twins } from './twins.ts';

interface MovingCell {
  readonly cell: Cell;
  /** The vertex of its object, or -1 where that is fixed. */
  readonly owner: number;
  /** Its place among the cells of its object. */
  readonly place: number;
  /** By code. Each knows the codes of its renamings. */
  readonly shapes: Shape<number>[];
  /** The cells in this place of all objects of its group; or itself alone. */
  readonly column: readonly Cell[];
}

/** Up to this many, calling the built-in sort costs more than its better method saves. */
const mostSortedByInsertion = 32;

export class Canonical {
  private readonly dictionary: Dictionary;
  private readonly state: PackedState;
  private readonly shapes: Shapes;
  private readonly cellsOf: Cell[][];
  private readonly allCells: MovingCell[] = [];
  private readonly sets: MovingSet[] = [];
  /** Those that can tell objects apart, chosen when a state had `bitCount` bits. */
  private cells: MovingCell[] = [];
  private bitCount = -1;
  /** For each group: its vertices, and the names that they take, in the order of their colours. */
  private readonly groups: { readonly members: number[]; names: number[] }[];
  private readonly twins: Twins;
  /** For each successor of a state, an earlier one of the same class, or itself. */
  private readonly models: number[] = [];

  constructor(
    dictionary: Dictionary,
    width: number,
    members: readonly ObjectRef[][],
    candidates: readonly Candidate[],
    packing: Packing,
  ) {
    this.dictionary = dictionary;
    this.state = new PackedState(dictionary, width);
    this.shapes = new Shapes(members, packing);
    const { objects, vertexOf, colouring } = this.shapes;
    this.cellsOf = objects.map((object) => dictionary.cellsOf(object));
    const add = (cell: Cell, owner: number, place: number, column: readonly Cell[]): unknown =>
      cell.members
        ? this.sets.push(new MovingSet(this.shapes, cell, owner, place))
        : this.allCells.push({ cell, owner, place, shapes: [], column });
    let owner = 0;
    for (const group of members) {
      const rows = this.cellsOf.slice(owner, owner + group.length);
      const columns = rows[0].map((_, place) => rows.map((row) => row[place]));
      for (const row of rows) {
        row.forEach((cell, place) => add(cell, owner, place, columns[place]));
        owner++;
      }
    }
    for (const cell of dictionary.cells) {
      const holds = cell.field?.holds;
      const mayRefer = holds && (holds.kind !== 'attribute' || holdsObjects(holds.attribute.type));
      if (cell.object && mayRefer && !vertexOf.has(cell.object)) add(cell, -1, 0, [cell]);
    }
    this.twins = new Twins(candidates, vertexOf);
    this.groups = members.map((group) => ({
      members: group.map((object) => vertexOf.get(object) ?? -1),
      names: [],
    }));
    // Names are handed out in the order that the start state has, which makes it its own canonical form.
    this.paint(new Int32Array(width), 0);
    colouring.settleAll();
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
    const { dictionary, shapes, state } = this;
    const { renaming, colouring } = shapes;
    const { codes } = state;
    this.paint(words, at);
    colouring.settleAll();
    let moves = false;
    for (const { members, names } of this.groups) {
      const order = this.inOrder(members);
      for (let rank = 0; rank < order.length; rank++) {
        renaming[order[rank]] = names[rank];
        moves ||= order[rank] !== names[rank];
      }
    }
    if (!moves) return;
    for (const moving of this.cells) {
      const { cell, owner, place } = moving;
      const shape = moving.shapes[codes[cell.index]];
      const name = owner < 0 ? owner : renaming[owner];
      if (name === owner && shape.isFixed) continue;
      const target = owner < 0 ? cell : this.cellsOf[name][place];
      dictionary.flip(words, at, target, this.renamedCode(shape, name, target) ^ codes[target.index]);
    }
    for (const set of this.sets) {
      const name = set.owner < 0 ? set.owner : renaming[set.owner];
      set.moveTo(name < 0 ? set.cell : this.cellsOf[name][set.place], name, dictionary, state, words, at);
    }
    if (dictionary.cellAtBit.length > 32 * width) throw new Outgrown();
  }

  private renamedCode(shape: Shape<number>, name: number, target: Cell): number {
    const { shapes } = this;
    const key = shapes.keyOf(shape, name);
    let code = shape.renamed.get(key);
    if (code === undefined)
      shapes.remember(shape, key, (code = this.dictionary.codeOf(target, shapes.rename(shape.value))));
    return code;
  }

  /** Loads a state as a graph. */
  private paint(words: Int32Array, at: number): void {
    const { shapes, state } = this;
    state.load(words, at);
    if (this.bitCount !== this.dictionary.cellAtBit.length) this.chooseCells();
    shapes.colouring.clear();
    shapes.isReferenced.fill(0);
    for (const { cell, owner, column, shapes: byCode } of this.cells) {
      const code = state.codes[cell.index];
      // Hashes count from the column's first value, so colours are the same whether or not a column that never varied is looked at.
      shapes.paint((byCode[code] ??= shapes.of(cell, owner, cell.values[code], column[0].values[0])), owner);
    }
    for (const set of this.sets) set.paint(state);
  }

  /** A column that has only ever held one value, free of movable objects, is the same under any renaming. */
  private chooseCells(): void {
    const verdicts = new Map<readonly Cell[], boolean>();
    const varies = (column: readonly Cell[]): boolean => {
      const [value] = column[0].values;
      return (
        objectsIn(value).some((object) => this.shapes.vertexOf.has(object)) ||
        column.some(({ values }) => values.length > 1 || !this.dictionary.areSame(values[0], value))
      );
    };
    for (const { column } of this.allCells) if (!verdicts.has(column)) verdicts.set(column, varies(column));
    this.cells = this.allCells.filter(({ column }) => verdicts.get(column));
    this.bitCount = this.dictionary.cellAtBit.length;
  }

  /** Those that exist come first, and so take the lowest names. */
  private inOrder(members: readonly number[]): number[] {
    const { colours } = this.shapes.colouring;
    const { codes } = this.state;
    const order: number[] = [];
    const absent: number[] = [];
    for (const vertex of members) {
      const existence = this.cellsOf[vertex][0];
      (existence.values[codes[existence.index]] === true ? order : absent).push(vertex);
    }
    if (order.length > mostSortedByInsertion) order.sort((a, b) => colours[a] - colours[b]);
    for (let next = 1; next < order.length; next++) {
      const vertex = order[next];
      let place = next;
      for (; place > 0 && colours[order[place - 1]] > colours[vertex]; place--) order[place] = order[place - 1];
      order[place] = vertex;
    }
    return absent.length === 0 ? order : order.concat(absent);
  }

  /** Whether swapping two objects leaves the painted state as it is. It may miss some that do. */
  private areTwins(a: number, b: number): boolean {
    const { cellsOf, state } = this;
    const { colouring, isReferenced } = this.shapes;
    if (colouring.colours[a] !== colouring.colours[b] || isReferenced[a] || isReferenced[b]) return false;
    return cellsOf[a].every((cell, place) => this.dictionary.areSame(state.get(cell), state.get(cellsOf[b][place])));
  }
}
