// Some of the states that a start leads to, and what the atoms say of them.
import { evaluate } from '../../../execution/runtime/evaluate.ts';
import { performStep } from '../../../execution/runtime/perform.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import { snapshotScript } from '../../../execution/script/write-snapshot.ts';
import { tryStep } from '../../../execution/steps/calls.ts';
import { candidatesIn, TooManyCandidates } from '../../../execution/steps/candidates.ts';
import { planSteps } from '../../../execution/steps/plan.ts';
import type { Expression } from '../../../language/model/ir.ts';
import { partsOf, type Value } from '../../../language/model/value.ts';
import { faultOf } from '../../../language/values/fault.ts';
import type { Setting } from '../problem/setting.ts';
import type { Case } from './clauses.ts';
import type { Topic } from './vocabulary.ts';

const most = { states: 300, calls: 10_000 };

/** Near states and far ones in turn. They only spare the solver work, so it is no matter which are missed. */
export function statesFrom({ model, ignore, plan: { options } }: Setting, start: Snapshot): Snapshot[] {
  const plan = planSteps(model, start, options);
  const states = new Map([[snapshotScript(start), start]]);
  const waiting = [start];
  try {
    for (let calls = 0, turn = 0; calls < most.calls && states.size < most.states; turn++) {
      const state = turn % 4 === 0 ? waiting.shift() : waiting.pop();
      if (!state) break;
      const candidates = candidatesIn(plan, state).slice(0, most.calls);
      calls += candidates.length;
      for (const step of candidates.flatMap((each) => tryStep(plan, state, each).steps).slice(0, most.states)) {
        const next = state.clone();
        const script = performStep(model, next, step, { ignore }).ok && snapshotScript(next);
        if (script === false || states.has(script)) continue;
        states.set(script, next);
        waiting.push(next);
      }
    }
  } catch (error) {
    if (!(error instanceof TooManyCandidates)) faultOf(error);
  }
  return [...states.values()];
}

function valueOrNull(expression: Expression, state: Snapshot, frame: readonly Value[]): Value {
  try {
    return evaluate(expression, { state, frame: [...frame] });
  } catch (error) {
    faultOf(error);
    return null;
  }
}

/** Each once. */
export function casesIn({ context, other, atoms }: Topic, states: readonly Snapshot[]): Case[] {
  const cases = states.flatMap((state) =>
    state
      .instances(context)
      .flatMap((self): Value[][] =>
        other ? partsOf(valueOrNull(other.range, state, [self])).map((item) => [self, item]) : [[self]],
      )
      .map((frame) =>
        atoms.map((atom) => valueOrNull(atom, state, frame)).flatMap((value) => [value === true, value === false]),
      ),
  );
  return [...new Map(cases.map((each) => [each.map(Number).join(''), each])).values()];
}
