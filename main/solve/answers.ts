// The solver's answers in the form in which a project keeps them.
import { type FindOptions, findVerdicts, type ProveOptions } from '../../engine/checkers/solver/data/question.ts';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { describeFind, describeProof } from '../../engine/questions/prove/wording.ts';
import { findSnapshot, proveInScope, type SolveHooks } from '../platform/solver.ts';
import type { RunHooks } from '../questions/runner.ts';
import type { AnsweredQuestion } from '../store/recording.ts';

export type AnswerHooks = SolveHooks & Pick<RunHooks, 'session'>;

/** What could not be saved is refused before the work is done. */
async function kept<Answered extends AnsweredQuestion>(
  { session }: AnswerHooks,
  work: () => Promise<Answered>,
): Promise<Answered> {
  if (!session) return work();
  const { projectPath, name, origin } = session;
  const { requireSessionName, saveSession } = await import('../store/recording.ts');
  requireSessionName(projectPath, name);
  const answered = await work();
  saveSession(projectPath, name, answered, origin);
  return answered;
}

export const answerFind = (start: Snapshot, options: FindOptions, hooks: AnswerHooks) =>
  kept(hooks, async () => {
    const result = await findSnapshot(start, options, hooks);
    const summary = describeFind(options, result).headline;
    return { kind: 'find', model: start.model, start, options, verdict: findVerdicts[result.verdict], summary, result };
  });

export const answerProof = (start: Snapshot, options: ProveOptions, hooks: AnswerHooks) =>
  kept(hooks, async () => {
    const result = await proveInScope(start.model, options, hooks);
    const summary = describeProof(options, result).headline;
    return { kind: 'prove', model: start.model, start, options, verdict: result.verdict, summary, result };
  });
