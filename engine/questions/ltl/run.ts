import { checkTemporal } from '../../checkers/temporal/check.ts';
import type { TemporalResult } from '../../checkers/temporal/question.ts';
import type { Runner } from '../common/kind.ts';
import type { TemporalOptions } from './options.ts';

export default {
  run: ({ model, start }, question, context) => checkTemporal(model, start, question, context),
} satisfies Runner<TemporalOptions, TemporalResult>;
