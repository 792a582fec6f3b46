// All the states of a scope, as one state whose every part the solver chooses.
import { product } from '../../../execution/domains/combinations.ts';
import { relativesOf } from '../../../execution/runtime/links.ts';
import { startStateOf } from '../../../execution/runtime/machines.ts';
import type { Association, Class, Field } from '../../../language/model/model.ts';
import { objectRef, type ObjectRef } from '../../../language/model/value.ts';
import { firstNewRank, hasQualifiers, isRedefined, isRedefinedFor, type LinkEnds } from '../encode/effects.ts';
import { sameLink } from '../encode/links.ts';
import type { SymLink, SymState } from '../encode/state.ts';
import { atMost, between, less } from '../smt/arithmetic.ts';
import { assume } from '../smt/ledger.ts';
import { all, and, type Formula, implies, not, type Quantity, some, unknown } from '../smt/terms.ts';
import { origins } from '../symbolic/order.ts';
import { atom, is, type Sym } from '../symbolic/value.ts';
import { knownState, storedAssociations } from './known-state.ts';
import { directInstances, type Setting } from './setting.ts';
import { attributePlace } from './undefined-places.ts';
import { oneAmong, UnknownValues } from './unknown-values.ts';

export class UnknownState {
  readonly state: SymState;
  readonly values: UnknownValues;
  private readonly setting: Setting;

  constructor(setting: Setting) {
    const { start, model, capacities, given } = setting;
    this.setting = setting;
    this.state = knownState(start);
    this.values = new UnknownValues(setting, this.state);
    for (const object of start.objects()) origins().set(object, 'named');
    for (const [ofClass, capacity] of capacities) this.addObjects(ofClass, capacity);
    for (const [ofClass, { min, max }] of given)
      assume(
        between(
          min,
          max,
          this.state.instances(ofClass).map(([, exists]) => exists),
        ),
      );
    for (const object of this.state.objects.keys()) {
      for (const field of object.class.fields)
        if (start.read(object, field) === null) this.open(this.state, object, field);
    }
    for (const association of storedAssociations(model)) this.addLinks(association);
  }

  /** Lets the solver choose the value of an attribute or a state machine. */
  open(state: SymState, object: ObjectRef, field: Field): void {
    const { holds } = field;
    const isUsed = state.exists(object);
    if (holds.kind === 'attribute') {
      const place = attributePlace(holds.attribute);
      const narrow = (reason: string) => state.narrowed.set(field, reason);
      state.write(object, field, this.values.any(holds.attribute.type, { subject: place, place, isUsed, narrow }));
    } else if (holds.kind === 'machine') {
      const states = holds.machine.states.filter(
        ({ kind, name }) => kind !== 'initial' || name === startStateOf(holds.machine),
      );
      state.write(
        object,
        field,
        oneAmong(
          states.map(({ name }) => [name, true]),
          isUsed,
        ),
      );
    }
  }

  /** Of the objects that the solver may add to a class, the first so many exist: they differ by name alone. */
  private addObjects(ofClass: Class, capacity: number): void {
    const { start, given } = this.setting;
    const present = directInstances(start, ofClass).length;
    const least = ofClass.descendants.length === 1 ? (given.get(ofClass)?.min ?? 0) : 0;
    const taken = new Set([...this.state.objects.keys()].map(({ name }) => name));
    let exists: Formula = true;
    for (let count = present, number = 1; count < capacity; number++) {
      const name = ofClass.name + number;
      if (taken.has(name)) continue;
      exists = count++ < least || and(exists, unknown('Bool'));
      this.state.setExists(objectRef(ofClass, name), exists);
    }
  }

  private addLinks(association: Association): void {
    const { state } = this;
    const links = [...state.peekLinks(association)];
    if (association.associationClass) {
      const others = [...new Set(relativesOf(association))]
        .filter((each) => each !== association)
        .flatMap((each) => state.peekLinks(each));
      for (const [object, exists] of state.objects) {
        if (object.class.association === association && !this.setting.start.exists(object))
          links.push(this.linkOf(object, exists, association, [...others, ...links]));
      }
    } else links.push(...this.linksBetweenAll(state, association, links));
    state.setLinks(association, links);
  }

  private linkOf(linkObject: ObjectRef, guard: Formula, association: Association, rivals: readonly SymLink[]): SymLink {
    const candidates = (ofClass: Class) => this.state.instances(ofClass).filter(([object]) => object !== linkObject);
    const objects = association.ends.map((end) => oneAmong(candidates(end.class), guard));
    const link = {
      guard,
      objects,
      qualifiers: this.qualifiers(association, guard),
      linkObject,
      ranks: ranksIn(association),
    };
    assume(implies(guard, and(isNew(link, rivals), not(isRedefined(association, objects)))));
    return link;
  }

  /** A link for each choice of objects that `known` lacks; several, where qualifiers can tell them apart. */
  linksBetweenAll(state: SymState, association: Association, known: readonly SymLink[]): SymLink[] {
    const { maxItems, options } = this.setting;
    const isQualified = hasQualifiers(association);
    if (isQualified && options.maxItems === undefined) {
      const reason = `${association.name} was tried with up to ${maxItems} links between the same objects. --max-items makes such a bound part of the scope.`;
      state.narrowed.set(association, reason);
    }
    return product(association.ends.map((end) => state.instances(end.class))).flatMap((row) => {
      const objects = row.map(([object]) => object);
      if (isRedefinedFor(association, objects)) return [];
      const parallel = known.filter((link) => objects.every((object, end) => is(link.objects[end], object) === true));
      const given = parallel.length;
      for (let guard = all(row.map(([, exists]) => exists)); parallel.length < (isQualified ? maxItems : 1);) {
        guard = and(guard, unknown('Bool'));
        const link = {
          guard,
          objects: objects.map(atom),
          qualifiers: this.qualifiers(association, guard),
          ranks: ranksIn(association),
        };
        assume(implies(guard, isNew(link, parallel)));
        parallel.push(link);
      }
      return parallel.slice(given);
    });
  }

  private qualifiers(association: Association, isUsed: Formula): Sym[][] {
    const narrow = (reason: string) => this.state.narrowed.set(association, reason);
    return association.ends.map(({ qualifiers }) =>
      qualifiers.map(({ name, type }) => this.values.any(type, { subject: `the qualifier ${name}`, isUsed, narrow })),
    );
  }
}

const isNew = (link: LinkEnds, others: readonly SymLink[]): Formula =>
  not(some(others.map((other) => and(other.guard, sameLink(link, other)))));

/** One rank serves all ends: it is the moment at which the link was made. */
function ranksIn({ ends }: Association): Quantity[] {
  const rank = ends.some(({ isOrdered }) => isOrdered) ? unknown('Int') : 0n;
  assume(and(atMost(0n, rank), less(rank, firstNewRank)));
  return ends.map(() => rank);
}
