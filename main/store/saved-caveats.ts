import { z } from 'zod';
import { anyErrors, caveatsAmong } from '../../engine/checkers/common/caveats.ts';
import type { Caveat } from '../../engine/checkers/common/verdict.ts';

export const caveats = z.array(z.enum(['guessed', 'errors', 'undefined']));
const explored = z.object({
  caveats: caveats.optional(),
  domains: z.array(z.object({ chosen: z.boolean() })),
  errors: z.object({ post: z.number(), inv: z.number(), runtime: z.number() }),
});
const asked = z.object({ formula: z.string().optional(), target: z.object({ kind: z.string() }).optional() });

/** A result that was saved without caveats still shows what it rests on. */
export function caveatsOfSaved(options: unknown, result: unknown): Caveat[] {
  const saved = explored.safeParse(result).data;
  if (!saved || saved.caveats) return saved?.caveats ?? [];
  const { formula, target } = asked.safeParse(options).data ?? {};
  const seeksErrors = formula === undefined && (target?.kind ?? 'error') === 'error';
  const guessed = saved.domains.some(({ chosen }) => chosen);
  return caveatsAmong({ guessed, errors: anyErrors(saved.errors) && !seeksErrors, undefined: false });
}
