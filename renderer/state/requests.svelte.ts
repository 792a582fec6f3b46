// What other workspaces ask of this one.
import { workbench } from './workbench.svelte.ts';

export const requests = $state<{ constraint?: string }>({});

/** Goes to Animate, marks the objects that break the constraint, and explains why they do. */
export function explainInAnimate(constraint: string): void {
  requests.constraint = constraint;
  workbench.workspace = 'animate';
}
