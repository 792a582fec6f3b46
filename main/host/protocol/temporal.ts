import { z } from 'zod';
import type { Progress } from '../../../engine/checkers/common/verdict.ts';
import type { TemporalQuestion, TemporalResult } from '../../../engine/checkers/temporal/question.ts';
import { method } from './contract.ts';

export interface GraphAnswer {
  /** With the step options of the graph's search. */
  readonly question: TemporalQuestion;
  readonly result: TemporalResult;
}

export const temporal = {
  /** Checks a property on the runs of the graph that a session keeps. */
  check: method(z.object({ project: z.string(), name: z.string(), property: z.unknown() })).returns<
    GraphAnswer,
    Progress
  >(),
};
