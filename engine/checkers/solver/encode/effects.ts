// The changes that statements make. Each takes the condition under which it happens.
import { product } from '../../../execution/domains/combinations.ts';
import { redefiningEnd, relativesOf } from '../../../execution/runtime/links.ts';
import { startStateOf } from '../../../execution/runtime/machines.ts';
import type { Association, Class, Field } from '../../../language/model/model.ts';
import { objectRef, type ObjectRef } from '../../../language/model/value.ts';
import { choose } from '../smt/arithmetic.ts';
import { perProblem } from '../smt/ledger.ts';
import { all, and, type Formula, not, or, some } from '../smt/terms.ts';
import { collected } from '../symbolic/equality.ts';
import { origins } from '../symbolic/order.ts';
import { atom, choice, is, isObjectAtom, nothing, objectOptions, type Sym } from '../symbolic/value.ts';
import { valueOf } from './expressions.ts';
import { when } from './faults.ts';
import { sameLink } from './links.ts';
import type { SymLink, SymState } from './state.ts';

export type LinkEnds = Pick<SymLink, 'objects' | 'qualifiers'>;

/** The links that a state starts with have lower ranks. */
export const firstNewRank = 1_000_000n;

const counters = perProblem(() => ({ objects: 0, rank: firstNewRank }));

export function writeTo(state: SymState, target: Sym, field: Field, value: Sym, guard: Formula): void {
  for (const [object, chosen] of objectOptions(target)) state.write(object, field, value, and(guard, chosen));
}

/** Each choice of objects that the values may be. */
const tuplesOf = (objects: readonly Sym[]): { objects: ObjectRef[]; guard: Formula }[] =>
  product(objects.map(objectOptions)).map((row) => ({
    objects: row.map(([object]) => object),
    guard: all(row.map(([, guard]) => guard)),
  }));

export const isRedefinedFor = ({ ends }: Association, objects: readonly ObjectRef[]): boolean =>
  ends.some((end) =>
    redefiningEnd(
      end,
      objects.map((object) => object.class),
    ),
  );

export const isRedefined = (association: Association, objects: readonly Sym[]): Formula =>
  association.ends.some(({ redefinedBy, redefines }) => redefinedBy.length + redefines.length > 0) &&
  some(tuplesOf(objects).map((tuple) => isRedefinedFor(association, tuple.objects) && tuple.guard));

export const isLinked = (state: SymState, association: Association, ends: LinkEnds): Formula =>
  some(state.linksOf(association).map((link) => and(link.guard, sameLink(link, ends))));

/** Whether the runtime would refuse to make this link. */
export const cannotLink = (state: SymState, association: Association, ends: LinkEnds): Formula =>
  or(
    association.isDerived,
    isRedefined(association, ends.objects),
    ...relativesOf(association).map((relative) => isLinked(state, relative, ends)),
  );

export const hasQualifiers = ({ ends }: Association): boolean => ends.some(({ qualifiers }) => qualifiers.length > 0);

/** The link must not be there yet. */
export function addLink(
  state: SymState,
  association: Association,
  ends: LinkEnds,
  guard: Formula,
  linkObject?: ObjectRef,
): void {
  const rank = counters().rank++;
  const ranks = association.ends.map(() => rank);
  const links = [...state.peekLinks(association)];
  if (linkObject || hasQualifiers(association)) links.push({ ...ends, guard, ranks, linkObject });
  else {
    for (const tuple of tuplesOf(ends.objects)) {
      const added = and(guard, tuple.guard);
      const index = links.findIndex((link) =>
        tuple.objects.every((object, end) => is(link.objects[end], object) === true),
      );
      if (index < 0) links.push({ ...ends, objects: tuple.objects.map(atom), guard: added, ranks });
      else {
        const old = links[index];
        links[index] = { ...old, guard: or(old.guard, added), ranks: old.ranks.map((was) => choose(added, rank, was)) };
      }
    }
  }
  state.setLinks(association, links);
}

export type Gone = Map<ObjectRef, Formula>;

