// What one model means beside another.
import { z } from 'zod';
import type { DiffResult } from '../../../engine/checkers/diff/result.ts';
import { modelSource } from '../../store/schemas.ts';
import { method } from './contract.ts';

export const meaning = {
  /** `options` are the solver's. */
  diff: method(z.object({ a: modelSource, b: modelSource, options: z.unknown() })).returns<DiffResult>(),
};
