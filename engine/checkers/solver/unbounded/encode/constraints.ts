// Invariants and the rules of associations, each as a condition on any objects.
import type { Constraint } from '../../../../execution/runtime/constraints.ts';
import { compositeEndsOf, sourceOf } from '../../../../execution/runtime/structure.ts';
import type { AssociationEnd, Class, Invariant } from '../../../../language/model/model.ts';
import { Unsupported } from '../../smt/ledger.ts';
import { all, and, type Formula, type Node, not, or, some } from '../../smt/terms.ts';
import { containsAll, equal, everyItem, someItem } from '../logic/families.ts';
import { forEach } from '../logic/scope.ts';
import { isOfKind } from '../logic/sorts.ts';
import { sizeBetween } from '../logic/totals.ts';
import { type Family, guarded, type Val } from '../logic/value.ts';
import { type Judged, judged } from './doubts.ts';
import { holdsIn } from './expressions.ts';
import { fitsState } from './invocation.ts';
import { neighbours } from './links.ts';
import type { OpenState } from './state.ts';

/** It must hold for each choice of the objects for which it applies. */
export interface Rule extends Judged {
  readonly objects: readonly Node[];
  readonly applies: Formula;
}

function ruleOver(
  state: OpenState,
  classes: readonly Class[],
  test: (objects: Node[], values: Val[]) => Formula,
): Rule {
  const nested = (chosen: readonly Family[]): Rule => {
    if (chosen.length < classes.length)
      return forEach(state.instances(classes[chosen.length]), (next) => nested([...chosen, next]))[0];
    const objects = chosen.flatMap(({ variables }) => variables);
    const values = chosen.map(({ value }) => value);
    return { objects, applies: all(chosen.map(({ guard }) => guard)), ...judged(() => test(objects, values)) };
  };
  return nested([]);
}

function invariantRule(state: OpenState, { context, variables, expression, isExistential }: Invariant): Rule {
  const classes = variables.map(() => context);
  if (!isExistential) return ruleOver(state, classes, (_, frame) => holdsIn(expression, { state, frame }));
  const isMet = (frame: readonly Val[]): Formula =>
    frame.length === variables.length
      ? holdsIn(expression, { state, frame })
      : someItem(state.instances(context), ({ value }) => isMet([...frame, value]));
  return ruleOver(state, [], () => isMet([]));
}

function structuralRule(state: OpenState, kind: string, to: AssociationEnd): Rule {
  const { association, multiplicity, subsets } = to;
  if (association.ends.length > 2)
    throw new Unsupported(`the multiplicities of ${association.name}, which is not binary`, to.range);
  if (kind === 'cycle') throw new Unsupported(`whether ${association.name} can form a cycle`, association.nameRange);
  return ruleOver(state, [sourceOf(to).class], ([object]) => {
    const own = neighbours(state, object, to);
    if (kind === 'multiplicity') return some(multiplicity.map(({ lower, upper }) => sizeBetween(lower, upper, own)));
    if (kind === 'subsets')
      return all(subsets.map((superset) => containsAll(neighbours(state, object, superset), own)));
    const wholeEnds = new Set(sourceOf(to).class.descendants.flatMap(compositeEndsOf));
    const wholes = [...wholeEnds].flatMap((end) =>
      guarded(isOfKind(object, sourceOf(end).class), neighbours(state, object, end)),
    );
    return everyItem(own, (a) => everyItem(wholes, (b) => equal(a.value, b.value)));
  });
}

export function ruleOf({ origin }: Constraint, state: OpenState): Rule {
  switch (origin.kind) {
    case 'invariant':
      return invariantRule(state, origin.invariant);
    case 'values':
      throw new Unsupported('the invariant of a data type', origin.invariant.nameRange);
    case 'state':
      return ruleOver(state, [origin.state.machine.owner], ([object]) => fitsState(state, object, origin.state));
    default:
      return structuralRule(state, origin.kind, origin.to);
  }
}

/** What follows, for its objects, if the rule is kept. */
export const granted = ({ applies, holds, isDoubtful }: Rule): Formula => or(not(applies), holds, isDoubtful);

/** What is so, for some objects, if it is not. */
export const mayBreak = ({ applies, holds, isDoubtful }: Rule): Formula => and(applies, or(not(holds), isDoubtful));
