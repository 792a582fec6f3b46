// Sorts the objects of a start state by what no step changes.
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Field } from '../../../language/model/model.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { valueAsOcl } from '../../../language/values/print.ts';
import { hashText, hashValue, mix } from '../packed/value-hash.ts';
import { referencesIn } from './references.ts';

type Changing = ReadonlySet<Field | undefined>;

/** To stop early only leaves more objects alike. */
const mostRounds = 64;

/** Objects get one number if their values are alike, and those of the objects that they hold or are held by, and so on. */
export function likenessOf(start: Snapshot, changing: Changing, named: ReadonlySet<ObjectRef>): Map<ObjectRef, number> {
  const objects = start.objects();
  let colours = new Map(
    objects.map((object) => [object, hashText(named.has(object) ? `@${object.name}` : object.class.name)]),
  );
  for (let round = 0, kinds = 0; round < mostRounds; round++) {
    const colourOf = (object: ObjectRef): number => colours.get(object) ?? 0;
    const next = new Map(objects.map((object) => [object, mix(colourOf(object), 1)]));
    const paint = (object: ObjectRef, label: number): unknown =>
      next.set(object, ((next.get(object) ?? 0) + label) | 0);
    for (const object of objects) {
      for (const field of object.class.fields.filter((each) => !changing.has(each))) {
        const [value, key] = [start.read(object, field), hashText(field.key)];
        paint(object, mix(mix(key, hashValue(value, colourOf)), 2));
        for (const held of referencesIn(value, colourOf))
          paint(held.object, mix(mix(mix(key, held.place), colourOf(object)), 3));
      }
    }
    colours = next;
    const { size } = new Set(next.values());
    if (size === kinds) break;
    kinds = size;
  }
  return colours;
}

/** For graphs of the first packing, where objects were alike only if they held, and were held by, the very same ones. */
export function traitsOf(start: Snapshot, changing: Changing): Map<ObjectRef, string> {
  const traits = new Map(start.objects().map((object): [ObjectRef, string[]] => [object, []]));
  for (const [object, own] of traits) {
    for (const field of object.class.fields.filter((each) => !changing.has(each))) {
      const value = start.read(object, field);
      own.push(`${field.key}=${valueAsOcl(value)}`);
      for (const held of referencesIn(value))
        traits.get(held.object)?.push(`${object.name}.${field.key}@${held.place}`);
    }
  }
  return new Map([...traits].map(([object, own]) => [object, JSON.stringify(own.sort())]));
}
