// Values and states of one model, in the terms of another.
import type { Association, Field } from '../../language/model/model.ts';
import { objectRef, type ObjectRef } from '../../language/model/value.ts';
import { sameLink } from '../solver/encode/links.ts';
import type { SymLink, SymState } from '../solver/encode/state.ts';
import { less } from '../solver/smt/arithmetic.ts';
import { all, and, type Formula, iff, implies, not, or, some } from '../solver/smt/terms.ts';
import { equal } from '../solver/symbolic/equality.ts';
import { type Atom, choice, objectOptions, type Sym } from '../solver/symbolic/value.ts';
import type { Pairing } from './pairing.ts';

interface SharedCell {
  readonly object: ObjectRef;
  readonly field: Field;
  readonly twin: ObjectRef;
  readonly twinField: Field;
}

export class Translator {
  /** What the other model has no word for, such as `literal Colour::red`, with the condition that it occurs. */
  readonly misfits = new Map<string, Formula>();
  /** Objects that calls have made, whose names say nothing. */
  readonly created = new Map<ObjectRef, ObjectRef>();
  readonly #pairing: Pairing;

  constructor(pairing: Pairing) {
    this.#pairing = pairing;
  }

  object(object: ObjectRef): ObjectRef | undefined {
    const { name, class: own } = object;
    const twin = this.#pairing.classes.get(own);
    if (!twin || twin.isAbstract) return undefined;
    return (
      this.created.get(object) ??
      objectRef(twin, name.startsWith(own.name) ? twin.name + name.slice(own.name.length) : name)
    );
  }

  value(value: Sym, isThere: Formula = true, field?: Field): Sym {
    const isUsed = and(isThere, value.defined);
    if (value.kind === 'items') {
      const entries = value.entries.map((entry) => ({
        ...entry,
        value: this.value(entry.value, and(isUsed, entry.guard)),
      }));
      return { ...value, entries };
    }
    if (value.kind === 'parts') {
      const dataType = value.dataType && this.#pairing.classes.get(value.dataType);
      return { ...value, dataType, parts: value.parts.map((part) => this.value(part, isUsed)) };
    }
    if (value.kind !== 'choice') return value;
    const options = [...value.options].flatMap(([each, chosen]) => {
      const [twin, words] = this.#atom(each, field);
      if (twin === undefined) this.#noteMisfit(words, and(isUsed, chosen));
      return twin === undefined ? [] : [[twin, chosen] as const];
    });
    return choice(options, value.defined);
  }

