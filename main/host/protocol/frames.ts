import { z } from 'zod';
import { modelSource } from '../../store/schemas.ts';
import { method } from './contract.ts';

/** What an operation without a body may change. */
export interface ShownFrame {
  /** `Person::civstat`, `Loan`, `new Item`. */
  readonly entries: readonly string[];
  /** Whether a `@Modifies` annotation gives it, and not the postconditions. */
  readonly isDeclared: boolean;
}

export const frames = {
  /** Null where the model has no such operation. */
  of: method(z.object({ model: modelSource, owner: z.string(), name: z.string() })).returns<ShownFrame | null>(),
};
