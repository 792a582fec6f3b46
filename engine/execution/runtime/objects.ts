import type { Class, Field, Model } from '../../language/model/model.ts';
import { objectRef, type ObjectRef } from '../../language/model/value.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { spend } from './budget.ts';
import { cached } from './cached.ts';
import { derivedValue } from './evaluate.ts';
import { identityOf, type Link, linkOfObject, storedLinksAt, unstoreLink } from './link-store.ts';
import { insertLink } from './links.ts';
import { startStateOf } from './machines.ts';
import { mayHold, withoutObjects } from './references.ts';
import type { State, StateView } from './state.ts';

/** An imported class may be known as `library#Book`. */
export const nameStemOf = ({ name }: Class): string => name.slice(name.lastIndexOf('#') + 1);

/** Names new objects `Person1`, `Person2`, ... For each class the number only grows, and skips names in use. */
export class Namer {
  private readonly numbers: Map<Class, number>;

  constructor(from?: Namer) {
    this.numbers = new Map(from?.numbers);
  }

  next(state: StateView, ofClass: Class, reserved?: ReadonlySet<string>): string {
    const stem = nameStemOf(ofClass);
    let number = (this.numbers.get(ofClass) ?? 0) + 1;
    while (reserved?.has(stem + number) || state.find(stem + number)) number++;
    this.numbers.set(ofClass, number);
    return stem + number;
  }
}

export const lowestFreeName = (state: StateView, ofClass: Class): string => new Namer().next(state, ofClass);

/** So that an endless loop that creates objects ends before the memory does. */
const stepsPerObject = 100;

/** Sets its `init` values and starts its state machines. A link object needs the ends of its `link`. */
export function createObject(
  state: State,
  ofClass: Class,
  name: string,
  link?: Pick<Link, 'objects' | 'qualifiers'>,
): ObjectRef {
  const { association } = ofClass;
  if (ofClass.isAbstract) throw new RuntimeFault(`${ofClass.name} is abstract, so it has no objects of its own.`);
  if (association && !link) throw new RuntimeFault(`An object of ${ofClass.name} needs the objects that it links.`);
  if (name === '') throw new RuntimeFault('The name of an object cannot be empty.');
  if (state.find(name)) throw new RuntimeFault(`There is already an object named ${name}.`);
  spend(stepsPerObject);
  const object = objectRef(ofClass, name);
  state.add(object);
  if (association && link) insertLink(state, { ...link, association, linkObject: object });
  for (const machine of ofClass.stateMachines) state.write(object, machine.field, startStateOf(machine));
  for (const { init, field } of ofClass.attributes.values()) {
    if (init && field) state.write(object, field, derivedValue(init, state, [object]));
  }
  return object;
}

/** The attributes, and the ends with qualifiers, that can mention an instance of a class. */
const referringFields = cached((model: Model) =>
  cached((ofClass: Class): readonly Field[] =>
    model.fields.filter(({ holds }) =>
      holds.kind === 'attribute'
        ? mayHold(holds.attribute.type, ofClass)
        : holds.kind === 'links' && holds.end.qualifiers.some(({ type }) => mayHold(type, ofClass)),
    ),
  ),
);

/**
 * Removes the object, its links with their link objects, and every reference to it in the state. Gives all the objects
 * that went.
 */
export function destroyObject(model: Model, state: State, target: ObjectRef): ReadonlySet<ObjectRef> {
  const doomed = new Set([target]);
  const isDoomed = (object: ObjectRef): boolean => doomed.has(object);
  const drop = (link: Link): void => {
    unstoreLink(state, link);
    if (link.linkObject) doomed.add(link.linkObject);
  };
  for (const object of doomed) {
    const ownLink = linkOfObject(state, object);
    if (ownLink) drop(ownLink);
    for (const { holds } of object.class.fields) {
      if (holds.kind === 'links') storedLinksAt(state, object, holds.end).forEach(drop);
    }
    for (const field of referringFields(model)(object.class)) {
      for (const holder of state.instances(field.owner)) {
        if (field.holds.kind === 'links') {
          const mentionsDoomed = (link: Link): boolean =>
            identityOf(link).some((value) => withoutObjects(value, isDoomed) !== value);
          storedLinksAt(state, holder, field.holds.end).filter(mentionsDoomed).forEach(drop);
          continue;
        }
        const value = state.read(holder, field);
        const cleaned = withoutObjects(value, isDoomed);
        if (cleaned !== value) state.write(holder, field, cleaned);
      }
    }
  }
  for (const object of doomed) state.remove(object);
  return doomed;
}
