// The solver's questions and answers, as far as those from a project or a window can be trusted.
import { z } from 'zod';
import type { FindOptions, FindResult, ProveOptions, ProveResult } from '../../engine/checkers/solver/data/question.ts';
import { switchedOff } from './switched-off-shape.ts';

const texts = z.array(z.string());

const options = z.object({
  scopes: texts.optional(),
  allowUndefined: z.boolean().optional(),
  maxItems: z.int().min(0).max(200).optional(),
  ignore: texts.optional(),
  timeout: z.number().positive().optional(),
});

export const findOptions: z.ZodType<FindOptions> = options.extend({
  goal: z.string().optional(),
  solutions: z.int().positive().optional(),
  unlike: z.array(z.object({ script: z.string(), label: z.string().optional() })).optional(),
});

export const proveOptions: z.ZodType<ProveOptions> = options.extend({
  property: z.string().optional(),
  independent: z.boolean().optional(),
  operations: texts.optional(),
});

const result = z.object({
  scope: z.array(z.object({ class: z.string(), min: z.number(), max: z.number(), chosen: z.boolean() })),
  ignored: texts,
  switchedOff,
  notes: texts,
  stoppedBy: z.enum(['time', 'interrupt', 'memory']).nullable(),
  seconds: z.number(),
});

export const findResult: z.ZodType<FindResult> = result.extend({
  verdict: z.enum(['found', 'none', 'inconclusive']),
  snapshots: texts,
  exhausted: z.boolean(),
  clash: texts.optional(),
});

const judged = z.object({
  verdict: z.enum(['holds', 'fails', 'inconclusive']),
  snapshot: z.string().optional(),
  call: z.string().optional(),
  error: z.object({ kind: z.enum(['pre', 'post', 'inv', 'runtime']), failed: texts, message: z.string() }).optional(),
});

const table = z
  .object({
    columns: z.array(z.object({ kind: z.enum(['runtime', 'post', 'inv']), name: z.string() })),
    rows: z.array(z.object({ operation: z.string(), cells: z.array(judged) })),
  })
  .refine(({ columns, rows }) => rows.every(({ cells }) => cells.length === columns.length));

const independence = z.object({
  name: z.string(),
  verdict: z.enum(['independent', 'implied', 'inconclusive']),
  snapshot: z.string().optional(),
});

export const proveResult: z.ZodType<ProveResult> = result.extend({
  ...judged.shape,
  table: table.optional(),
  invariants: z.array(independence).optional(),
});
