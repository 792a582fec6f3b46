// Formulas of linear temporal logic, checked against a plan. Each node has the range of its text.
import type { CallStep, Step } from '../../execution/runtime/step.ts';
import type { Candidate } from '../../execution/steps/candidates.ts';
import { isSameCall } from '../../execution/steps/plan.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Class, Operation } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import type { Range } from '../../language/syntax/source.ts';

/** `Person::marry`, `ada.marry` or `ada.marry(bob)`. The first two also cover the operations that override theirs. */
export type CallPattern =
  | { readonly kind: 'class'; readonly class: Class; readonly operation: Operation }
  | { readonly kind: 'object'; readonly object: ObjectRef; readonly operation: Operation }
  | { readonly kind: 'call'; readonly step: CallStep };

export type UnaryKind = 'not' | 'next' | 'always' | 'eventually';
export type BinaryKind = 'and' | 'or' | 'implies' | 'until' | 'release';

type FormulaForm =
  | { readonly kind: 'constant'; readonly value: boolean }
  /** It holds where the condition is true, and so not where it is undefined. */
  | { readonly kind: 'ocl'; readonly condition: Expression }
  /** `enabled`: some such candidate is not refused. `called`: such a call led to this state. */
  | { readonly kind: 'enabled' | 'called'; readonly calls: CallPattern }
  | { readonly kind: UnaryKind; readonly operand: Formula }
  | { readonly kind: BinaryKind; readonly left: Formula; readonly right: Formula }
  /** The conjunction of its body for each object of the start state. The instances share their ranges. */
  | {
      readonly kind: 'forAll';
      readonly variable: string;
      readonly instances: readonly { readonly object: ObjectRef; readonly formula: Formula }[];
    };

export type Formula = FormulaForm & { readonly range: Range };

function partsOf(formula: Formula): Formula[] {
  if (formula.kind === 'forAll') return formula.instances.map((instance) => instance.formula);
  if ('operand' in formula) return [formula.operand];
  return 'left' in formula ? [formula.left, formula.right] : [];
}

/** A formula and all within it, outermost first. */
export function subformulas(root: Formula): Formula[] {
  const found = [root];
  for (const formula of found) for (const part of partsOf(formula)) found.push(part);
  return found;
}

/** Whether a condition speaks of the state before the last step. */
export const looksBack = (condition: Expression): boolean =>
  subexpressions(condition).some((node) => node.kind === 'isNew' || ('atPre' in node && node.atPre));

export function matchesCall(calls: CallPattern, step: Step): boolean {
  if (step.kind !== 'call') return false;
  if (calls.kind === 'call') return isSameCall(calls.step, step);
  const isReceiver = calls.kind === 'object' ? step.self === calls.object : step.self.class.ancestors.has(calls.class);
  return isReceiver && step.operation.name === calls.operation.name;
}

/** As `matchesCall`, for a candidate whose arguments may be open. */
export const mayMatch = (calls: CallPattern, { step, open }: Candidate): boolean =>
  matchesCall(
    open && calls.kind === 'call'
      ? { kind: 'object', object: calls.step.self, operation: calls.step.operation }
      : calls,
    step,
  );
