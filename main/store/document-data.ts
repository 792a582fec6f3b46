// All that the user edits in a window. The window owns it; a project file keeps it.
import { z } from 'zod';
import type { Verdict } from '../../engine/checkers/common/verdict.ts';
import type { Trace } from '../../engine/execution/runtime/step.ts';
import type { ModelSource } from '../platform/model-sources.ts';
import { modelSource, trace } from './schemas.ts';

export interface Named {
  readonly name: string;
}

export interface NamedLayout extends Named {
  /** JSON that only the diagram of that name reads. */
  readonly data: unknown;
}

export interface NamedSnapshot extends Named {
  readonly script: string;
}

export interface NamedTrace extends Named {
  readonly trace: Trace;
  /** Where the trace ends in a cycle: the number of steps before it. */
  readonly loopStart?: number;
}

export interface SavedQuestion extends Named {
  /** What its sessions know it by; see `questions/common/identity.ts`. */
  readonly id?: string;
  /** Which command asks it: `search`, `ltl`, ... */
  readonly kind: string;
  readonly description?: string;
  /** The name of the snapshot to start from; the empty state unless given. */
  readonly snapshot?: string;
  /** JSON, as the option table of that kind describes it. */
  readonly options: unknown;
  /** What `clew test` expects, where that is not success. */
  readonly verdict?: Verdict;
}

export interface DocumentData {
  readonly model: ModelSource;
  readonly layouts: readonly NamedLayout[];
  readonly snapshots: readonly NamedSnapshot[];
  readonly traces: readonly NamedTrace[];
  readonly questions: readonly SavedQuestion[];
  /** The constraints that are switched off, as `--ignore` names them. */
  readonly ignored: readonly string[];
  /** OCL expressions whose values are shown along a trace. */
  readonly watches: readonly string[];
  /** The values that the animator tries for parameters, as `--domain` gives them. */
  readonly domains: readonly string[];
}

const named = z.object({ name: z.string() });

export const savedQuestion = named.extend({
  id: z.string().optional(),
  description: z.string().optional(),
  kind: z.string(),
  snapshot: z.string().optional(),
  options: z.unknown(),
  verdict: z.enum(['holds', 'fails', 'inconclusive']).optional(),
});

export const documentParts = z.object({
  model: modelSource,
  layouts: z.array(named.extend({ data: z.unknown() })).readonly(),
  snapshots: z.array(named.extend({ script: z.string() })).readonly(),
  traces: z.array(named.extend({ trace, loopStart: z.int().nonnegative().optional() })).readonly(),
  questions: z.array(savedQuestion).readonly(),
  ignored: z.array(z.string()).readonly(),
  watches: z.array(z.string()).readonly(),
  domains: z.array(z.string()).readonly(),
});

export const documentData: z.ZodType<DocumentData, DocumentData> = documentParts;

export type DocumentPart = keyof DocumentData;

/** What each part was when it was last read or written, as a hash of its content. */
export type Revision = Readonly<Record<DocumentPart, string>>;

export interface OpenedProject {
  readonly data: DocumentData;
  readonly revision: Revision;
  readonly readOnly: boolean;
}

/** With `conflicts`, nothing was written: another process has changed those parts. */
export type SaveOutcome =
  | { readonly saved: true; readonly revision: Revision }
  | { readonly saved: false; readonly conflicts: readonly DocumentPart[] };
