import type { Class, Field, Model } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { compareValues } from '../../language/values/compare.ts';
import { spend } from './budget.ts';
import { Journal, PastView } from './journal.ts';
import type { Change, State, StateView } from './state.ts';

/** A state held as plain objects, for scripts and animation. It starts empty. */
export class Snapshot implements State {
  readonly model: Model;
  private readonly cells = new Map<ObjectRef, Map<Field, Value>>();
  private readonly byName = new Map<string, ObjectRef>();
  private readonly byClass = new Map<Class, Set<ObjectRef>>();
  private readonly sortedInstances = new Map<Class, readonly ObjectRef[]>();
  private readonly journal = new Journal();

  constructor(model: Model) {
    this.model = model;
  }

  /** Sorted by name. */
  objects(): ObjectRef[] {
    return [...this.cells.keys()].sort(compareValues);
  }

  /** The copy has no past: marks of this snapshot mean nothing to it. */
  clone(): Snapshot {
    const copy = new Snapshot(this.model);
    for (const [object, cells] of this.cells) {
      copy.setExists(object, true);
      copy.cells.set(object, new Map(cells));
    }
    return copy;
  }

  exists(object: ObjectRef): boolean {
    return this.cells.has(object);
  }

  read(object: ObjectRef, field: Field): Value {
    const value = this.cells.get(object)?.get(field);
    return value === undefined ? field.empty : value;
  }

  instances(ofClass: Class): readonly ObjectRef[] {
    let instances = this.sortedInstances.get(ofClass);
    if (!instances) {
      instances = ofClass.descendants.flatMap((each) => [...(this.byClass.get(each) ?? [])]).sort(compareValues);
      this.sortedInstances.set(ofClass, instances);
      spend(instances.length);
    }
    return instances;
  }

  find(name: string): ObjectRef | undefined {
    return this.byName.get(name);
  }

  write(object: ObjectRef, field: Field, value: Value): void {
    const cells = this.cells.get(object);
    if (!cells) throw new Error(`Cannot write ${field.key} of ${object.name}, which does not exist.`);
    const before = this.read(object, field);
    if (before === value) return;
    cells.set(field, value);
    this.journal.add({ object, field, before, after: value });
  }

  add(object: ObjectRef): void {
    if (this.byName.has(object.name)) throw new Error(`Cannot add a second object named ${object.name}.`);
    this.setExists(object, true);
    this.journal.add({ object, before: false, after: true });
  }

  remove(object: ObjectRef): void {
    for (const field of object.class.fields) this.write(object, field, field.empty);
    this.setExists(object, false);
    this.journal.add({ object, before: true, after: false });
  }

  mark(): number {
    return this.journal.mark();
  }

  rollback(mark: number): void {
    for (const { object, field, before } of this.journal.takeSince(mark).reverse()) {
      if (field) this.cells.get(object)?.set(field, before);
      else this.setExists(object, before === true);
    }
  }

  past(mark: number): StateView {
    return new PastView(this, this.journal, mark);
  }

  changesSince(mark: number): Change[] {
    return this.journal.since(mark);
  }

  /** Frees the memory that going back beyond a mark would need. Earlier marks are no longer valid. */
  forgetBefore(mark: number): void {
    this.journal.forgetBefore(mark);
  }

  private setExists(object: ObjectRef, exists: boolean): void {
    const peers = this.byClass.get(object.class) ?? new Set();
    this.byClass.set(object.class, peers);
    for (const ancestor of object.class.ancestors) this.sortedInstances.delete(ancestor);
    if (exists) {
      this.cells.set(object, new Map());
      this.byName.set(object.name, object);
      peers.add(object);
    } else {
      this.cells.delete(object);
      this.byName.delete(object.name);
      peers.delete(object);
    }
  }
}
