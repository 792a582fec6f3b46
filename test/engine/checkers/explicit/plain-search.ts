// The search with nothing clever in it: snapshots, the interpreter, and a Map keyed by each state's script.
import { performStep } from '../../../../engine/execution/runtime/perform.ts';
import { stepText } from '../../../../engine/execution/runtime/step-text.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { tryStep } from '../../../../engine/execution/steps/calls.ts';
import { availableCandidates } from '../../../../engine/execution/steps/candidates.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import type { StepOptions } from '../../../../engine/execution/steps/step-options.ts';
import type { World } from './worlds.ts';

/** Each edge is `script of the source | step | script of the target, or the kind of error`. */
export function plainSearch({ model, start }: World, options: StepOptions, depth = Infinity) {
  const plan = planSteps(model, start, options);
  const keyOf = (script: string, spent: string[]) => script + spent.toSorted().join();
  const queue = [{ state: start.clone(), spent: [] as string[], steps: 0 }];
  const seen = new Set([keyOf(snapshotScript(start), [])]);
  const errors = { post: 0, inv: 0, runtime: 0 };
  const edges: string[] = [];
  let transitions = 0;
  for (const { state, spent, steps } of queue) {
    if (steps === depth) break;
    const from = snapshotScript(state);
    for (const { step, allowance } of availableCandidates(plan, state)) {
      if (allowance && spent.filter((key) => key === allowance.key).length >= allowance.count) continue;
      const { text } = stepText(state, step);
      const trial = tryStep(plan, state, step);
      if (trial.error && trial.error.kind !== 'pre') {
        errors[trial.error.kind]++;
        edges.push([from, text, trial.error.kind].join('|'));
      }
      for (const variant of trial.steps) {
        const next = { state: state.clone(), spent: allowance ? [...spent, allowance.key] : spent, steps: steps + 1 };
        performStep(model, next.state, variant, { invariants: false });
        const to = snapshotScript(next.state);
        transitions++;
        edges.push([from, text, to].join('|'));
        if (!seen.has(keyOf(to, next.spent))) queue.push(next);
        seen.add(keyOf(to, next.spent));
      }
    }
  }
  return { states: seen.size, transitions, errors, edges: edges.sort() };
}
