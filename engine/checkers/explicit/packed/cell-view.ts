// A state as the runtime reads it, over cells.
import type { OrderWatch, Sieve, StateView } from '../../../execution/runtime/state.ts';
import type { Class, Field } from '../../../language/model/model.ts';
import { type Collection, type ObjectRef, partsOf, type Value } from '../../../language/model/value.ts';
import { collectionOf, includes } from '../../../language/values/collection.ts';
import type { Cell, Dictionary } from './dictionary.ts';
import { type Members, toggled } from './members.ts';

export abstract class CellView implements StateView {
  orderWatch?: OrderWatch;
  protected readonly dictionary: Dictionary;

  constructor(dictionary: Dictionary) {
    this.dictionary = dictionary;
  }

  /** What a cell itself holds, without its members. */
  protected abstract own(cell: Cell): Value;

  /** A Set that was written as a whole has no use for its members. */
  protected abstract isWritten(cell: Cell): boolean;

  get(cell: Cell): Value {
    return cell.members === undefined || this.isWritten(cell) ? this.own(cell) : this.joined(cell, cell.members);
  }

  includes(object: ObjectRef, field: Field, item: Value): boolean | undefined {
    const cell = this.splitCell(object, field);
    if (!cell?.members) return undefined;
    const own = this.own(cell) as Collection | null;
    return own === null
      ? undefined
      : includes(own, item) !== (this.own(cell.members.find(item) ?? cell.members.roster) === true);
  }

  sifted(object: ObjectRef, field: Field, sieve: Sieve): Value {
    const cell = this.splitCell(object, field);
    const own = cell && this.own(cell);
    if (!cell?.members || !own || partsOf(own).length > 0) return this.read(object, field);
    const { roster, items, cells } = cell.members;
    const kept: Value[] = [];
    this.own(roster);
    for (let place = 0; place < items.length; place++) {
      const verdict = sieve(items[place]);
      if (verdict === 'drop' || this.own(cells[place]) !== true) continue;
      kept.push(items[place]);
      if (verdict === 'last') break;
    }
    return { kind: 'Set', items: kept };
  }

  /** As `read`, but a split Set has all its members, so that none of their bits is read. */
  readWidened(object: ObjectRef, field: Field): Value {
    const cell = this.splitCell(object, field);
    if (!cell?.members) return this.read(object, field);
    const own = this.own(cell);
    this.own(cell.members.roster);
    return own === null ? null : collectionOf('Set', [...partsOf(own), ...cell.members.items]);
  }

  /** The cell of a Set whose members count. */
  protected splitCell(object: ObjectRef, field: Field): Cell | undefined {
    const cell = this.dictionary.findObject(object)?.fields[field.id];
    return cell?.members && !this.isWritten(cell) ? cell : undefined;
  }

  private joined(cell: Cell, { roster, items, cells }: Members): Value {
    const own = this.own(cell);
    const changed: Value[] = [];
    this.own(roster);
    for (let place = 0; place < items.length; place++) if (this.own(cells[place]) === true) changed.push(items[place]);
    return changed.length === 0 ? own : { kind: 'Set', items: toggled(partsOf(own), changed) };
  }

  exists(object: ObjectRef): boolean {
    const cells = this.dictionary.findObject(object);
    return cells !== undefined && this.get(cells.existence) === true;
  }

  read(object: ObjectRef, field: Field): Value {
    const cells = this.dictionary.findObject(object);
    return cells === undefined ? field.empty : this.get(cells.fields[field.id]);
  }

  instances(ofClass: Class): readonly ObjectRef[] {
    return this.dictionary.instances(ofClass).filter((object) => this.exists(object));
  }

  find(name: string): ObjectRef | undefined {
    return this.dictionary.objectsNamed(name).find((object) => this.exists(object));
  }
}
