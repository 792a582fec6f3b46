// Work that is done for each item of a collection, and what the solver may choose anew each time.
import { attempt, raise } from '../../encode/faults.ts';
import { exists, solvedIn, substitution, variable } from '../../smt/binders.ts';
import { perProblem } from '../../smt/ledger.ts';
import { and, applied, type Node, type Sort, type Term } from '../../smt/terms.ts';
import { type Family, familyWith } from './value.ts';

const current = perProblem(() => ({ variables: [] as readonly Node[], functions: 0 }));

/** Those of all the iterations under way. */
export const variablesInScope = (): readonly Node[] => current().variables;

/** A new function, of which nothing is known. */
export const unknownOf = (sort: Sort, args: readonly Term[] = variablesInScope()): Node =>
  applied(`unknown ${current().functions++}`, sort, args);

/** With variables that nothing else has. */
export function opened(family: Family): Family {
  const fresh = family.variables.map(({ sort }) => variable(sort));
  return fresh.length === 0 ? family : familyWith(family, substitution(family.variables, fresh), fresh);
}

/** Without the variables for which its guard leaves one value. */
export function simplified(family: Family): Family {
  const solved = solvedIn(family.variables, family.guard);
  if (!solved) return family;
  const rest = family.variables.filter((each) => each !== solved[0]);
  return simplified(familyWith(family, substitution([solved[0]], [solved[1]]), rest));
}

export function withVariables<Result>(variables: readonly Node[], work: () => Result): Result {
  const outer = current().variables;
  current().variables = [...outer, ...variables];
  try {
    return work();
  } finally {
    current().variables = outer;
  }
}

/** Does the work once for each family, on an item that stands for all. A fault for any item is a fault. */
export const forEach = <Result>(families: readonly Family[], work: (item: Family) => Result): Result[] =>
  families.map(opened).map((item) => {
    const { value, faults } = withVariables(item.variables, () => attempt(() => work(item)));
    const [broken, cut] = [faults.broken, faults.cut].map((each) => exists(item.variables, and(item.guard, each)));
    raise({ broken, cut });
    return value;
  });
