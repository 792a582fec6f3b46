import type { SolveResult } from '../../checkers/solver/data/question.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { RunContext, SolverJob } from './kind.ts';

/** Encoding and solving block, so they are left to the caller's thread for that. */
export async function inSolver<Result extends SolveResult>(
  context: RunContext,
  job: SolverJob,
  known: Result,
): Promise<{ result: Result }> {
  if (!context.solve) throw InputError.about('The question', 'The solver cannot be run from here.');
  return { result: await context.solve(job, known) };
}
