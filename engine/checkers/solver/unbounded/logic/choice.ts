// Naming one item of a collection. Each fact here only says what a new function is, so it excludes no state.
import { less } from '../../smt/arithmetic.ts';
import { binder, freeIn, substitution } from '../../smt/binders.ts';
import { assume } from '../../smt/ledger.ts';
import {
  and,
  applied,
  type Formula,
  implies,
  keyOf,
  node,
  type Node,
  not,
  or,
  type Quantity,
} from '../../smt/terms.ts';
import { everyItem, isRanked, someItem } from './families.ts';
import { opened, unknownOf } from './scope.ts';
import { type Family, familyWith, merge, nothing, type Val } from './value.ts';

/** A name for the formula as a function of its free variables, and those. Formulas that are built alike share it. */
function signatureOf(formula: Formula): { name: string; inputs: readonly Node[] } {
  const inputs = freeIn(formula);
  return { name: keyOf(binder('exists', inputs, formula)), inputs };
}

const at = (family: Family, terms: readonly Node[]): Family =>
  familyWith(family, substitution(family.variables, terms), []);

/** One item of the family, if it has any. */
function witnessOf(family: Family): Family {
  if (family.variables.length === 0) return family;
  const { variables, guard } = family;
  const { name, inputs } = signatureOf(binder('exists', variables, guard) as Formula);
  const terms = variables.map(({ sort }, index) => applied(`witness ${index} of ${name}`, sort, inputs));
  const witness = at(family, terms);
  assume(implies(guard, witness.guard));
  return witness;
}

const firstOf = (candidates: readonly Family[], otherwise: Val): Val =>
  candidates.reduceRight((rest, { guard, value }) => merge(guard, value, rest), otherwise);

/** For items that are all equal. */
export const onlyItem = (families: readonly Family[], otherwise: Val = nothing): Val =>
  firstOf(families.map(opened).map(witnessOf), otherwise);

/** Any item at all, where the order is not known. */
export function itemAtEnd(families: readonly Family[], end: 'first' | 'last' | 'anywhere'): Val {
  const candidates = families.map((family) => {
    const item = at(
      family,
      family.variables.map(({ sort }) => unknownOf(sort)),
    );
    return { ...item, guard: and(item.guard, families.length === 1 || unknownOf('Bool')) };
  });
  assume(implies(someItem(families), or(...candidates.map(({ guard }) => guard))));
  for (const { guard, rank: own = 0n } of end !== 'anywhere' && isRanked(families) ? candidates : []) {
    const isFurther = ({ rank = 0n }: Family): Formula => (end === 'first' ? less(rank, own) : less(own, rank));
    assume(implies(guard, not(someItem(families, isFurther))));
  }
  return firstOf(candidates, nothing);
}

/** Makes the rank come after all that the families have, or before. */
export function placeBeyond(families: readonly Family[], end: 'first' | 'last', own: Quantity): Quantity {
  assume(everyItem(families, ({ rank }) => rank === undefined || (end === 'last' ? less(rank, own) : less(own, rank))));
  return own;
}

/** The same for families that are built alike, so that a body and its postcondition make the same list. */
export function rankBeyond(families: readonly Family[], end: 'first' | 'last'): Quantity {
  const shapes = families.map(({ variables, guard, rank }) =>
    binder('exists', variables, node('Bool', 'ranked', rank === undefined ? [guard] : [guard, rank])),
  );
  const { name, inputs } = signatureOf(node('Bool', 'families', shapes));
  return placeBeyond(families, end, applied(`${end} rank of ${name}`, 'Int', inputs));
}
