// A split Set under renaming. It is painted and renamed item by item, so that no whole value need be made.
import { ValueSet } from '../../../language/library/value-set.ts';
import { type Collection, partsOf, type Value } from '../../../language/model/value.ts';
import type { Cell, Dictionary } from '../packed/dictionary.ts';
import type { PackedState } from '../packed/packed-state.ts';
import type { Shape, Shapes } from './shapes.ts';

export class MovingSet {
  readonly cell: Cell;
  /** The vertex of its object, or -1 where that is fixed. */
  readonly owner: number;
  /** Its place among the cells of its object. */
  readonly place: number;

  private readonly shapes: Shapes;
  /** Each is of a Set of one item, and knows the member that the item becomes. */
  private readonly byItem: Shape<Cell>[] = [];
  private readonly items = new ValueSet();
  /** In the order of the members, while there are as many as there were. */
  private byMember: Shape<Cell>[] = [];
  private readonly undefinedShape: Shape<Cell>;
  /** The first `count` are the items in the painted state. */
  private readonly present: Shape<Cell>[] = [];
  private readonly targets: Cell[] = [];
  private count = 0;

  constructor(shapes: Shapes, cell: Cell, owner: number, place: number) {
    this.shapes = shapes;
    this.cell = cell;
    this.owner = owner;
    this.place = place;
    this.undefinedShape = shapes.of(cell, owner, null);
  }

  paint(state: PackedState): void {
    const { cell, shapes, owner, present } = this;
    const { codes } = state;
    const own = cell.values[codes[cell.index]] as Collection | null;
    let count = 0;
    if (own === null) shapes.paint(this.undefinedShape, owner);
    else if (own.items.length > 0) for (const item of partsOf(state.get(cell))) present[count++] = this.shapeOf(item);
    else if (cell.members) {
      const { cells, items } = cell.members;
      if (this.byMember.length !== items.length) this.byMember = items.map((item) => this.shapeOf(item));
      for (let place = 0; place < cells.length; place++)
        if (codes[cells[place].index] !== 0) present[count++] = this.byMember[place];
    }
    for (let index = 0; index < count; index++) shapes.paint(present[index], owner);
    this.count = count;
  }

  /** Puts the renamed value in place of that of `target`, which is the same cell of the vertex `name`. */
  moveTo(target: Cell, name: number, dictionary: Dictionary, state: PackedState, words: Int32Array, at: number): void {
    dictionary.flipAll(words, at, target, state.codes);
    const own = this.cell.values[state.codes[this.cell.index]] as Collection | null;
    if (
      own?.items.length === 0 &&
      partsOf(target.values[0]).length === 0 &&
      this.findTargets(target, name, dictionary)
    ) {
      if (target.values[0] === null) dictionary.flip(words, at, target, dictionary.codeOf(target, own));
      for (let index = 0; index < this.count; index++) dictionary.flip(words, at, this.targets[index], 1);
    } else dictionary.encode(words, at, target, this.shapes.rename(state.get(this.cell)), true);
  }

  /** Says whether each renamed item has a member. */
  private findTargets(target: Cell, name: number, dictionary: Dictionary): boolean {
    const { shapes } = this;
    for (let index = 0; index < this.count; index++) {
      const shape = this.present[index];
      const key = shapes.keyOf(shape, name);
      let member = shape.renamed.get(key);
      if (!member) {
        member = dictionary.memberFor(target, shapes.rename(partsOf(shape.value)[0]));
        if (!member) return false;
        shapes.remember(shape, key, member);
      }
      this.targets[index] = member;
    }
    return true;
  }

  private shapeOf(item: Value): Shape<Cell> {
    return (this.byItem[this.items.numberOf(item)] ??= this.shapes.of(this.cell, this.owner, {
      kind: 'Set',
      items: [item],
    }));
  }
}
