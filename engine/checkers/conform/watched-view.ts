import type { StateView } from '../../execution/runtime/state.ts';
import type { Class, Field } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';

/** A fact that can be read: a field of an object, whether an object exists, or which instances a class has. */
export const cellKey = ({ serial }: ObjectRef, field?: Field): string => `${serial} ${field?.id ?? ''}`;
export const extentKey = ({ name }: Class): string => `all ${name}`;
export const nameKey = (name: string): string => `name ${name}`;

/** Tells what is read through it. */
export class WatchedView implements StateView {
  readonly #state: StateView;
  readonly #hear: (key: string, object?: ObjectRef) => void;

  constructor(state: StateView, hear: (key: string, object?: ObjectRef) => void) {
    this.#state = state;
    this.#hear = hear;
  }

  exists(object: ObjectRef): boolean {
    this.#hear(cellKey(object), object);
    return this.#state.exists(object);
  }

  read(object: ObjectRef, field: Field): Value {
    this.#hear(cellKey(object, field), object);
    return this.#state.read(object, field);
  }

  instances(ofClass: Class): readonly ObjectRef[] {
    this.#hear(extentKey(ofClass));
    return this.#state.instances(ofClass);
  }

  find(name: string): ObjectRef | undefined {
    this.#hear(nameKey(name));
    return this.#state.find(name);
  }
}
