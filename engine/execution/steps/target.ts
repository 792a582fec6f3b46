import type { Expression } from '../../language/model/ir.ts';
import { conditionIn, optionText } from '../domains/option-text.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { FailureKind } from '../runtime/step.ts';
import { type Plan, wantedStateOf } from './plan.ts';
import type { Target } from './step-options.ts';

export type PlannedTarget =
  | { readonly kind: 'goal'; readonly condition: Expression }
  | { readonly kind: 'goalState'; readonly state: Snapshot; readonly anyNames?: boolean }
  | { readonly kind: 'error'; readonly errors: ReadonlySet<FailureKind> }
  | { readonly kind: 'deadlock' };

export function planTarget(plan: Plan, target: Target = { kind: 'error', error: 'any' }): PlannedTarget {
  switch (target.kind) {
    case 'goal':
      return { kind: 'goal', condition: conditionIn(plan.model, optionText('--goal', target.ocl), plan.scope) };
    case 'goalState':
      return { kind: 'goalState', state: wantedStateOf(plan.model, target), anyNames: target.anyNames };
    case 'error':
      return { kind: 'error', errors: new Set(target.error === 'any' ? ['post', 'inv', 'runtime'] : [target.error]) };
    case 'deadlock':
      return target;
  }
}

export const seeksRefusals = (target: PlannedTarget): boolean => target.kind === 'error' && target.errors.has('pre');
