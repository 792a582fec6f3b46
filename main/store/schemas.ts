// The shapes of a document's parts, which requests from a window have too.
import { z } from 'zod';
import type { Trace, TraceStep } from '../../engine/execution/runtime/step.ts';
import type { ModelSource } from '../platform/model-sources.ts';

const texts = z.array(z.string()).readonly();
export const sourceFile = z.object({ path: z.string(), text: z.string() });

export const modelSource: z.ZodType<ModelSource, ModelSource> = sourceFile.extend({
  imports: z.array(sourceFile).readonly(),
});

export const traceStep = z.object({
  text: z.string(),
  effect: z.string().optional(),
  chosen: z
    .array(z.object({ text: z.string(), effect: z.string() }))
    .readonly()
    .optional(),
  seed: z.int().optional(),
}) satisfies z.ZodType<TraceStep, TraceStep>;

export const trace: z.ZodType<Trace, Trace> = z.object({
  start: z.string(),
  steps: z.array(traceStep).readonly(),
  ignore: texts.optional(),
});
