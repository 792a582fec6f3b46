// How each field of the abstract model is read off a detailed state: by a `--map`, or else by its name.
import { classNamed, expressionIn, lookUp, optionText, splitAssignment } from '../../execution/domains/option-text.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import { keepsOrder } from '../../execution/runtime/link-store.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { checkExpression } from '../../language/check/check.ts';
import { typeName } from '../../language/model/conformance.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Association, AssociationEnd, Class, Field, Model } from '../../language/model/model.ts';
import { collectionType, elementOf, stringType, type Type } from '../../language/model/types.ts';
import { isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { InputError, type Range, textOf } from '../../language/syntax/source.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { Translation } from './translation.ts';

export interface MappedField {
  readonly field: Field;
  /** Set where the links are mapped from this end alone: the field in which the other objects hold them. */
  readonly opposite?: AssociationEnd;
  /** The abstract value for a detailed object. It throws a `RuntimeFault` where there is none. */
  read(state: StateView, object: ObjectRef): Value;
}

const otherEnd = ({ association, index }: AssociationEnd): AssociationEnd => association.ends[1 - index];

/** What a `--map` can call a field. */
function propertyName({ holds }: Field): string | undefined {
  if (holds.kind === 'attribute') return holds.attribute.name;
  if (holds.kind === 'machine') return holds.machine.name;
  return holds.kind === 'links' && holds.end.association.isPlain ? otherEnd(holds.end).name : undefined;
}

const withoutCounterpart = (subject: string, advice: string): InputError =>
  InputError.about('--map', `${subject} of the abstract model has no counterpart in the detailed one. ${advice}`);

export class Mapping {
  readonly abstract: Model;
  readonly translation: Translation;
  /** For each abstract class that can have objects, the detailed class that stands for it. */
  readonly counterparts = new Map<Class, Class>();

  private readonly plan: Plan;
  /** The detailed model with the enumerations that only the abstract one has, as a `--map` sees it. */
  private readonly vocabulary: Model;
  private readonly given = new Map<Field, Range>();
  private readonly fields = new Map<Class, readonly MappedField[]>();

  /** A mistake in the mapping, or a gap in it, is thrown as an `InputError`. */
  constructor(plan: Plan, abstract: Model, maps: readonly string[]) {
    const { model } = plan;
    this.plan = plan;
    this.abstract = abstract;
    this.vocabulary = { ...model, enumerations: new Map([...abstract.enumerations, ...model.enumerations]) };
    for (const text of maps) this.readMap(text);
    const renamed = new Set(this.counterparts.values());
    for (const each of abstract.classes.values()) {
      if (each.nature !== 'class' || this.counterparts.has(each)) continue;
      const namesake = model.classes.get(each.name);
      if (namesake?.nature === 'class' && !renamed.has(namesake)) this.counterparts.set(each, namesake);
      else if (!each.isAbstract)
        throw withoutCounterpart(`The class ${each.name}`, `Name one, as in --map ${each.name}=Class.`);
    }
    this.translation = new Translation(abstract, new Map([...this.counterparts].map(([a, detailed]) => [detailed, a])));
    for (const each of model.classes.values()) {
      const image = this.translation.classOf(each);
      if (image?.isAbstract && !each.isAbstract)
        throw InputError.about('--map', `The objects of ${each.name} map to ${image.name}, which can have none.`);
    }
    for (const each of this.counterparts.keys())
      if (!each.isAbstract)
        this.fields.set(
          each,
          each.fields.flatMap((field) => this.mapped(each, field) ?? []),
        );
  }

  fieldsOf(abstractClass: Class): readonly MappedField[] {
    return this.fields.get(abstractClass) ?? [];
  }

  private readMap(text: string): void {
    const [key, value] = splitAssignment(optionText('--map', text), 'Account::balance=self.entries.amount->sum()');
    const [className, ...member] = textOf(key).split('::');
    const owner = lookUp(this.abstract.classes, className.trim(), key, 'abstract class');
    if (member.length === 0) {
      const detailed = classNamed(this.plan.model, textOf(value).trim(), value);
      if (owner.nature !== 'class' || detailed.nature !== 'class')
        throw InputError.at(key, 'Only classes with objects can stand for each other.');
      if ([...this.counterparts].some(([other, taken]) => taken === detailed && other !== owner))
        throw InputError.at(value, `${detailed.name} already stands for another abstract class.`);
      return void this.counterparts.set(owner, detailed);
    }
    const named = new Map(owner.fields.map((field) => [propertyName(field) ?? '', field]));
    const field = lookUp(named, member.join('::').trim() || '?', key, `stored property of ${owner.name} named`);
    if (field.owner !== owner) throw InputError.at(key, `Map this where it is declared, in ${field.owner.name}.`);
    const { holds } = field;
    const opposite = holds.kind === 'links' && otherEnd(holds.end).field;
    if (opposite && this.given.has(opposite))
      throw InputError.at(key, 'The other end of this association is mapped, and that gives both.');
    this.given.set(field, value);
  }

  private scopeFor(owner: Class, range: Range): Plan['scope'] {
    const type = this.counterparts.get(owner) ?? owner;
    return { ...this.plan.scope, variables: [{ name: 'self', type, slot: 0, range }] };
  }

  /** Its `--map`, or the detailed property of its name. */
  private expressionFor(owner: Class, field: Field): Expression | undefined {
    const given = this.given.get(field);
    if (given) {
      // `#open` may be a literal of both models, so the abstract one's are brought in only where they are needed.
      const scope = this.scopeFor(owner, given);
      const { model } = this.plan;
      return expressionIn(checkExpression(model, given, scope).expression ? model : this.vocabulary, given, scope);
    }
    const range = optionText('--map', `self.${propertyName(field)}`);
    if (!this.counterparts.has(owner)) return undefined;
    return checkExpression(this.plan.model, range, this.scopeFor(owner, range)).expression;
  }

  private evaluated(owner: Class, field: Field, wanted: Type, isLink = false): MappedField {
    const name = `${owner.name}::${propertyName(field)}`;
    const advice = `Say what it is, as in --map '${name}=OCL'.`;
    const expression = this.expressionFor(owner, field);
    if (!expression) throw withoutCounterpart(name, advice);
    const { type, range } = expression;
    if (!this.translation.fits(isLink ? collectionType('Set', elementOf(type)) : type, wanted)) {
      const misfit = `${name} is ${typeName(wanted)} in the abstract model, but`;
      throw this.given.has(field)
        ? InputError.at(range, `${misfit} this is ${typeName(type)}.`)
        : InputError.about('--map', `${misfit} ${typeName(type)} in the detailed one. ${advice}`);
    }
    const read = (state: StateView, object: ObjectRef): Value => {
      const value = evaluate(expression, { state, frame: [object] });
      if (!isLink) return this.translation.valueOf(value, wanted);
      const items = (isCollection(value) ? value.items : [value]).filter((item) => item !== null);
      return items.length > 0 ? this.translation.valueOf({ kind: 'Sequence', items }, wanted) : field.empty;
    };
    return { field, read };
  }

  private copied(field: Field, from: Field, kind?: 'Set' | 'OrderedSet'): MappedField {
    const read = (state: StateView, object: ObjectRef): Value => {
      const value = this.translation.valueOf(state.read(object, from));
      if (!isCollection(value)) return value;
      return value.items.length === 0 ? field.empty : collectionOf(kind ?? value.kind, value.items);
    };
    return { field, read };
  }

  /** The ends of the like-named association, if its links can be taken as they are. */
  private likeEnds(association: Association): readonly AssociationEnd[] | undefined {
    const like = this.plan.model.associations.get(association.name);
    if (like?.isPlain !== association.isPlain || like.ends.length !== association.ends.length) return undefined;
    if (association.ends.some(({ field }) => field && this.given.has(field))) return undefined;
    const isReversed = like.isPlain && association.ends.some(({ name, index }) => like.ends[1 - index].name === name);
    const ends = isReversed ? like.ends.toReversed() : like.ends;
    const isAlike = ({ index, qualifiers, class: own }: AssociationEnd): boolean =>
      ends[index].field !== undefined &&
      ends[index].qualifiers.length === qualifiers.length &&
      this.translation.classOf(ends[index].class) === own;
    return association.ends.every(isAlike) && !like.associationClass === !association.associationClass
      ? ends
      : undefined;
  }

  private mappedLinks(owner: Class, field: Field, from: AssociationEnd): MappedField | undefined {
    const { association } = from;
    const like = this.likeEnds(association)?.[from.index].field;
    if (like) return this.copied(field, like, keepsOrder(from) ? 'OrderedSet' : 'Set');
    if (!association.isPlain)
      throw withoutCounterpart(`The association ${association.name}`, 'It needs one of the same name and shape.');
    const ends = association.ends[0].isOrdered ? association.ends.toReversed() : association.ends;
    const leading =
      ends.find((end) => end.field && this.given.has(end.field)) ??
      ends.find((end) => end.field && this.expressionFor(end.class, end.field)) ??
      ends[0];
    if (leading !== from) return undefined;
    const to = otherEnd(from);
    const wanted = collectionType(to.isOrdered ? 'OrderedSet' : 'Set', to.class);
    return { ...this.evaluated(owner, field, wanted, true), opposite: to };
  }

  private mapped(owner: Class, field: Field): MappedField | undefined {
    const { holds } = field;
    const detailed = this.counterparts.get(owner);
    switch (holds.kind) {
      case 'attribute':
        return this.evaluated(owner, field, holds.attribute.type);
      case 'links':
        return this.mappedLinks(owner, field, holds.end);
      case 'participants': {
        const like = detailed?.association?.participants;
        if (!like) throw withoutCounterpart(`The association class ${owner.name}`, 'It needs one of the same shape.');
        return this.copied(field, like);
      }
      case 'machine': {
        const { name, states } = holds.machine;
        const like = !this.given.has(field) && detailed?.stateMachines.find((machine) => machine.name === name);
        const named = like ? this.copied(field, like.field) : this.evaluated(owner, field, stringType);
        const read = (state: StateView, object: ObjectRef): Value => {
          const current = named.read(state, object);
          if (states.some((each) => each.name === current)) return current;
          throw new RuntimeFault(`${name} of the abstract model has no state ${JSON.stringify(current)}.`);
        };
        return { field, read };
      }
    }
  }
}
