// What the forms and gestures of the object diagram ask for, as SOIL. Each value is checked against its type alone, so
// that a mistake is reported under the name of its field.
import { callText } from '../../execution/runtime/call-text.ts';
import { attributeOf, evaluate } from '../../execution/runtime/evaluate.ts';
import { linksOf, linkText, type Link } from '../../execution/runtime/links.ts';
import { lowestFreeName } from '../../execution/runtime/objects.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { creationText, insertionText } from '../../execution/runtime/state-text.ts';
import { conformsTo } from '../../language/model/conformance.ts';
import type { Association, Class } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import { isCollection, objectRef, type ObjectRef, type Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { faultOf } from '../../language/values/fault.ts';
import { objectAsOcl, valueAsOcl } from '../../language/values/print.ts';
import { expressionIn } from './findings.ts';
import { linkId } from './show-state.ts';

/** What was typed for an attribute, a parameter or a qualifier. */
export interface Entry {
  readonly name: string;
  readonly text: string;
}

interface EditForms {
  /** Without a name, it takes the lowest free one. */
  create: { className: string; name?: string; values: readonly Entry[] };
  set: { object: string; values: readonly Entry[] };
  /** Sets the attribute to `target`, or adds that to its collection. */
  refer: { object: string; attribute: string; target: string };
  destroy: { object: string };
  link: { association: string; ends: readonly { object: string; qualifiers: readonly Entry[] }[] };
  /** `id` is that of a shown link. */
  unlink: { association: string; id: string };
  call: { object: string; operation: string; values: readonly Entry[] };
}

export type Edit = { [Kind in keyof EditForms]: Readonly<{ kind: Kind } & EditForms[Kind]> }[keyof EditForms];

function known<Item>(item: Item | undefined, what: string, name: string): Item {
  if (item === undefined) throw InputError.about(what, `There is no ${what} ${name}.`);
  return item;
}

function valueOf(state: Snapshot, { name, text }: Entry, type: Type): Value {
  if (text.trim() === '') return null;
  // A list of objects gives their names, which need not be identifiers.
  const named = type.kind === 'class' ? state.find(text) : undefined;
  if (named && conformsTo(named.class, type)) return named;
  try {
    return evaluate(expressionIn(state, { path: name, text }, type), { state });
  } catch (error) {
    if (!(error instanceof InputError)) throw InputError.about(name, faultOf(error).message);
    // Words that are no OCL string are meant as they stand.
    if (type.kind === 'String' && !/^\s*['"]/.test(text)) return text;
    throw error;
  }
}

const valuesFor = (
  state: Snapshot,
  wanted: readonly { name: string; type: Type }[],
  given: readonly Entry[],
): Value[] =>
  wanted.map(({ name, type }) =>
    valueOf(state, given.find((entry) => entry.name === name) ?? { name, text: '' }, type),
  );

function assignments(state: Snapshot, object: ObjectRef, values: readonly Entry[]): string[] {
  return values.map((entry) => {
    const { name, type } = known(object.class.attributes.get(entry.name), 'attribute', entry.name);
    return `${objectAsOcl(object)}.${name} := ${valueAsOcl(valueOf(state, entry, type))}`;
  });
}

function referenceText(state: Snapshot, object: ObjectRef, name: string, target: ObjectRef): string {
  const attribute = known(object.class.attributes.get(name), 'attribute', name);
  const { type } = attribute;
  const held = attributeOf(state, object, attribute);
  const items = [...(isCollection(held) ? held.items : []), target];
  const value =
    type.kind === 'collection'
      ? collectionOf(type.collection === 'Collection' ? 'Set' : type.collection, items)
      : target;
  return `${objectAsOcl(object)}.${name} := ${valueAsOcl(value)}`;
}

function newObject(state: Snapshot, ofClass: Class, name = lowestFreeName(state, ofClass)): ObjectRef {
  if (state.find(name)) throw InputError.about('object name', `There is already an object named ${name}.`);
  return objectRef(ofClass, name);
}

function newLink(state: Snapshot, association: Association, ends: EditForms['link']['ends']): Link {
  if (ends.length !== association.ends.length) {
    throw InputError.about('association', `${association.name} has ${association.ends.length} ends.`);
  }
  return {
    association,
    objects: ends.map(({ object }) => known(state.find(object), 'object', object)),
    qualifiers: association.ends.map(({ qualifiers, index }) => valuesFor(state, qualifiers, ends[index].qualifiers)),
    linkObject: association.associationClass && newObject(state, association.associationClass),
  };
}

/** One line of SOIL, and the name of the object that it creates, if any. Throws `InputError`. */
export function statementFor(state: Snapshot, edit: Edit): { text: string; created?: string } {
  const objectNamed = (name: string): ObjectRef => known(state.find(name), 'object', name);
  const associationNamed = (name: string): Association =>
    known(state.model.associations.get(name), 'association', name);
  switch (edit.kind) {
    case 'create': {
      const object = newObject(
        state,
        known(state.model.classes.get(edit.className), 'class', edit.className),
        edit.name,
      );
      return {
        text: [creationText(object), ...assignments(state, object, edit.values)].join('; '),
        created: object.name,
      };
    }
    case 'set':
      return { text: assignments(state, objectNamed(edit.object), edit.values).join('; ') };
    case 'refer':
      return { text: referenceText(state, objectNamed(edit.object), edit.attribute, objectNamed(edit.target)) };
    case 'destroy':
      return { text: `destroy ${objectAsOcl(objectNamed(edit.object))}` };
    case 'link': {
      const link = newLink(state, associationNamed(edit.association), edit.ends);
      return { text: insertionText(link), created: link.linkObject?.name };
    }
    case 'unlink': {
      const link = linksOf(state, associationNamed(edit.association)).find((each) => linkId(each) === edit.id);
      return { text: `delete ${linkText(known(link, 'link', edit.id), valueAsOcl)} from ${edit.association}` };
    }
    case 'call': {
      const self = objectNamed(edit.object);
      const operation = known(self.class.operations.get(edit.operation), 'operation', edit.operation);
      return { text: callText({ self, operation, args: valuesFor(state, operation.parameters, edit.values) }) };
    }
  }
}
