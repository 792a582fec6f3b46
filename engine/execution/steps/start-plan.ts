// What varies among a question's start states, as choices that can be made one after another.
import type { Expression } from '../../language/model/ir.ts';
import type { Association, Attribute, Class, Field } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import type { Collection, ObjectRef, Value } from '../../language/model/value.ts';
import { InputError, type Range, textOf } from '../../language/syntax/source.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { compareValues } from '../../language/values/compare.ts';
import { firstOfProduct } from '../domains/combinations.ts';
import type { Domains } from '../domains/domains.ts';
import { classNamed, conditionIn, lookUp, optionText, type QuestionScope } from '../domains/option-text.ts';
import { collectionsOf, isListable, mostArguments } from '../domains/type-values.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { StartOptions } from './step-options.ts';

/** One field of one object, and what it may hold. */
export interface StartChoice {
  readonly object: ObjectRef;
  readonly field: Field;
  readonly values: readonly Value[];
  /** For links: the field in which the other objects hold them, and how many each of those can have. */
  readonly opposite?: { readonly field: Field; readonly most: number };
}

export interface PlannedStarts {
  readonly choices: readonly StartChoice[];
  /** All fields in which two starts can differ. */
  readonly fields: ReadonlySet<Field>;
  readonly condition?: Expression;
  /** The values of some attribute are Clew's guess. */
  readonly isGuessed: boolean;
}

interface Setting {
  readonly start: Snapshot;
  readonly domains: Domains;
  readonly ignore: ReadonlySet<string>;
}

/** Every value of a set or a tuple of finite types. Nothing for other types, or where they are too many. */
function composedValues(type: Type, { start, domains }: Omit<Setting, 'ignore'>): readonly Value[] | undefined {
  const within = (part: Type): readonly Value[] | undefined => {
    if (!domains.givenFor(part) && !isListable(part)) return undefined;
    if (!domains.givenFor(part) && (part.kind === 'collection' || part.kind === 'tuple'))
      return composedValues(part, { start, domains });
    const domain = domains.ofType(part);
    if (domain.kind === 'instances') return start.instances(domain.class);
    return domain.isGuess ? undefined : collectionOf('Set', domain.values).items;
  };
  if (type.kind === 'collection' && type.collection === 'Set') {
    const items = within(type.element);
    return items && collectionsOf(type, collectionOf('Set', items).items, [0, Infinity]);
  }
  if (type.kind !== 'tuple') return undefined;
  const lists = type.parts.map((part) => within(part.type));
  if (!lists.every((list) => list !== undefined)) return undefined;
  const rows = firstOfProduct(lists, mostArguments + 1);
  const names = type.parts.map(({ name }) => name);
  return rows.length > mostArguments ? undefined : rows.map((values) => ({ kind: 'tuple', names, values }));
}

function valuesOf(attribute: Attribute, setting: Setting): { values: readonly Value[]; isGuess?: boolean } {
  const { start, domains } = setting;
  const composed = domains.picksFor(attribute) && composedValues(attribute.type, setting);
  if (composed) return { values: composed };
  const domain = domains.ofAttribute(attribute);
  return domain.kind === 'instances' ? { values: start.instances(domain.class) } : domain;
}

function linkChoices(association: Association, range: Range, { start, ignore }: Setting): StartChoice[] {
  const { ends, name } = association;
  const [from, to] = ends[0].isOrdered ? ends.toReversed() : ends;
  const { field } = from;
  if (!association.isPlain || from.isOrdered || !field || !to.field) {
    throw InputError.at(
      range,
      `The links of ${name} cannot be varied. That takes two ends, of which one at most is ordered, and no class, qualifier, derivation or redefinition.`,
    );
  }
  const bounds = ({ multiplicity }: typeof to): [number, number] =>
    ignore.has(name)
      ? [0, Infinity]
      : [Math.min(...multiplicity.map(({ lower }) => lower)), Math.max(...multiplicity.map(({ upper }) => upper))];
  const type = { kind: 'collection', collection: to.isOrdered ? 'OrderedSet' : 'Set', element: to.class } as const;
  const sets = collectionsOf(type, start.instances(to.class), bounds(to));
  if (!sets) throw InputError.at(range, `There are too many ways to link a ${from.class.name} by ${name}.`);
  const values = sets.map((set) => ((set as Collection).items.length > 0 ? set : field.empty));
  const opposite = { field: to.field, most: bounds(from)[1] };
  return start.instances(from.class).map((object) => ({ object, field, values, opposite }));
}

function variedAttribute(owner: Class, name: string, range: Range): Attribute & { readonly field: Field } {
  const attribute = lookUp(owner.attributes, name, range, 'attribute');
  if (!attribute.field) throw InputError.at(range, `${owner.name}::${name} is not stored, so it cannot be varied.`);
  return attribute as Attribute & { readonly field: Field };
}

/** Nothing where the question has its one start state. */
export function planStarts(options: StartOptions, setting: Setting, scope: QuestionScope): PlannedStarts | undefined {
  const { vary = [] } = options;
  if (vary.length === 0 && options.start === undefined) return undefined;
  const { start } = setting;
  const { model } = start;
  const choices = new Map<string, StartChoice>();
  let isGuessed = false;
  for (const text of vary) {
    const range = optionText('--vary', text);
    const [first, member, ...rest] = textOf(range)
      .split('::')
      .map((name) => name.trim());
    if (rest.length > 0 || (member === undefined && model.classes.has(first) && !model.associations.has(first)))
      throw InputError.at(range, 'Expected Class::attribute, or an association.');
    let own: StartChoice[];
    if (member === undefined)
      own = linkChoices(lookUp(model.associations, first, range, 'association'), range, setting);
    else {
      const owner = classNamed(model, first, range);
      const attribute = variedAttribute(owner, member, range);
      const { values, isGuess = false } = valuesOf(attribute, setting);
      own = start.instances(owner).map((object) => ({ object, field: attribute.field, values }));
      isGuessed ||= isGuess && own.length > 0;
    }
    if (own.length === 0)
      scope.warnings?.push(`Varying ${text} changes nothing, as the start state has no such object.`);
    for (const choice of own) choices.set(`${choice.object.name} ${choice.field.id}`, choice);
  }
  // An object's choices stand together, so that what is asked of it alone is settled early.
  const byObject = [...choices.values()].sort((a, b) => compareValues(a.object, b.object));
  return {
    choices: byObject,
    fields: new Set(byObject.flatMap(({ field, opposite }) => (opposite ? [field, opposite.field] : [field]))),
    condition:
      options.start === undefined ? undefined : conditionIn(model, optionText('--start', options.start), scope),
    isGuessed,
  };
}