/** Gives the link objects that go with the links. */
export function removeLinks(state: SymState, association: Association, goes: (link: SymLink) => Formula): Gone {
  const gone: Gone = new Map();
  const links = state.peekLinks(association).map((link) => {
    const isRemoved = goes(link);
    if (link.linkObject) gone.set(link.linkObject, and(link.guard, isRemoved));
    return { ...link, guard: and(link.guard, not(isRemoved)) };
  });
  state.setLinks(association, links);
  return gone;
}

/** With its `init` values, and its state machines started. */
export function addObject(state: SymState, ofClass: Class, guard: Formula, ends?: LinkEnds): ObjectRef {
  const object = objectRef(ofClass, `${ofClass.name}~${++counters().objects}`);
  origins().set(object, 'created');
  state.setExists(object, guard);
  if (ofClass.association && ends) addLink(state, ofClass.association, ends, guard, object);
  for (const machine of ofClass.stateMachines) {
    const start = startStateOf(machine);
    state.write(object, machine.field, start === null ? nothing : atom(start));
  }
  for (const { init, field } of ofClass.attributes.values()) {
    if (init && field)
      state.write(
        object,
        field,
        when(guard, () => valueOf(init, { state, frame: [atom(object)] })),
      );
  }
  return object;
}

const isGone = (value: Sym, gone: Gone): Formula =>
  some(objectOptions(value).map(([object, chosen]) => and(chosen, gone.get(object) ?? false)));

function mentions(value: Sym, gone: Gone): Formula {
  if (value.kind === 'parts') return and(value.defined, some(value.parts.map((part) => mentions(part, gone))));
  if (value.kind !== 'items') return isGone(value, gone);
  return and(value.defined, some(value.entries.map((entry) => and(entry.guard, mentions(entry.value, gone)))));
}

/** A collection loses the objects that are gone; anywhere else they become undefined. */
export function withoutGone(value: Sym, gone: Gone): Sym {
  if (mentions(value, gone) === false) return value;
  if (value.kind === 'parts') return { ...value, parts: value.parts.map((part) => withoutGone(part, gone)) };
  if (value.kind === 'choice')
    return choice(
      [...value.options].map(([each, chosen]) => [
        each,
        and(chosen, !isObjectAtom(each) || not(gone.get(each) ?? false)),
      ]),
    );
  if (value.kind !== 'items') return value;
  const entries = value.entries.map((entry) => ({
    ...entry,
    guard: and(entry.guard, not(isGone(entry.value, gone))),
    value: entry.value.kind === 'choice' ? entry.value : withoutGone(entry.value, gone),
  }));
  return collected(value.collection, entries, value.defined);
}

/** Removes the objects, their links with their link objects, and all references to them. Gives all that went. */
export function removeObjects(state: SymState, targets: Gone): Gone {
  const gone = new Map(targets);
  const goes = ({ objects, qualifiers, linkObject }: SymLink): Formula =>
    or(
      (linkObject && gone.get(linkObject)) ?? false,
      ...[...objects, ...qualifiers.flat()].map((value) => mentions(value, gone)),
    );
  const associations = state.associations();
  // A link object may itself be linked, so each can take another along.
  const chained = associations.filter(({ ends }) =>
    ends.some((end) => end.class.descendants.some((each) => each.association) || end.qualifiers.length > 0),
  );
  const rounds = 1 + chained.flatMap((each) => state.peekLinks(each)).filter(({ linkObject }) => linkObject).length;
  for (let round = 0; round < rounds; round++) {
    for (const link of associations.flatMap((each) => state.peekLinks(each))) {
      if (link.linkObject) gone.set(link.linkObject, and(link.guard, goes(link)));
    }
  }
  for (const association of associations) removeLinks(state, association, goes);
  for (const [field, values] of [...state.cells]) {
    for (const [object, value] of values) {
      state.write(object, field, withoutGone(value, gone));
      state.write(object, field, nothing, gone.get(object) ?? false);
    }
  }
  for (const [object, isRemoved] of gone) state.setExists(object, and(state.exists(object), not(isRemoved)));
  return gone;
}
