// The abstract states that the states of a graph map to. Each gets a number, and is built only when it is needed.
import { cellOf } from '../../execution/runtime/link-store.ts';
import { objectsIn } from '../../execution/runtime/references.ts';
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import { ValueSet } from '../../language/library/value-set.ts';
import { isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { including } from '../../language/values/collection.ts';
import { compareValues } from '../../language/values/compare.ts';
import { faultOf, RuntimeFault } from '../../language/values/fault.ts';
import type { Pace, StateGraph, StateProbe } from '../explicit/state-graph.ts';
import type { MappedField, Mapping } from './mapping.ts';

/** A field of an object; without one, the object's existence. */
interface Slot {
  readonly object: ObjectRef;
  readonly mapped?: MappedField;
}

/** All objects with a counterpart that exist in some state. */
async function mappedObjects(graph: StateGraph, { counterparts }: Mapping, pace: Pace): Promise<ObjectRef[]> {
  const objects = new Set<ObjectRef>();
  const visit = graph.probeReader(
    [...counterparts.values()].map((detailed) => (state) => {
      for (const object of state.instances(detailed)) objects.add(object);
      return 0;
    }),
  );
  for (let state = 0; state < graph.frontier.states; state++) {
    if ((state & 255) === 0) await pace();
    visit(state);
  }
  return [...objects].sort(compareValues);
}

export class Images {
  /** By state: the number of its image. */
  readonly numbers: Int32Array;

  private readonly mapping: Mapping;
  private readonly slots: readonly Slot[];
  private readonly rowOf: (state: number) => Int32Array;
  /** What the numbers in a row stand for. 0 is for an object that does not exist. */
  private readonly outcomes: (Value | RuntimeFault)[] = [null];
  private readonly outcomeByValue: number[] = [];
  private readonly values = new ValueSet();

  static async of(graph: StateGraph, mapping: Mapping, pace: Pace): Promise<Images> {
    const images = new Images(graph, mapping, await mappedObjects(graph, mapping, pace));
    const { numbers, rowOf } = images;
    const known = new Map<string, number>();
    for (let state = 0; state < numbers.length; state++) {
      if ((state & 255) === 0) await pace();
      const key = rowOf(state).join();
      let number = known.get(key);
      if (number === undefined) known.set(key, (number = known.size));
      numbers[state] = number;
    }
    return images;
  }

  private constructor(graph: StateGraph, mapping: Mapping, objects: readonly ObjectRef[]) {
    const fieldsOf = (object: ObjectRef) => mapping.fieldsOf(mapping.translation.objectOf(object).class);
    this.mapping = mapping;
    this.numbers = new Int32Array(graph.frontier.states);
    this.slots = [
      ...objects.map((object) => ({ object })),
      ...objects.flatMap((object) => fieldsOf(object).map((mapped) => ({ object, mapped }))),
    ];
    this.rowOf = graph.probeReader(this.slots.map((slot) => this.probeFor(slot)));
  }

  /** Throws a `RuntimeFault` where the mapping gives no state. */
  imageOf(state: number): Snapshot {
    const { abstract, translation } = this.mapping;
    const image = new Snapshot(abstract);
    const row = this.rowOf(state);
    this.slots.forEach(({ object: detailed, mapped }, place) => {
      if (row[place] === 0) return;
      const [object, value] = [translation.objectOf(detailed), this.outcomes[row[place]]];
      if (value instanceof RuntimeFault) throw value;
      if (!mapped) return image.add(object);
      const gone = objectsIn(value).find((each) => !image.exists(each));
      if (gone)
        throw new RuntimeFault(`${mapped.field.key} of ${object.name} holds ${gone.name}, which does not exist.`);
      image.write(object, mapped.field, value);
      const { opposite } = mapped;
      if (!opposite?.field || !isCollection(value)) return;
      for (const other of value.items as readonly ObjectRef[])
        image.write(other, opposite.field, including(cellOf(image, other, opposite), object));
    });
    return image;
  }

  private probeFor({ object, mapped }: Slot): StateProbe {
    const { outcomes, outcomeByValue, values } = this;
    return (state) => {
      if (!state.exists(object)) return 0;
      try {
        const value = mapped ? mapped.read(state, object) : true;
        return (outcomeByValue[values.numberOf(value)] ??= outcomes.push(value) - 1);
      } catch (error) {
        const message = `${mapped?.field.key} cannot be mapped for ${object.name}. ${faultOf(error).message}`;
        return outcomes.push(new RuntimeFault(message)) - 1;
      }
    };
  }
}
