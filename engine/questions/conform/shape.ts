import type { z as zod } from 'zod';
import type { ConformResult } from '../../checkers/conform/data.ts';
import type { Explanation } from '../../execution/runtime/explain.ts';
import { sharedShapes } from '../common/shapes.ts';

export function conformShape(z: typeof zod): zod.ZodType<ConformResult> {
  const { solved, verdict, texts, amount } = sharedShapes(z);
  const explanation: zod.ZodType<Explanation> = z.object({
    text: z.string(),
    value: z.string(),
    decides: z.boolean(),
    objects: texts,
    place: z.object({ file: z.string(), start: amount, end: amount }),
    children: z.array(z.lazy(() => explanation)),
  });
  const reason = z.object({
    name: z.string(),
    objects: texts,
    message: z.string(),
    explanation: explanation.optional(),
  });
  const past = z.object({ line: amount, call: z.string() });
  const departure = past.extend({
    kind: z.enum(['refuses', 'accepts', 'error', 'outcome']),
    message: z.string(),
    reasons: z.array(reason),
    earlier: z.array(past),
  });
  const steps = z.array(z.object({ text: z.string(), effect: z.string().optional() }));
  return solved.omit({ scope: true }).extend({
    verdict,
    events: amount,
    line: amount.nullable(),
    log: z.string(),
    departure: departure.optional(),
    trace: z.object({ start: z.string().optional(), steps, lines: z.array(amount) }).optional(),
    mostStates: amount,
  });
}
