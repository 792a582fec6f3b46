// The shapes of the JSON in a project. Fields that a shape does not name are allowed, and kept.
import { z, type ZodType } from 'zod';
import type { DictionaryEntry, EncodedValue, Frontier } from '../../engine/checkers/explicit/data/record.ts';
import { caveats } from './saved-caveats.ts';
import { modelSource } from './schemas.ts';
import type { SessionInputs, SessionOutcome } from './session.ts';

const text = z.string();
const texts = z.array(text);
const count = z.int().nonnegative();
/** Counts of traces may pass 2^53. */
const amount = z.number().nonnegative();
const verdict = z.enum(['holds', 'fails', 'inconclusive']);
const stopReason = z.enum(['solutions', 'depth', 'states', 'time', 'memory', 'interrupt', 'unexplored']).nullable();
const errors = z.object({ post: amount, inv: amount, runtime: amount });

export const anyShape = z.unknown();
export const optionsShape = z.record(text, z.unknown());
export const inputsShape: ZodType<SessionInputs> = z.object({ model: modelSource, start: text });

export const outcomeShape: ZodType<SessionOutcome> = z.object({
  verdict,
  summary: text,
  caveats: caveats.optional(),
  complete: z.boolean(),
  stoppedBy: stopReason.optional(),
  states: amount.optional(),
  transitions: amount.optional(),
  found: amount.optional(),
  symmetry: z.boolean().optional(),
});

export const frontierShape: ZodType<Frontier> = z
  .object({
    states: count,
    starts: z.int().positive().optional(),
    expanded: count,
    levels: z.array(count),
    transitions: amount,
    errors,
    found: amount,
    findings: z.array(z.object({ state: count, step: text.optional() })),
    unexplored: texts,
    covered: texts,
    symmetry: z.boolean(),
    derivesArguments: z.boolean().optional(),
    packing: z.literal(2).optional(),
    seconds: amount,
  })
  .refine(
    ({ states, starts = 1, expanded, levels, findings }) =>
      expanded <= states &&
      starts <= states &&
      levels.every((first, depth) => first <= states && first >= (levels[depth - 1] ?? 0)) &&
      findings.every(({ state }) => state < states),
  );

const isEncodedValue = (value: unknown): boolean =>
  Array.isArray(value)
    ? typeof value[0] === 'string' && value.every(isEncodedValue)
    : value === null || ['boolean', 'number', 'string'].includes(typeof value);

export const entriesShape: ZodType<DictionaryEntry[]> = z.array(
  z.object({ object: text, class: text, field: text, value: z.custom<EncodedValue>(isEncodedValue) }),
);
