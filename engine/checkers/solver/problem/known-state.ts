// Snapshots as terms, and how they compare with a state that the solver chooses.
import { identityOf, type Link, storedLinksAt } from '../../../execution/runtime/link-store.ts';
import { linksOf } from '../../../execution/runtime/links.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Association, Model } from '../../../language/model/model.ts';
import { equalLists } from '../../../language/values/compare.ts';
import { sameLink } from '../encode/links.ts';
import { type SymLink, SymState } from '../encode/state.ts';
import { count, same } from '../smt/arithmetic.ts';
import { all, and, type Formula, iff, implies, type Quantity, some } from '../smt/terms.ts';
import { equal } from '../symbolic/equality.ts';
import { atom, constant, is, isFalse, isTrue, type Sym } from '../symbolic/value.ts';

export const storedAssociations = (model: Model): Association[] =>
  [...new Set(model.associations.values())].filter(({ isDerived }) => !isDerived);

function knownLink(snapshot: Snapshot, link: Link): SymLink {
  const { association, objects, qualifiers, linkObject } = link;
  const rankAt = (end: Association['ends'][number]): bigint => {
    const cell = storedLinksAt(snapshot, objects[end.index], end);
    return BigInt(cell.findIndex((other) => equalLists(identityOf(other), identityOf(link))) - cell.length);
  };
  return {
    guard: true,
    objects: objects.map(atom),
    qualifiers: association.ends.map(({ index }) => qualifiers?.[index].map(constant) ?? []),
    linkObject,
    ranks: association.ends.map(rankAt),
  };
}

/** The ranks of its links are negative. */
export function knownState(snapshot: Snapshot): SymState {
  const state = new SymState();
  for (const object of snapshot.objects()) {
    state.setExists(object, true);
    for (const field of object.class.fields) {
      const value = snapshot.read(object, field);
      if (field.holds.kind === 'attribute') state.write(object, field, constant(value));
      if (field.holds.kind === 'machine' && typeof value === 'string') state.write(object, field, atom(value));
    }
  }
  for (const association of storedAssociations(snapshot.model))
    state.setLinks(
      association,
      linksOf(snapshot, association).map((link) => knownLink(snapshot, link)),
    );
  return state;
}

function linksWithin(a: readonly SymLink[], b: readonly SymLink[]): Formula {
  const isIn = (link: SymLink): Formula =>
    some(b.map((other) => other.linkObject === link.linkObject && and(other.guard, sameLink(link, other))));
  return all(a.map((link) => implies(link.guard, isIn(link))));
}

/** The order of links is not compared. */
export function sameState(state: SymState, known: SymState): Formula {
  const objects = [...new Set([...state.objects.keys(), ...known.objects.keys()])];
  return all([
    ...objects.map((object) => iff(state.exists(object), known.exists(object))),
    ...[...known.cells].flatMap(([field, values]) =>
      [...values].map(([object, value]) => equal(state.read(object, field), value)),
    ),
    ...known.associations().flatMap((association) => {
      const [own, others] = [state.linksOf(association), known.linksOf(association)];
      return [linksWithin(own, others), linksWithin(others, own)];
    }),
  ]);
}

/** Numbers of objects, links, items and finite values. States that differ in these differ by more than names. */
function census(model: Model, state: SymState): Quantity[] {
  const objects = [...state.objects];
  const tallies = model.fields.flatMap((field) => {
    if (field.holds.kind !== 'attribute') return [];
    const tally = (conditions: (value: Sym) => Formula[]): Formula[] =>
      state
        .instances(field.owner)
        .flatMap(([object, exists]) => conditions(state.peek(object, field)).map((each) => and(exists, each)));
    const { type } = field.holds.attribute;
    if (type.kind === 'enumeration') return type.literals.map((literal) => tally((value) => [is(value, literal)]));
    if (type.kind === 'Boolean') return [isTrue, isFalse].map((test) => tally((value) => [test(value)]));
    return [
      tally((value) => (value.kind === 'items' ? value.entries.map(({ guard }) => and(value.defined, guard)) : [])),
    ];
  });
  return [
    ...[...model.classes.values()].map((each) =>
      objects.filter(([object]) => object.class === each).map(([, exists]) => exists),
    ),
    ...storedAssociations(model).map((association) => state.peekLinks(association).map(({ guard }) => guard)),
    ...tallies,
  ].map(count);
}

export function sameCensus(model: Model, state: SymState, known: SymState): Formula {
  const counts = census(model, known);
  return all(census(model, state).map((each, index) => same(each, counts[index])));
}
