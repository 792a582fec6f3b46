// The single changes of which a successor is made, and which of them are still open to a search.
import { typeOperations } from '../../language/library/type-tests.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { AssociationEnd, Attribute, Class, Model } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import {
  type Collection,
  isCollection,
  isObject,
  type ObjectRef,
  objectRef,
  type Value,
} from '../../language/model/value.ts';
import { emptyOf, excluding, includes, including } from '../../language/values/collection.ts';
import { equalValues } from '../../language/values/compare.ts';
import { isReal } from '../../language/values/number.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import { product } from '../domains/combinations.ts';
import type { FixedDomain, Domains } from '../domains/domains.ts';
import { Execution } from '../runtime/execution.ts';
import { findLink, keepsOrder, type Link, linkOfObject, storedLinksAt } from '../runtime/link-store.ts';
import { deleteLink, insertLink, linkText, navigate } from '../runtime/links.ts';
import { createObject, lowestFreeName } from '../runtime/objects.ts';
import type { State, StateView } from '../runtime/state.ts';
import type { Frame } from './frame.ts';
import { rearranged, withItem } from './nearby.ts';

export interface Edit {
  /** Names the change. Two successors differ by the keys of their edits. */
  readonly key: string;
  /** Names what it decides. Each thing is decided once at most. */
  readonly subject: string;
  /** An object that it makes first, for its own use. */
  readonly creates?: ObjectRef;
  /** Set where its value came from a domain, and not from a condition. */
  readonly guessedFrom?: FixedDomain;
  /** Whether it adds some item or link that no condition names. Such edits are tried last, when most are needless. */
  readonly isLongShot?: boolean;
  apply(): void;
}

export interface Setting {
  readonly model: Model;
  readonly domains: Domains;
  /** Constraints that are switched off. */
  readonly ignore: Iterable<string>;
  /** Further postconditions of the call. They do not widen its frame. */
  readonly observed?: readonly Expression[];
}

/** The subject of the call's result. It is chosen like a change, but is none. */
export const resultSubject = 'result';

const isSetValued = ({ type }: Attribute): boolean => type.kind === 'collection' && type.collection === 'Set';

/** Offers the edits that the frame allows in the present state. */
export class Editor {
  readonly state: State;
  readonly pre: StateView;
  result: Value = null;

  private readonly setting: Setting;
  private readonly frame: Frame;
  private readonly args: readonly Value[];

  constructor(setting: Setting, frame: Frame, state: State, args: readonly Value[]) {
    this.args = args;
    this.setting = setting;
    this.frame = frame;
    this.state = state;
    this.pre = state.past(state.mark());
  }

  /** The edits of which one is needed for the attribute to have this value. */
  toward(object: ObjectRef, attribute: Attribute, wanted: Value): Edit[] {
    const value = asValueOf(attribute.type, wanted);
    if (!this.mayChange(object, attribute) || !attribute.field || value === undefined) return [];
    const now = this.state.read(object, attribute.field);
    if (equalValues(now, value)) return [];
    if (!isSetValued(attribute) || !isCollection(value)) return [this.assignment(object, attribute, value)];
    if (!isCollection(now)) return [this.assignment(object, attribute, { kind: 'Set', items: [] })];
    const [item, isWanted] = firstDifference(now, value);
    return item === undefined ? [] : this.element(object, attribute, item, isWanted);
  }

  /** Puts an item into a collection-valued attribute, or takes it out. */
  element(object: ObjectRef, attribute: Attribute, wanted: Value, isWanted: boolean): Edit[] {
    const { field, type, name } = attribute;
    if (!this.mayChange(object, attribute) || !field || type.kind !== 'collection') return [];
    const item = asValueOf(type.element, wanted);
    const now = this.state.read(object, field);
    if (item === undefined) return [];
    if (!isCollection(now)) return [this.assignment(object, attribute, emptyOf(type))];
    const changed = (isWanted ? including : excluding)(now, item);
    if (changed.items.length === now.items.length) return [];
    const subject = `${this.nameOf(object)}.${name} has ${valueAsOcl(item)}`;
    return [
      { key: subject, subject, creates: this.unmade(item), apply: () => this.state.write(object, field, changed) },
    ];
  }