  /** Gives `into` the objects, values and links of `state` that both models have. */
  copy(state: SymState, into: SymState): void {
    for (const [object, exists] of state.objects) {
      const twin = this.object(object);
      if (twin) into.setExists(twin, exists);
      else if ([...object.class.ancestors].some((each) => this.#pairing.classes.has(each)))
        this.#noteMisfit(`objects of class ${object.class.name}`, exists);
    }
    for (const { object, field, twin, twinField } of this.#cellsOf(state))
      into.write(twin, twinField, this.value(state.peek(object, field), state.exists(object), field));
    for (const [association, twin] of this.#stored())
      into.setLinks(
        twin,
        state.peekLinks(association).map((link) => this.#link(link, association, twin)),
      );
  }

  /** By name, whether each thing that both models have is alike in two states. `since` leaves out what both have kept. */
  agreements(state: SymState, other: SymState, since?: readonly [SymState, SymState]): Map<string, Formula> {
    const agreements = new Map<string, Formula>();
    const add = (name: string, holds: Formula) => agreements.set(name, and(agreements.get(name) ?? true, holds));
    const unmatched = new Set(other.objects.keys());
    for (const [object, exists] of state.objects) {
      const twin = this.object(object);
      if (!twin) continue;
      unmatched.delete(twin);
      add(`the objects of ${object.class.name}`, iff(exists, other.exists(twin)));
    }
    const shared = new Set(this.#pairing.classes.values());
    for (const twin of unmatched)
      if (shared.has(twin.class)) add(`the objects of ${twin.class.name}`, not(other.exists(twin)));
    for (const { object, field, twin, twinField } of this.#cellsOf(state)) {
      if (
        since?.[0].peek(object, field) === state.peek(object, field) &&
        since[1].peek(twin, twinField) === other.peek(twin, twinField)
      )
        continue;
      const value = this.value(state.read(object, field), false, field);
      const name =
        field.holds.kind === 'attribute'
          ? `${object.name}.${field.holds.attribute.name}`
          : `the state of ${object.name}`;
      add(name, implies(state.exists(object), equal(value, other.read(twin, twinField))));
    }
    for (const [association, twin] of this.#stored()) {
      if (
        since?.[0].peekLinks(association) === state.peekLinks(association) &&
        since[1].peekLinks(twin) === other.peekLinks(twin)
      )
        continue;
      const links = state.linksOf(association).map((link) => this.#link(link, association, twin));
      add(`the links of ${association.name}`, sameLinks(twin, links, other.linksOf(twin)));
    }
    return agreements;
  }

  #stored = (): [Association, Association][] => [...this.#pairing.associations].filter(([{ isDerived }]) => !isDerived);

  #noteMisfit(words: string, occurs: Formula): void {
    if (occurs !== false) this.misfits.set(words, or(this.misfits.get(words) ?? false, occurs));
  }

  #atom(each: Atom, field: Field | undefined): [twin: Atom | undefined, words: string] {
    if (typeof each === 'string') {
      const state =
        field?.holds.kind === 'machine' ? field.holds.machine.states.find(({ name }) => name === each) : undefined;
      return [state && this.#pairing.states.get(state)?.name, `state ${each}`];
    }
    if (each.kind === 'enum')
      return [this.#pairing.literals.get(each), `literal ${each.enumeration.name}::${each.name}`];
    return [this.object(each), `objects of class ${each.class.name}`];
  }

  #cellsOf(state: SymState): SharedCell[] {
    const { attributes, machines } = this.#pairing;
    return [...state.objects.keys()].flatMap((object) => {
      const twin = this.object(object);
      const fields = [
        ...[...(attributes.get(object.class) ?? [])].map(([own, other]) => [own.field, other.field]),
        ...object.class.stateMachines.map((machine) => [machine.field, machines.get(machine)?.field]),
      ];
      return fields.flatMap(([field, twinField]) =>
        twin && field && twinField ? { object, field, twin, twinField } : [],
      );
    });
  }

  #link(link: SymLink, association: Association, twin: Association): SymLink {
    const order = twin.ends.map((end) => association.ends.findIndex((own) => this.#pairing.ends.get(own) === end));
    const objects = order.map((index) => this.value(link.objects[index], link.guard));
    const fits = objects.map((value, index) =>
      objectOptions(value).every(([object]) => object.class.ancestors.has(twin.ends[index].class)),
    );
    if (!all(fits)) this.#noteMisfit(`such links of ${association.name}`, link.guard);
    return {
      guard: and(link.guard, ...fits, ...objects.map(({ kind }) => kind === 'choice')),
      objects,
      qualifiers: order.map((index) => link.qualifiers[index].map((value) => this.value(value, link.guard))),
      ranks: order.map((index) => link.ranks[index]),
      linkObject: link.linkObject && this.object(link.linkObject),
    };
  }
}

function sameLinks({ ends }: Association, own: readonly SymLink[], others: readonly SymLink[]): Formula {
  const twinsOf = (link: SymLink, among: readonly SymLink[]) =>
    among
      .map((twin) => ({ twin, is: twin.linkObject === link.linkObject && and(twin.guard, sameLink(link, twin)) }))
      .filter(({ is }) => is !== false);
  const within = (these: readonly SymLink[], those: readonly SymLink[]): Formula =>
    all(these.map((link) => implies(link.guard, some(twinsOf(link, those).map(({ is }) => is)))));
  const sources = ends.filter((end) => ends.some((to) => to !== end && to.isOrdered)).map(({ index }) => index);
  const keepsOrder = (first: SymLink, second: SymLink, end: number): Formula => {
    const precedes = and(
      first.guard,
      second.guard,
      equal(first.objects[end], second.objects[end]),
      less(first.ranks[end], second.ranks[end]),
    );
    if (precedes === false) return true;
    const turned = twinsOf(first, others).flatMap((a) =>
      twinsOf(second, others).map((b) => and(a.is, b.is, less(b.twin.ranks[end], a.twin.ranks[end]))),
    );
    return not(and(precedes, some(turned)));
  };
  const orders = sources.flatMap((end) => own.flatMap((first) => own.map((second) => keepsOrder(first, second, end))));
  return and(within(own, others), within(others, own), all(orders));
}
