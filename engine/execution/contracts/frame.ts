// What an operation without a body may change.
import { modifiedBy } from '../../language/check/modifies.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Annotation, Association, Attribute, Class, Model, Operation } from '../../language/model/model.ts';
import { implementationsOf, operandsOf } from '../../language/model/walk.ts';
import { InputError } from '../../language/syntax/source.ts';
import { cached } from '../runtime/cached.ts';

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

/** A link object comes with its link. */
function allowCreating(frame: ReturnType<typeof emptyFrame>, { descendants }: Class): void {
  for (const each of descendants.filter(({ isAbstract, nature }) => !isAbstract && nature === 'class')) {
    if (each.association) frame.associations.add(each.association);
    else frame.creates.add(each);
  }
}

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
    if (node.kind === 'isNew' && node.source.type.kind === 'class') allowCreating(frame, node.source.type);
    if (!('atPre' in node) || node.atPre) continue;
    if (node.kind === 'attribute' && node.attribute.field) frame.attributes.add(node.attribute);
    if ((node.kind === 'navigate' || node.kind === 'linkObjects') && !node.from.association.isDerived)
      frame.associations.add(node.from.association);
  }
  return frame;
}

function declaredFrame(model: Model, { owner }: Operation, annotation: Annotation): Frame {
  const { elements, mistakes } = modifiedBy(model, owner, annotation);
  if (mistakes.length > 0) throw InputError.at(annotation.range, mistakes[0]);
  const frame = emptyFrame(true);
  for (const element of elements) {
    if ('ends' in element) frame.associations.add(element);
    else if ('descendants' in element) allowCreating(frame, element);
    else frame.attributes.add(element);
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
