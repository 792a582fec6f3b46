import { z } from 'zod';
import type { Progress } from '../../../engine/checkers/common/verdict.ts';
import type { Answer } from '../../../engine/questions/common/answer.ts';
import { documentParts, savedQuestion } from '../../store/document-data.ts';
import { method } from './contract.ts';
import type { GraphSource } from './state-graph.ts';

export interface QuestionAnswer extends Omit<Answer, 'graph'> {
  readonly graph?: GraphSource;
  /** The name that it is kept under in the project, or why it could not be kept. */
  readonly session?: string;
  readonly sessionId?: number;
  readonly whyNotKept?: string;
}

const request = documentParts
  .pick({ model: true, snapshots: true, ignored: true })
  .extend({ question: savedQuestion, project: z.string().optional() });

export type QuestionRequest = z.infer<typeof request>;

export const questions = {
  /** Cancelling stops the work, and gives what is known by then. */
  run: method(request).returns<QuestionAnswer, Progress>(),
};
