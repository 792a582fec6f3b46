// The alternatives tried from one start state. Going back and taking another step keeps what was there as a branch.
import type { TraceStep } from '../../execution/runtime/step.ts';

export interface Branches {
  /** Each from the start to a tip. None is the beginning of another. */
  readonly paths: readonly (readonly TraceStep[])[];
  readonly active: number;
}

/** Another way to go on after `at` steps of the active path. */
export interface Fork {
  readonly at: number;
  readonly path: number;
  readonly step: TraceStep;
  /** The step, with as much more as tells the path from all others. */
  readonly label: string;
}

export const oneBranch = (steps: readonly TraceStep[] = []): Branches => ({ paths: [steps], active: 0 });

export const activePath = ({ paths, active }: Branches): readonly TraceStep[] => paths[active];

/** What was chosen in a step, where its call leaves a choice. */
export const choiceIn = ({ effect, chosen }: TraceStep): string | undefined =>
  chosen ? chosen.map((each) => `${each.text}: ${each.effect || 'no change'}`).join('; ') : effect;

function isSameStep(a: TraceStep, b: TraceStep): boolean {
  if (a === b) return true;
  return a.text === b.text && (a.chosen && b.chosen ? choiceIn(a) === choiceIn(b) : a.effect === b.effect);
}

/** The number of steps with which both begin. */
export function sharedLength(a: readonly TraceStep[], b: readonly TraceStep[]): number {
  let length = 0;
  while (length < a.length && length < b.length && isSameStep(a[length], b[length])) length++;
  return length;
}

/** Goes on with `steps` after `at` steps of the active path, along a known path where there is one. */
export function takeSteps(branches: Branches, at: number, steps: readonly TraceStep[]): Branches {
  const { paths } = branches;
  const wanted = [...activePath(branches).slice(0, at), ...steps];
  const includesWanted = (path: readonly TraceStep[]): boolean => sharedLength(path, wanted) === wanted.length;
  if (includesWanted(activePath(branches))) return branches;
  const known = paths.findIndex(includesWanted);
  if (known >= 0) return { paths, active: known };
  const extended = paths.findIndex((path) => sharedLength(path, wanted) === path.length);
  if (extended >= 0) return { paths: paths.with(extended, wanted), active: extended };
  return { paths: [...paths, wanted], active: paths.length };
}

/** Drops the steps of the active path after the first `length`. If nothing of its own is left, the branch goes. */
export function cutBranch(branches: Branches, length: number): Branches {
  const kept = activePath(branches).slice(0, length);
  const others = branches.paths.toSpliced(branches.active, 1);
  const heir = others.findIndex((path) => sharedLength(path, kept) === kept.length);
  if (heir >= 0) return { paths: others, active: heir };
  return { paths: branches.paths.with(branches.active, kept), active: branches.active };
}

/** With the choice made in it, where another path makes the same call there. */
function stepLabel(steps: readonly TraceStep[], at: number, others: Branches['paths']): string {
  const step = steps[at];
  const hasTwin = others.some((other) => sharedLength(other, steps) === at && other[at]?.text === step.text);
  return hasTwin ? `${step.text} with ${choiceIn(step) || 'no change'}` : step.text;
}

function forkLabel(steps: readonly TraceStep[], at: number, others: Branches['paths']): string {
  const parting = Math.max(...others.map((other) => sharedLength(other, steps)));
  const first = stepLabel(steps, at, others);
  return parting > at && parting < steps.length
    ? `${first} … ${parting + 1} ${stepLabel(steps, parting, others)}`
    : first;
}

/** Where the other paths leave the active one. */
export function forksOf(branches: Branches): Fork[] {
  return branches.paths.flatMap((steps, path) => {
    const at = sharedLength(steps, activePath(branches));
    if (path === branches.active || at === steps.length) return [];
    return [{ at, path, step: steps[at], label: forkLabel(steps, at, branches.paths.toSpliced(path, 1)) }];
  });
}
