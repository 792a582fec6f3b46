import type { Class, Field } from '../model/model.ts';
import type { StateView } from '../runtime/state.ts';
import type { ObjectRef, Value } from '../values/value.ts';

/** A view that notes what is read through it. Only a change to one of those things can change what was computed. */
export class Reads implements StateView {
  readonly fields = new Map<ObjectRef, Set<Field>>();
  readonly extents = new Set<Class>();

  private readonly state: StateView;

  constructor(state: StateView) {
    this.state = state;
  }

  exists(object: ObjectRef): boolean {
    return this.state.exists(object);
  }

  read(object: ObjectRef, field: Field): Value {
    this.fields.set(object, (this.fields.get(object) ?? new Set<Field>()).add(field));
    return this.state.read(object, field);
  }

  instances(ofClass: Class): readonly ObjectRef[] {
    this.extents.add(ofClass);
    return this.state.instances(ofClass);
  }

  find(name: string): ObjectRef | undefined {
    return this.state.find(name);
  }
}
