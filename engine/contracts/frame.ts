// What an operation without a body may change.
import type { Expression } from '../model/ir.ts';
import type { Annotation, Association, Attribute, Class, Model, Operation } from '../model/model.ts';
import { operandsOf } from '../model/walk.ts';
import { implementationsOf } from '../search/reach.ts';
import { cached } from '../runtime/cached.ts';
import { InputError } from '../syntax/source.ts';
import { didYouMean } from '../syntax/suggest.ts';

/** The attributes and links may change on any object. */
export interface Frame {
  readonly attributes: ReadonlySet<Attribute>;
  readonly associations: ReadonlySet<Association>;
  /** The classes of which it may create objects. */
  readonly creates: ReadonlySet<Class>;
  /** Whether a `@Modifies` annotation gives it, and not the postconditions. */
  readonly isDeclared: boolean;
}

const emptyFrame = (isDeclared: boolean) => ({
  attributes: new Set<Attribute>(),
  associations: new Set<Association>(),
  creates: new Set<Class>(),
  isDeclared,
});

const creatable = ({ descendants }: Class): Class[] =>
  descendants.filter(({ isAbstract, nature, association }) => !isAbstract && nature === 'class' && !association);

/** All but the conditions of `if` and `implies`. */
function assertedParts(node: Expression): readonly Expression[] {
  if (node.kind === 'if') return [node.then, node.else];
  return node.kind === 'library' && node.operation.name === 'implies' ? [node.args[1]] : operandsOf(node);
}

/** What defines a derived value or a query. */
function definitionsOf(node: Expression): (Expression | undefined)[] {
  if (!('atPre' in node) || node.atPre) return [];
  if (node.kind === 'attribute') return [node.attribute.derive];
  if (node.kind === 'navigate') return node.to.association.ends.map(({ derive }) => derive);
  return node.kind === 'query' ? implementationsOf(node.operation).map(({ query }) => query) : [];
}

function assertedFrame({ post }: Operation): Frame {
  const frame = emptyFrame(false);
  const asserted = new Set(post.map(({ expression }) => expression));
  for (const node of asserted) {
    for (const part of [...assertedParts(node), ...definitionsOf(node)]) if (part) asserted.add(part);
    if (node.kind === 'isNew' && node.source.type.kind === 'class') {
      for (const each of creatable(node.source.type)) frame.creates.add(each);
    }
    if (!('atPre' in node) || node.atPre) continue;
    if (node.kind === 'attribute' && node.attribute.field) frame.attributes.add(node.attribute);
    if ((node.kind === 'navigate' || node.kind === 'linkObjects') && !node.from.association.isDerived)
      frame.associations.add(node.from.association);
  }
  return frame;
}

function propertiesOf({ attributes, fields }: Class): Map<string, Attribute | Association> {
  const properties = new Map<string, Attribute | Association>([...attributes].filter(([, { field }]) => field));
  for (const { holds } of fields) {
    if (holds.kind !== 'links') continue;
    const { association } = holds.end;
    for (const end of association.ends) if (end !== holds.end) properties.set(end.name, association);
  }
  return properties;
}

/** `@Modifies(civstat, Person::wife, Loan, Item)`: properties of the class or of another, associations, and classes to create. */
function declaredFrame(model: Model, { owner }: Operation, { values, range }: Annotation): Frame {
  const frame = emptyFrame(true);
  const names = [...values].flatMap(([key, value]) => (value ? value.split(',') : [key])).map((name) => name.trim());
  for (const name of names) {
    const [property, className] = name.split(/::|\./).reverse();
    const holder = className === undefined ? owner : model.classes.get(className);
    const properties = holder ? propertiesOf(holder) : new Map<string, never>();
    const found = properties.get(property) ?? model.associations.get(name) ?? model.classes.get(name);
    if (!found) {
      const suggestion = didYouMean(property, [
        ...properties.keys(),
        ...model.associations.keys(),
        ...model.classes.keys(),
      ]);
      throw InputError.at(
        range,
        `@Modifies names '${name}', which is no stored attribute, role, association or class.${suggestion}`,
      );
    }
    if ('ends' in found) frame.associations.add(found);
    else if ('descendants' in found) for (const each of creatable(found)) frame.creates.add(each);
    else frame.attributes.add(found);
  }
  return frame;
}

const frames = cached((model: Model) =>
  cached((operation: Operation): Frame => {
    for (const { operations } of operation.owner.ancestors) {
      const declaring = operations.get(operation.name);
      const annotation = declaring?.annotations.find(({ name }) => name === 'Modifies');
      if (declaring && annotation) return declaredFrame(model, declaring, annotation);
    }
    return assertedFrame(operation);
  }),
);

/** Throws an `InputError` for a `@Modifies` that names something unknown. */
export const frameOf = (model: Model, operation: Operation): Frame => frames(model)(operation);

/** For people: `Person::civstat`, `Loan`, `new Item`. */
export const frameEntries = ({ attributes, associations, creates }: Frame): string[] => [
  ...[...attributes].map(({ owner, name }) => `${owner.name}::${name}`),
  ...[...associations].map(({ name }) => name),
  ...[...creates].map(({ name }) => `new ${name}`),
];
