// The start state's part in a proof.
import { violations } from '../../../execution/runtime/constraints.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import { snapshotScript } from '../../../execution/script/write-snapshot.ts';
import { listed } from '../../../language/values/counts.ts';
import type { ProveResult } from '../data/question.ts';
import { directInstances, type Setting } from '../problem/setting.ts';

/** A state without objects stands for none. */
export const isGiven = (start: Snapshot): boolean => start.objects().length > 0;

function outsideNotes({ given, capacities }: Setting, start: Snapshot): string[] {
  const outside = new Set(
    [
      ...[...capacities].filter(([ofClass, most]) => directInstances(start, ofClass).length > most),
      ...[...given].filter(
        ([ofClass, { min, max }]) => start.instances(ofClass).length > max || start.instances(ofClass).length < min,
      ),
    ].map(([{ name }]) => name),
  );
  return outside.size === 0
    ? []
    : [
        `The start state is outside the scope in its number of ${listed([...outside])}, so the proof says nothing of the calls from it.`,
      ];
}

/** Gives what adds the base case to an answer about the calls. */
export function baseCase(setting: Setting, start: Snapshot): (step: ProveResult) => ProveResult {
  if (!isGiven(start)) return (step) => step;
  const broken = violations(start.model, start, setting.ignore);
  if (broken.length === 0)
    return (step) => ({
      ...step,
      base: 'holds',
      notes: [...step.notes, ...(step.unbounded ? [] : outsideNotes(setting, start))],
    });
  const failed = [...new Set(broken.map(({ constraint }) => constraint.name))];
  const error = { kind: 'inv', failed, message: broken[0].message } as const;
  return (step) => ({
    ...step,
    verdict: 'fails',
    base: 'fails',
    snapshot: snapshotScript(start),
    call: undefined,
    error,
  });
}
