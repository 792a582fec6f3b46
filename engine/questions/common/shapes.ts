// The parts that the schemas of several answers share. A result that an earlier release saved may lack some.
import type { z as zod } from 'zod';

export function sharedShapes(z: typeof zod) {
  const texts = z.array(z.string());
  /** Counts of traces may pass 2^53. */
  const amount = z.number().nonnegative();
  const verdict = z.enum(['holds', 'fails', 'inconclusive']);
  const switchedOff = z.object({ conditions: texts, bodies: texts }).default({ conditions: [], bodies: [] });
  const common = { ignored: texts, switchedOff, notes: texts, seconds: amount };
  const source = z.enum(['given', 'type', 'derived', 'guessed']);
  return {
    texts,
    amount,
    verdict,
    runStart: { start: z.string().optional(), varied: texts.optional() },
    effects: z.array(z.string().nullable()).optional(),
    error: z.object({ kind: z.enum(['pre', 'post', 'inv', 'runtime']), failed: texts, message: z.string() }),
    explored: z.object({
      ...common,
      verdict,
      caveats: z.array(z.enum(['guessed', 'errors', 'undefined'])).default([]),
      starts: amount.optional(),
      complete: z.boolean(),
      stoppedBy: z.enum(['solutions', 'depth', 'states', 'time', 'memory', 'interrupt', 'unexplored']).nullable(),
      states: amount,
      transitions: amount,
      errors: z.object({ post: amount, inv: amount, runtime: amount }),
      domains: z.array(z.object({ key: z.string(), values: z.string(), chosen: z.boolean() })),
      parameters: z.array(z.object({ name: z.string(), source })).default([]),
    }),
    solved: z.object({
      ...common,
      scope: z.array(z.object({ class: z.string(), min: z.number(), max: z.number(), chosen: z.boolean() })),
      stoppedBy: z.enum(['time', 'interrupt', 'memory']).nullable(),
    }),
  };
}
