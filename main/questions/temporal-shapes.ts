// Temporal questions and results, as far as those from a project or a window can be trusted.
import { z } from 'zod';
import type { TemporalOptions } from '../../engine/questions/temporal-options.ts';
import { patternNames } from '../../engine/questions/temporal-patterns.ts';
import { question } from '../host/protocol/schemas.ts';

export const property = z.object({
  formula: z.string(),
  fair: z.boolean().optional(),
  pattern: z.enum(patternNames).optional(),
});

export const temporalOptions: z.ZodType<TemporalOptions> = question.and(property);
