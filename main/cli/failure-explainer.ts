import { type Solution, stepsOf } from '../../engine/checkers/explicit/data/question.ts';
import { violations } from '../../engine/execution/runtime/constraints.ts';
import { type Failure, violationFailure } from '../../engine/execution/runtime/failure.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { performText } from '../../engine/execution/script/replay.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { explanationLines } from './answer-report.ts';

function failureOf(model: Model, ignore: readonly string[], solution: Solution): Failure | undefined {
  const state = loadSnapshot(model, { path: 'snapshot', text: solution.snapshot });
  const last = stepsOf(solution).at(-1);
  if (!last) return violationFailure(violations(model, state, ignore), state, true);
  const outcome = performText(model, state, last, { ignore, explain: true });
  return outcome.ok ? undefined : outcome.failure;
}

/** Explains each broken condition once, under the first solution that breaks it. */
export function explainerFor(model: Model, ignore: readonly string[]): Explainer {
  const explained = new Set<string>();
  return (solution) => {
    const fresh = new Set(solution.error?.failed.filter((name) => !explained.has(name)));
    if (fresh.size === 0) return [];
    for (const name of fresh) explained.add(name);
    const reasons = failureOf(model, ignore, solution)?.reasons ?? [];
    return reasons.flatMap(({ name, explanation }) =>
      explanation && fresh.delete(name) ? explanationLines(explanation, false) : [],
    );
  };
}

/** The lines that say why a solution ends in its error. */
export type Explainer = (solution: Solution) => string[];
