import type { z as zod } from 'zod';
import type { CoverResult } from '../../checkers/cover/data.ts';
import { sharedShapes } from '../common/shapes.ts';

export function coverShape(z: typeof zod): zod.ZodType<CoverResult> {
  const { explored, texts, amount } = sharedShapes(z);
  const name = z.string();
  const goal = z.object({
    kind: z.enum(['operation', 'branch', 'transition', 'refusal', 'pass']),
    name,
    place: z.object({ file: name, line: amount, start: amount, end: amount }),
    status: z.enum(['covered', 'uncovered', 'impossible']),
  });
  const machine = z.object({
    name,
    states: z.array(z.object({ name, kind: z.enum(['initial', 'final', 'normal']) })),
    transitions: z.array(z.object({ source: name, target: name, label: name, goal: amount.optional() })),
  });
  const test = z.object({
    name,
    events: z.array(z.object({ object: name, operation: name, arguments: z.array(z.json()) })),
    steps: z.array(z.object({ text: z.string(), effect: z.string().optional() })),
  });
  return explored.extend({
    covered: amount,
    uncovered: texts,
    impossible: texts,
    goals: z.array(goal),
    machines: z.array(machine),
    tests: z.array(test),
  });
}
