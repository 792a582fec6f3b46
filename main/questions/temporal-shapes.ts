// Temporal questions and results, as far as those from a project or a window can be trusted.
import { z } from 'zod';
import type { TemporalResult } from '../../engine/checkers/temporal/question.ts';
import type { TemporalOptions } from '../../engine/questions/ltl/options.ts';
import { patternNames } from '../../engine/questions/ltl/patterns.ts';
import { caveats, parameters } from '../store/saved-caveats.ts';
import { question } from '../store/schemas.ts';
import { switchedOff } from './switched-off-shape.ts';

export const property = z.object({
  formula: z.string(),
  fair: z.boolean().optional(),
  strict: z.boolean().optional(),
  pattern: z.enum(patternNames).optional(),
});

export const temporalOptions: z.ZodType<TemporalOptions> = question.and(property);

const texts = z.array(z.string());
const count = z.int().nonnegative();

export const temporalResult: z.ZodType<TemporalResult> = z.object({
  verdict: z.enum(['holds', 'fails', 'inconclusive']),
  caveats: caveats.default([]),
  parameters: parameters.default([]),
  isUnchecked: z.boolean().optional(),
  prefix: texts,
  cycle: texts,
  effects: z.array(z.string().nullable()).optional(),
  ending: z.enum(['cycle', 'stuck', 'any']).optional(),
  bindings: texts,
  subformulas: z.array(z.object({ text: z.string(), level: count, values: z.array(z.boolean().nullable()) })),
  vacuous: z.array(z.object({ text: z.string(), atStart: z.boolean() })),
  fair: z.boolean(),
  complete: z.boolean(),
  stoppedBy: z.enum(['solutions', 'depth', 'states', 'time', 'memory', 'interrupt', 'unexplored']).nullable(),
  states: count,
  transitions: count,
  errors: z.object({ post: count, inv: count, runtime: count }),
  seconds: z.number(),
  domains: z.array(z.object({ key: z.string(), values: z.string(), chosen: z.boolean() })),
  ignored: texts,
  switchedOff,
  notes: texts,
});
