// A quantifier stops at the first item that decides it, so the names of objects say whether a later item's fault is
// met. Under symmetry every item is therefore evaluated, and any fault ends the use of symmetry.
import { AmbiguousNavigation } from '../../../execution/runtime/conditions.ts';
import type { OrderWatch } from '../../../execution/runtime/state.ts';
import type { Plan } from '../../../execution/steps/plan.ts';
import { positionAt, type Range } from '../../../language/syntax/source.ts';

export class OrderMatters extends Error {
  constructor({ file, start }: Range) {
    const { line, column } = positionAt(file, start);
    super(
      `Symmetry was not used: a quantifier's body can fail, and the objects' names decide whether it does (${file.path}:${line}:${column}).`,
    );
  }
}

/** Where a whole state is `checked`, an ambiguous link means a broken multiplicity, which decides in any order. */
export function orderWatchFor({ model, ignore }: Plan, use: 'checked' | 'stepped'): OrderWatch {
  const excusesAmbiguity = use === 'checked' && ![...ignore].some((name) => model.associations.has(name));
  return (range, fault) => {
    if (!(excusesAmbiguity && fault instanceof AmbiguousNavigation)) throw new OrderMatters(range);
  };
}
