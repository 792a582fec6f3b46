import type { Class, Field } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { compareValues } from '../../language/values/compare.ts';
import type { Change, StateView } from './state.ts';

/** A state seen with some facts replaced. */
export class AlteredView implements StateView {
  private readonly base: StateView;
  private readonly cells = new Map<ObjectRef, Map<Field, Value>>();
  private readonly existence = new Map<ObjectRef, boolean>();

  constructor(base: StateView) {
    this.base = base;
  }

  get orderWatch(): StateView['orderWatch'] {
    return this.base.orderWatch;
  }

  /** The state as it would be after the changes. */
  static after(base: StateView, changes: readonly Change[]): AlteredView {
    const view = new AlteredView(base);
    for (const change of changes.toReversed()) view.fix(change, change.after);
    return view;
  }

  /** The first value given for a fact stands. */
  protected fix({ object, field }: Change, value: Value): void {
    if (!field) {
      if (!this.existence.has(object)) this.existence.set(object, value === true);
      return;
    }
    let cells = this.cells.get(object);
    if (!cells) this.cells.set(object, (cells = new Map<Field, Value>()));
    if (!cells.has(field)) cells.set(field, value);
  }

  /** Called before each look, for a view whose base moves on. */
  protected refresh?(): void;

  exists(object: ObjectRef): boolean {
    this.refresh?.();
    return this.existence.get(object) ?? this.base.exists(object);
  }

  read(object: ObjectRef, field: Field): Value {
    this.refresh?.();
    if (this.existence.get(object) === false) return field.empty;
    const value = this.cells.get(object)?.get(field);
    return value === undefined ? this.base.read(object, field) : value;
  }

  instances(ofClass: Class): readonly ObjectRef[] {
    this.refresh?.();
    if (this.existence.size === 0) return this.base.instances(ofClass);
    const kept = this.base.instances(ofClass).filter((object) => !this.existence.has(object));
    return [...kept, ...this.added().filter((object) => object.class.ancestors.has(ofClass))].sort(compareValues);
  }

  find(name: string): ObjectRef | undefined {
    this.refresh?.();
    const found = this.base.find(name);
    return found && this.exists(found) ? found : this.added().find((object) => object.name === name);
  }

  private added(): ObjectRef[] {
    return [...this.existence].flatMap(([object, exists]) => (exists ? [object] : []));
  }
}