  link(link: Link, isWanted: boolean): Edit[] {
    const { state } = this;
    const { association, objects } = link;
    const fits = objects.every((object, index) => object.class.ancestors.has(association.ends[index].class));
    if (!this.frame.associations.has(association) || !fits || (findLink(state, link) !== undefined) === isWanted)
      return [];
    const subject = linkName(link);
    const apply = (): void => {
      const execution = new Execution(this.setting.model, state);
      const linkObject = isWanted ? undefined : deleteLink(state, link).linkObject;
      if (linkObject) execution.destroy(linkObject);
      else if (isWanted && association.associationClass)
        createObject(state, association.associationClass, lowestFreeName(state, association.associationClass), link);
      else if (isWanted) insertLink(state, link);
    };
    return [{ key: subject, subject, creates: objects.map((object) => this.unmade(object)).find(Boolean), apply }];
  }

  /** The edits of which one is needed for an object of a binary association to be linked with exactly these. */
  linksToward(object: ObjectRef, from: AssociationEnd, wanted: Collection): Edit[] {
    const { field, association, index } = from;
    if (!field || !this.frame.associations.has(association)) return [];
    const now: Collection = {
      kind: 'Sequence',
      items: navigate(this.state, object, from, association.ends[1 - index]),
    };
    const [item, isWanted] = firstDifference(now, wanted);
    if (item !== undefined) return isObject(item) ? this.link(binaryLink(object, from, item), isWanted) : [];
    if (!association.isPlain || !keepsOrder(from) || wanted.kind !== 'OrderedSet') return [];
    const subject = `${object.name} orders ${association.name}`;
    return [{ key: `${subject} ${valueAsOcl(wanted)}`, subject, apply: () => this.state.write(object, field, wanted) }];
  }

  returning(wanted: Value, type: Type): Edit[] {
    const value = asValueOf(type, wanted);
    if (value === undefined || equalValues(value, this.result)) return [];
    return [
      {
        key: `result ${valueAsOcl(value)}`,
        subject: resultSubject,
        creates: this.unmade(value),
        apply: () => (this.result = value),
      },
    ];
  }

  anyResult(type: Type): Edit[] {
    return this.guesses(this.setting.domains.ofType(type), (value) => this.returning(value, type));
  }

  anyChangeOf(object: ObjectRef, attribute: Attribute): Edit[] {
    const { field } = attribute;
    if (!this.mayChange(object, attribute) || !field) return [];
    if (!isSetValued(attribute)) {
      const toward = (value: Value): Edit[] => this.toward(object, attribute, value);
      const listed = this.guesses(this.setting.domains.ofAttribute(attribute), toward);
      return [...listed, ...this.nearbyChanges(attribute, this.pre.read(object, field), toward)];
    }
    const now = this.state.read(object, field);
    const removals = isCollection(now) ? now.items.flatMap((item) => this.element(object, attribute, item, false)) : [];
    return [...removals, ...this.anyAdditionTo(object, attribute)];
  }

  anyAdditionTo(object: ObjectRef, attribute: Attribute, suits: (item: Value) => boolean = () => true): Edit[] {
    const { type } = attribute;
    if (!this.mayChange(object, attribute) || type.kind !== 'collection') return [];
    if (!isSetValued(attribute)) return this.anyChangeOf(object, attribute);
    return this.guesses(this.setting.domains.ofType(type.element), (item) =>
      this.unmade(item) || suits(item) ? this.element(object, attribute, item, true).map(asLongShot) : [],
    );
  }

  anyUnlinking(object: ObjectRef, from: AssociationEnd): Edit[] {
    return this.frame.associations.has(from.association)
      ? storedLinksAt(this.state, object, from).flatMap((link) => this.link(link, false))
      : [];
  }

  anyLinking(object: ObjectRef, from: AssociationEnd, suits: (other: Value) => boolean = () => true): Edit[] {
    const { association } = from;
    if (!this.frame.associations.has(association)) return [];
    const { domains } = this.setting;
    const choices = association.ends.map((end) =>
      end === from ? [object] : this.objectsOf(end.class).filter((other) => this.unmade(other) ?? suits(other)),
    );
    const qualifierRows = product(
      association.ends.map((end) => product(end.qualifiers.map(({ type }) => this.valuesOf(domains.ofType(type))))),
    );
    return product(choices)
      .filter((objects) => objects.filter((each) => this.unmade(each)).length < 2)
      .flatMap((objects) =>
        qualifierRows.flatMap((qualifiers) => this.link({ association, objects, qualifiers }, true).map(asLongShot)),
      );
  }

  anyChangeOfLinks(object: ObjectRef, from: AssociationEnd): Edit[] {
    return [...this.anyUnlinking(object, from), ...this.anyLinking(object, from)];
  }

