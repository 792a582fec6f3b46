// The shapes that several services take.
import { z } from 'zod';
import type { Question } from '../../engine/checkers/explicit/data/question.ts';
import type { Trace, TraceStep } from '../../engine/execution/runtime/step.ts';
import type { SourceFile } from '../../engine/language/syntax/source.ts';

/** A model as text. An import that is not in `imports` is read from the disk. */
export interface ModelSource extends SourceFile {
  /** Each under its path as seen from where `path` is seen: `join(dirname(importer.path), written)`. */
  readonly imports: readonly SourceFile[];
}

const texts = z.array(z.string()).readonly();
const count = z.int().nonnegative();
const countOrAll = z.union([count, z.literal('all')]);

export const sourceFile = z.object({ path: z.string(), text: z.string() });

export const modelSource: z.ZodType<ModelSource, ModelSource> = sourceFile.extend({
  imports: z.array(sourceFile).readonly(),
});

export const traceStep: z.ZodType<TraceStep, TraceStep> = z.object({ text: z.string(), effect: z.string().optional() });

export const trace: z.ZodType<Trace, Trace> = z.object({
  start: z.string(),
  steps: z.array(traceStep).readonly(),
  ignore: texts.optional(),
});

const target = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('goal'), ocl: z.string() }),
  z.object({
    kind: z.literal('goalState'),
    script: z.string(),
    label: z.string().optional(),
    anyNames: z.boolean().optional(),
  }),
  z.object({ kind: z.literal('error'), error: z.enum(['pre', 'post', 'inv', 'runtime', 'any']) }),
  z.object({ kind: z.literal('deadlock') }),
]);

export const question: z.ZodType<Question, Question> = z
  .object({
    target,
    messages: texts,
    operations: texts,
    creations: texts,
    domains: texts,
    within: z.string(),
    step: z.string(),
    ignore: texts,
    depth: count,
    maxStates: count,
    timeout: z.number().nonnegative(),
    maxMemory: z.number().nonnegative(),
    traces: z.boolean(),
    solutions: countOrAll,
    show: countOrAll,
    symmetry: z.boolean(),
    strict: z.boolean(),
    threads: count,
    expect: z.enum(['found', 'none']),
  })
  .partial();
