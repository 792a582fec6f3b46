import { z } from 'zod';
import type { SwitchedOff } from '../../engine/language/model/switched-off.ts';

const names = z.array(z.string());

/** A saved result may leave it out. */
export const switchedOff: z.ZodType<SwitchedOff> = z
  .object({ conditions: names, bodies: names })
  .default({ conditions: [], bodies: [] });
