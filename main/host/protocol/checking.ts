import { z } from 'zod';
import type { Diagnostic, SourceFile } from '../../../engine/language/syntax/source.ts';
import { modelSource } from '../../store/schemas.ts';
import { method } from './contract.ts';

export interface CheckResult {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The files that the model imports, as they were read. */
  readonly imports: readonly SourceFile[];
}

export const checking = {
  check: method(z.object({ model: modelSource })).returns<CheckResult>(),
};
