// What makes a state valid, as `runtime/constraints.ts` and `runtime/structure.ts` have it.
import { product } from '../../../execution/domains/combinations.ts';
import type { Constraint } from '../../../execution/runtime/constraints.ts';
import { allows, compositeEndsOf, sourceOf, wholeEndsOf } from '../../../execution/runtime/structure.ts';
import type {
  Association,
  AssociationEnd,
  Class,
  Field,
  Invariant,
  Multiplicity,
} from '../../../language/model/model.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { atLeast, atMost, between, count, times } from '../smt/arithmetic.ts';
import { placed, Unsupported, withOwnGaps } from '../smt/ledger.ts';
import { all, and, type Formula, implies, not, some } from '../smt/terms.ts';
import { contains, containsAll, distinct } from '../symbolic/equality.ts';
import { atom, type Entry, is, isTrue, items, objectOptions, type Sym } from '../symbolic/value.ts';
import type { Context } from './calls.ts';
import { guardsOf } from './collection-operations.ts';
import { valueOf } from './expressions.ts';
import { judge, when } from './faults.ts';
import { seek } from './iterators.ts';
import { allEqual, linksAt } from './links.ts';
import type { SymLink, SymState } from './state.ts';

function valuesWithin({ guard, value }: Entry, dataType: Class): Entry[] {
  const within = (part: Sym, isThere: Formula = true): Entry[] =>
    valuesWithin({ guard: and(and(guard, value.defined), isThere), value: part }, dataType);
  if (value.kind === 'items') return value.entries.flatMap((entry) => within(entry.value, entry.guard));
  if (value.kind !== 'parts') return [];
  const own = value.dataType?.ancestors.has(dataType) ? [{ guard: and(guard, value.defined), value }] : [];
  return [...own, ...value.parts.flatMap((part) => within(part))];
}

function heldValues(state: SymState, fields: readonly Field[], dataType: Class): Entry[] {
  const cellsOf = (field: Field): Entry[] =>
    field.holds.kind === 'links'
      ? state
          .linksOf(field.holds.end.association)
          .flatMap(({ guard, qualifiers }) => qualifiers.flat().map((value) => ({ guard, value })))
      : state.instances(field.owner).map(([object, guard]) => ({ guard, value: state.read(object, field) }));
  return fields.flatMap(cellsOf).flatMap((cell) => valuesWithin(cell, dataType));
}

function invariantHolds(
  invariant: Invariant,
  state: SymState,
  object?: ObjectRef,
  range = state.allInstances(invariant.context),
): Formula {
  const { expression, variables, isExistential } = invariant;
  const given = object ? [atom(object)] : [];
  const instances = items('Bag', range);
  const hits = seek(instances, variables.length - given.length, 1, (values) => {
    const holds = isTrue(valueOf(expression, { state, frame: [...given, ...values] }));
    return isExistential ? holds : not(holds);
  });
  return isExistential ? some(hits) : not(some(hits));
}

const targetsIn = (links: readonly SymLink[], to: AssociationEnd): Entry[] =>
  distinct(
    links.map(({ guard, objects }) => ({ guard, value: objects[to.index] })),
    'Set',
  );

const targetsOf = (context: Context, object: ObjectRef, to: AssociationEnd): Entry[] =>
  object.class.ancestors.has(sourceOf(to).class) ? targetsIn(linksAt(context, object, sourceOf(to)), to) : [];

const isAllowed = (multiplicity: Multiplicity, targets: readonly Entry[]): Formula =>
  some(multiplicity.map(({ lower, upper }) => between(lower, upper, guardsOf(targets))));

function multiplicityHolds(context: Context, object: ObjectRef, to: AssociationEnd): Formula {
  const from = sourceOf(to);
  const links = linksAt(context, object, from);
  const others = to.association.ends.filter((end) => end !== from && end !== to);
  const targetsWhere = (isInGroup: (link: SymLink) => Formula): Entry[] =>
    targetsIn(
      links.map((link) => ({ ...link, guard: and(link.guard, isInGroup(link)) })),
      to,
    );
  if (from.qualifiers.length === 0) {
    const groups = product(others.map((end) => context.state.allInstances(end.class)));
    return all(
      groups.map((group) => {
        const objects = group.map(({ value }) => value);
        const targets = targetsWhere((link) =>
          allEqual(
            others.map(({ index }) => link.objects[index]),
            objects,
          ),
        );
        return implies(all(guardsOf(group)), isAllowed(to.multiplicity, targets));
      }),
    );
  }
  if (others.length > 0) throw new Unsupported('qualifiers in an association of more than two ends');
  const groupsFit = links.map(({ guard, qualifiers }) => {
    const targets = targetsWhere((link) => allEqual(link.qualifiers[from.index], qualifiers[from.index]));
    return implies(guard, isAllowed(to.multiplicity, targets));
  });
  return and(all(groupsFit), allows(to.multiplicity, 0) || some(links.map(({ guard }) => guard)));
}

