// What the views of one state ask about it.
import { z } from 'zod';
import type { Selected } from '../../../engine/tools/animate/selection.ts';
import type { Firing } from '../../../engine/tools/animate/transitions.ts';
import type { MachineOutline } from '../../../engine/tools/edit/outline.ts';
import { method } from './contract.ts';
import { place } from './traces.ts';

export interface MachineMarks {
  /** The class that declares the machine. */
  readonly owner: string;
  readonly machine: MachineOutline;
  readonly firings: readonly Firing[];
  /** False where other arguments, or calls that there was no time for, may take more transitions. */
  readonly isComplete: boolean;
}

export const states = {
  select: method(place.extend({ expression: z.string() })).returns<Selected>(),
  /** Null if the state has no such object. */
  machine: method(
    place.extend({ object: z.string(), machine: z.string(), domains: z.array(z.string()).readonly() }),
  ).returns<MachineMarks | null>(),
};
