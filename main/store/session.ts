// A session as plain data. The renderer reads these types too.
import type { SessionOrigin } from '../../engine/questions/common/identity.ts';
import type { Outcome } from '../../engine/questions/common/kind.ts';
import type { ModelSource } from '../platform/model-sources.ts';

export interface SessionInputs {
  readonly model: ModelSource;
  /** A script that builds the start state. */
  readonly start: string;
}

export type { SessionOrigin };

export interface SessionOutcome extends Outcome {
  /** One sentence. */
  readonly summary: string;
}

export interface SessionSummary extends SessionOutcome {
  /** It outlasts a rename, and no other session of the project ever has it. Later sessions have greater ones. */
  readonly id: number;
  readonly name: string;
  /** The kind of its question: `search`, for one. */
  readonly kind: string;
  readonly note: string;
  /** ISO 8601, in UTC. */
  readonly created: string;
  readonly origin: SessionOrigin;
  /** Whether some process is searching for it now. */
  readonly running: boolean;
  /** Whether the project's model is no longer the session's. */
  readonly modelChanged: boolean;
  readonly hasGraph: boolean;
  /** Roughly what it takes of the file. */
  readonly bytes: number;
}

export interface Session extends SessionSummary {
  readonly inputs: SessionInputs;
  /** The question, in the form of its kind. */
  readonly options: object;
  /** The whole answer, in the form of its kind. A search that was killed has none. */
  readonly result?: unknown;
}
