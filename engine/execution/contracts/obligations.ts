// What a successor must meet: the postconditions, and the constraints of the model.
import type { Expression, Variable } from '../../language/model/ir.ts';
import type { Invariant } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { AmbiguousNavigation, ContractFault, holds } from '../runtime/conditions.ts';
import type { Constraint } from '../runtime/constraints.ts';
import { someBinding } from '../runtime/iteration.ts';
import { navigate } from '../runtime/links.ts';
import { toMake } from './condition-repairs.ts';
import type { Edit, Editor } from './edits.ts';
import { editsAffecting } from './reads.ts';
import { type Narrow, Site } from './site.ts';

export interface Obligation {
  /** As results list it. */
  readonly name: string;
  isMet(): boolean;
  /** Edits of which every successor that meets it has one. */
  repairs(narrow: Narrow): Edit[];
}

/** A state in which a query's contract is broken is no successor. Other faults are limits, and are thrown on. */
function passes(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof ContractFault || error instanceof AmbiguousNavigation) return false;
    throw error;
  }
}

/** `inputs` are `self` and the arguments. */
export function postconditionObligation(
  editor: Editor,
  name: string,
  expression: Expression,
  inputs: readonly Value[],
  result?: Variable,
): Obligation {
  const { state, pre } = editor;
  return {
    name,
    isMet: () => passes(() => holds(expression, { state, pre, frame: [...inputs, editor.result] })),
    repairs: (narrow) => toMake(new Site(editor, [...inputs, editor.result], narrow, result), expression, true),
  };
}

function invariantRepairs(
  editor: Editor,
  { expression, variables, context }: Invariant,
  object: ObjectRef,
  narrow: Narrow,
): Edit[] {
  const { state } = editor;
  const frame: Value[] = [object];
  const others = variables.slice(1);
  // Objects never go, so the binding that breaks it stays, and must be mended.
  if (others.length)
    someBinding(others, state.instances(context), frame, () => !passes(() => holds(expression, { state, frame })));
  return toMake(new Site(editor, frame, narrow), expression, true);
}

export function constraintObligation(editor: Editor, constraint: Constraint, object: ObjectRef | null): Obligation {
  const { name, origin } = constraint;
  const { state, pre } = editor;
  return {
    name,
    // A call within a body or a script need not mend what was broken when it began.
    isMet: () =>
      passes(() => constraint.holds(state, object)) ||
      ((object === null || pre.exists(object)) && !passes(() => constraint.holds(pre, object))),
    repairs(narrow) {
      if (object && origin.kind === 'invariant') return invariantRepairs(editor, origin.invariant, object, narrow);
      if (object && origin.kind === 'state') return toMake(new Site(editor, [object], narrow), origin.expression, true);
      if (object && origin.kind === 'multiplicity' && origin.to.association.isPlain) {
        const { to } = origin;
        const from = to.association.ends[1 - to.index];
        const count = navigate(state, object, from, to).length;
        return [
          ...(to.multiplicity.some(({ upper }) => upper < count) ? editor.anyUnlinking(object, from) : []),
          ...(to.multiplicity.some(({ lower }) => lower > count) ? editor.anyLinking(object, from) : []),
        ];
      }
      return editsAffecting(editor, (view) => constraint.holds(view, object));
    },
  };
}
