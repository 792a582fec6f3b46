// All that evaluation knows of a state. Snapshots and the search's packed states both provide it, so links, calls
// and contracts are written once. An outcome depends on the state only through these methods: the search notes what
// was read, and reuses the outcome wherever those values recur.
import type { Class, Field } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import type { Range } from '../../language/syntax/source.ts';

/** Hears of a fault in the body of a quantifier over objects. */
export type OrderWatch = (quantifier: Range, fault: unknown) => void;

/** Says whether an item of a Set is of no interest, or may be, or is the last of interest if the Set has it. */
export type Sieve = (item: Value) => 'drop' | 'keep' | 'last';

export interface StateView {
  /** Where it is set, such a quantifier evaluates its body for every object, also once it is decided. */
  readonly orderWatch?: OrderWatch;
  exists(object: ObjectRef): boolean;
  /** `field.empty` if the object does not exist. The field is one of `object.class.fields`. */
  read(object: ObjectRef, field: Field): Value;
  /** The instances of a class and of its descendants, in the order of a Set. */
  instances(ofClass: Class): readonly ObjectRef[];
  find(name: string): ObjectRef | undefined;
  /** Whether a Set has an item, where the state can tell without reading all of it. */
  includes?(object: ObjectRef, field: Field, item: Value): boolean | undefined;
  /** As `read`, but it may leave out the items that are of no interest. The sieve may see items that the Set lacks. */
  sifted?(object: ObjectRef, field: Field, sieve: Sieve): Value;
}

/** One write. Without a field it is a creation or a removal, and the values say whether the object exists. */
export interface Change {
  readonly object: ObjectRef;
  readonly field?: Field;
  readonly before: Value;
  readonly after: Value;
}

export interface State extends StateView {
  write(object: ObjectRef, field: Field, value: Value): void;
  /** Puts an item into a Set or takes it out, if the state can without reading all of it. Says whether it could. */
  setMember?(object: ObjectRef, field: Field, item: Value, isIn: boolean): boolean;
  /** Makes the object exist, with every field empty. */
  add(object: ObjectRef): void;
  /** Empties the object's fields and ends it. Links and references to it are the caller's to remove. */
  remove(object: ObjectRef): void;
  /** Names the present moment. A mark costs nothing, and needs no release. */
  mark(): number;
  rollback(mark: number): void;
  /** The state as it was at a mark; valid until a rollback passes that mark. */
  past(mark: number): StateView;
  /** The writes since a mark, oldest first. */
  changesSince(mark: number): Change[];
}
