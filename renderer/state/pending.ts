// Work that belongs to the open document and to its undo history, but to none of its stored parts yet.
import type { Trace } from '../../engine/execution/runtime/step.ts';
import type { EditAction } from '../../engine/tools/edit/action.ts';
import type { ElementRef } from '../../engine/tools/edit/element.ts';
import type { Branches } from '../../engine/tools/view/branches.ts';

/** What has been typed in a field of the model, and is not in the model's text. */
export interface Draft {
  /** Stays while it is typed on, and while its element is renamed. */
  readonly id: number;
  readonly target: ElementRef;
  /** Which of the element's fields, in lower case: `body`, `new invariant`. */
  readonly field: string;
  readonly text: string;
  readonly action: EditAction;
  /** Makes the edit, or gives the reason why not. */
  readonly apply: (action: EditAction) => Promise<string | undefined>;
  /** Why the model did not take this text. */
  readonly refusal?: string;
}

export type TimelineOrigin =
  /** Without a name, the empty state. */
  | { readonly kind: 'snapshot'; readonly name: string | undefined }
  /** One of the document's traces, or a visit: one from elsewhere, such as an answer. */
  | { readonly kind: 'trace' | 'visit'; readonly name: string };

/** The steps that were tried in Animate. */
export interface Timeline {
  readonly origin: TimelineOrigin;
  /** Absent where they start from a snapshot, whose edits they follow. */
  readonly base?: Omit<Trace, 'steps'>;
  readonly branches: Branches;
}

export interface Pending {
  readonly drafts: readonly Draft[];
  readonly timelines: readonly Timeline[];
}

export const nothingPending: Pending = { drafts: [], timelines: [] };