  /** Link objects come and go with their links. */
  anyChangeOfInstances(ofClass: Class): Edit[] {
    const ofLinks = [...this.frame.associations]
      .filter(({ associationClass }) => associationClass?.ancestors.has(ofClass))
      .flatMap(({ ends: [end] }) => this.objectsOf(end.class).flatMap((object) => this.anyChangeOfLinks(object, end)));
    const creations = this.newObjectsOf(ofClass).map((creates) => ({
      key: `new ${creates.name}`,
      subject: `new ${creates.name}`,
      creates,
      apply: () => {},
    }));
    return [...creations, ...ofLinks];
  }

  /** A new object's attributes are the call's to set, whatever the frame. */
  private mayChange(object: ObjectRef, attribute: Attribute): boolean {
    return this.frame.attributes.has(attribute) || !this.pre.exists(object);
  }

  /** A new link object goes by its link, as its name depends on how many were made before it. */
  private nameOf(object: ObjectRef): string {
    const link = object.class.association && !this.pre.exists(object) && linkOfObject(this.state, object);
    return link ? linkName(link) : object.name;
  }

  private assignment(object: ObjectRef, { name, field }: Attribute, value: Value): Edit {
    const subject = `${this.nameOf(object)}.${name}`;
    const apply = (): void => field && this.state.write(object, field, value);
    return { key: `${subject} := ${valueAsOcl(value)}`, subject, creates: this.unmade(value), apply };
  }

  /** Of a Sequence, Bag or OrderedSet, unless the user has listed its values. */
  private nearbyChanges(attribute: Attribute, old: Value, toward: (value: Value) => Edit[]): Edit[] {
    const { domains } = this.setting;
    const { type } = attribute;
    if (type.kind !== 'collection' || !isCollection(old) || !domains.picksFor(attribute)) return [];
    const putting = (item: Value): Edit[] => (this.unmade(item) ? [] : withItem(old, item).flatMap(toward));
    return [
      ...rearranged(old).flatMap(toward),
      ...[...this.args, ...old.items].flatMap((item) => (item === null ? [] : putting(item))),
      ...this.guesses(domains.ofType(type.element), putting),
    ];
  }

  private guesses(domain: FixedDomain, editsFor: (value: Value) => Edit[]): Edit[] {
    const edits = this.valuesOf(domain).flatMap(editsFor);
    return domain.kind === 'values' ? edits.map((edit) => ({ ...edit, guessedFrom: domain })) : edits;
  }

  private valuesOf(domain: FixedDomain): readonly Value[] {
    return domain.kind === 'values' ? domain.values : this.objectsOf(domain.class);
  }

  /** Those that could be made come first, so that no existing object is tried for a place that only a new one fits. */
  private objectsOf(ofClass: Class): ObjectRef[] {
    return [...this.newObjectsOf(ofClass), ...this.state.instances(ofClass)];
  }

  private newObjectsOf(ofClass: Class): ObjectRef[] {
    return [...this.frame.creates]
      .filter(({ ancestors }) => ancestors.has(ofClass))
      .map((each) => objectRef(each, lowestFreeName(this.state, each)));
  }

  private unmade(value: Value): ObjectRef | undefined {
    return isObject(value) && this.frame.creates.has(value.class) && !this.state.exists(value) ? value : undefined;
  }
}

const linkName = (link: Link): string => `${link.association.name} ${linkText(link)}`;

/** The equal value of that type, if there is one: `4 / 2` can be an Integer, and `3 / 2` cannot. */
function asValueOf(type: Type, value: Value): Value | undefined {
  const whole = isReal(value) && Number.isSafeInteger(value.value) ? [value.value] : [];
  return [value, ...whole].find((each) => typeOperations.oclIsKindOf(each, type));
}

const asLongShot = (edit: Edit): Edit => (edit.creates ? edit : { ...edit, isLongShot: true });

export const binaryLink = (object: ObjectRef, { association, index }: AssociationEnd, other: ObjectRef): Link => ({
  association,
  objects: index === 0 ? [object, other] : [other, object],
});

/** An item that only one of the two has, and whether that is `wanted`. */
function firstDifference(now: Collection, wanted: Collection): [item: Value | undefined, isWanted: boolean] {
  const surplus = now.items.find((item) => !includes(wanted, item));
  return surplus !== undefined ? [surplus, false] : [wanted.items.find((item) => !includes(now, item)), true];
}