function isOwnPart(context: Context, part: ObjectRef, whole: AssociationEnd): Formula {
  const wholesOf = ({ guard, value }: Entry): Entry[] =>
    objectOptions(value).flatMap(([object]) =>
      wholeEndsOf(object.class)
        .flatMap((end) => targetsOf(context, object, end))
        .map((target) => ({ ...target, guard: and(guard, target.guard) })),
    );
  let above = targetsOf(context, part, whole);
  // No path need be longer than the number of objects that can be reached.
  for (let length = 1; length <= above.length; length++)
    above = distinct([...above, ...above.flatMap(wholesOf)], 'Set');
  return contains(above, atom(part));
}

function subsetsHold(context: Context, object: ObjectRef, to: AssociationEnd): Formula {
  const supersets = to.subsets.filter(({ association }) => !association.ends.some(({ isUnion }) => isUnion));
  return all(
    supersets.map((superset) => containsAll(targetsOf(context, object, superset), targetsOf(context, object, to))),
  );
}

function holdsFor(
  origin: Exclude<Constraint['origin'], { kind: 'values' }>,
  state: SymState,
  object: ObjectRef,
): Formula {
  const context = { state, frame: [atom(object)] };
  switch (origin.kind) {
    case 'invariant':
      return invariantHolds(origin.invariant, state, object);
    case 'state': {
      const isIn = is(state.read(object, origin.state.machine.field), origin.state.name);
      return implies(isIn, isTrue(when(isIn, () => valueOf(origin.expression, context))));
    }
    case 'multiplicity':
      return placed(origin.to.range, () => multiplicityHolds(context, object, origin.to));
    case 'subsets':
      return subsetsHold(context, object, origin.to);
    case 'sharing': {
      const owners = distinct(
        compositeEndsOf(object.class).flatMap((end) => targetsOf(context, object, end)),
        'Set',
      );
      return not(and(some(guardsOf(targetsOf(context, object, origin.to))), atLeast(2, guardsOf(owners))));
    }
    case 'cycle':
      return not(isOwnPart(context, object, origin.to));
  }
}

function constraintHolds(constraint: Constraint, state: SymState): Formula {
  const { origin, context } = constraint;
  if (origin.kind === 'values') {
    const { invariant, fields } = origin;
    return judge(() => invariantHolds(invariant, state, undefined, heldValues(state, fields, invariant.context))).holds;
  }
  if (!context) return origin.kind === 'invariant' && judge(() => invariantHolds(origin.invariant, state)).holds;
  const holdsAt = (object: ObjectRef): Formula => judge(() => holdsFor(origin, state, object)).holds;
  return all(state.instances(context).map(([object, exists]) => implies(exists, holdsAt(object))));
}

/** By the names that results list. */
export function constraintFormulas(constraints: readonly Constraint[], state: SymState): Map<string, Formula> {
  const formulas = new Map<string, Formula>();
  for (const each of constraints)
    formulas.set(each.name, and(formulas.get(each.name) ?? true, constraintHolds(each, state)));
  return formulas;
}

/** As `constraintFormulas`. The gaps that each meets are its own, so that a proof which can do without it stands. */
export function separateFormulas(
  constraints: readonly Constraint[],
  state: SymState,
): { formulas: Map<string, Formula>; gaps: Map<string, readonly string[]> } {
  const formulas = new Map<string, Formula>();
  const gaps = new Map<string, readonly string[]>();
  for (const each of constraints) {
    const { result, gaps: own } = withOwnGaps(() => constraintHolds(each, state));
    formulas.set(each.name, and(formulas.get(each.name) ?? true, result));
    if (own.size === 0) continue;
    gaps.set(each.name, [...(gaps.get(each.name) ?? []), ...own]);
    // A query that is remembered would not say again what it reads.
    state.memo = new Map();
  }
  return { formulas, gaps };
}

/** What the multiplicities of an association say of the numbers of objects. A solver is slow to count for itself. */
export function countingLemma({ ends, isPlain }: Association, state: SymState): Formula {
  if (!isPlain) return true;
  const sizes = ends.map((end) => count(guardsOf(state.allInstances(end.class))));
  return all(
    ends.map(({ index, multiplicity }) => {
      const least = Math.min(...multiplicity.map(({ lower }) => lower));
      const most = Math.max(...ends[1 - index].multiplicity.map(({ upper }) => upper));
      if (least === 0 || most === Infinity) return true;
      return atMost(times(BigInt(least), sizes[1 - index]), times(BigInt(most), sizes[index]));
    }),
  );
}
