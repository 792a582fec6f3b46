// How a kind of saved question is answered. Each file in `kinds/` has one runner as its default export.
import type { z } from 'zod';
import type { Caveat, Progress, Verdict } from '../../engine/checkers/explicit/data/question.ts';
import type { StateGraph } from '../../engine/checkers/explicit/packed-graph.ts';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { SessionOrigin } from '../store/session.ts';

export interface Asked {
  readonly model: Model;
  readonly start: Snapshot;
  /** The scripts of the document's snapshots, by name. */
  readonly snapshots: ReadonlyMap<string, string>;
  /** The constraints that are switched off for the whole document. */
  readonly ignored?: readonly string[];
  /** As saved; nothing has checked them yet. */
  readonly options: unknown;
}

export interface RunHooks {
  /** Ends the work early, with an inconclusive answer. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Where to keep the answer. */
  readonly session?: { readonly projectPath: string; readonly name: string; readonly origin?: SessionOrigin };
}

export interface Answer {
  readonly verdict: Verdict;
  readonly caveats?: readonly Caveat[];
  /** One sentence. */
  readonly summary: string;
  /** The options as they were used, with defaults filled in. */
  readonly options: unknown;
  /** JSON, as the kind's command prints it. */
  readonly result: unknown;
  readonly graph?: StateGraph;
}

export interface QuestionRunner {
  run(asked: Asked, hooks?: RunHooks): Promise<Answer>;
}

/** Saved options may come from a stranger's project. */
export function checkedOptions<Options>(schema: z.ZodType<Options>, options: unknown): Options {
  const parsed = schema.safeParse(options);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw InputError.about('The question', `Its option '${path.join('.')}' cannot be used. ${message}.`);
}

/** A document may still list a constraint that has since been deleted. */
export const switchedOffIn = ({ model, ignored = [] }: Asked): string[] =>
  ignored.filter((name) => model.associations.has(name) || model.invariants.some((one) => one.qualifiedName === name));
