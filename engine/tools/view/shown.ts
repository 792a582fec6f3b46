// States and traces as views show them. All of it is plain data with printed values, so it crosses process boundaries
// and needs no model to be drawn.
import type { FailureKind, TraceStep } from '../../execution/runtime/step.ts';

export interface ShownSlot {
  readonly name: string;
  /** `machine` is the current state of a protocol state machine. */
  readonly kind: 'stored' | 'derived' | 'machine';
  /** As USE prints it, but with enumeration literals in their short form: `#married`. */
  readonly text: string;
  /** The value as OCL, where `text` would not be read back as it. */
  readonly ocl?: string;
  readonly collection?: { readonly kind: string; readonly items: readonly string[] };
  /** The names of the objects within the value. */
  readonly refers?: readonly string[];
}

export interface ShownObject {
  readonly name: string;
  readonly className: string;
  readonly slots: readonly ShownSlot[];
}

export interface ShownLinkEnd {
  readonly object: string;
  readonly role: string;
  /** As OCL. */
  readonly qualifiers?: readonly string[];
  /** At an ordered end: the object's place among the others there, counted from 1. */
  readonly place?: number;
}

export interface ShownLink {
  /** The same for the same link in every state. */
  readonly id: string;
  readonly association: string;
  /** In an aggregation or a composition, the first end is the whole. */
  readonly kind: 'association' | 'aggregation' | 'composition';
  readonly ends: readonly ShownLinkEnd[];
  /** The name of the link object, in an association class. */
  readonly object?: string;
  readonly isDerived?: boolean;
}

export interface ShownState {
  readonly objects: readonly ShownObject[];
  readonly links: readonly ShownLink[];
}

/** Something that came (`after` alone), went (`before` alone) or changed. */
export interface Replacement<Item> {
  readonly before?: Item;
  readonly after?: Item;
}

/** What differs between two states. It can be applied in both directions. */
export interface StateDelta {
  readonly objects: readonly Replacement<ShownObject>[];
  readonly links: readonly Replacement<ShownLink>[];
}

interface EventForms {
  /** `label` is the call without its receiver: `withdraw(3)`. */
  call: { object: string; className: string; label: string };
  /** The innermost open call returns. */
  return: { result?: string };
  create: { object: string; className: string };
  destroy: { object: string; className: string };
  /** Statements that were run outside any call. */
  edit: { label: string };
  /** The step ends here, with every open call. */
  fail: { label: string };
}

export type Happening = { [Kind in keyof EventForms]: Readonly<{ kind: Kind } & EventForms[Kind]> }[keyof EventForms];

/** `delta` is what changed since the event before. */
export type TraceEvent = Happening & { readonly delta?: StateDelta };

export interface ShownFailure {
  readonly kind: FailureKind;
  readonly failed: readonly string[];
  readonly message: string;
}

export interface ShownStep extends TraceStep {
  /** In the order of time; never empty. In a failing step they lead to the state that was rejected. */
  readonly events: readonly TraceEvent[];
  /** The number of nested calls that are left out of `events`, as there were too many. */
  readonly omitted?: number;
  readonly failure?: ShownFailure;
}

export interface ShownTrace {
  readonly start: ShownState;
  /** Only the last can have failed. */
  readonly steps: readonly ShownStep[];
}

/**
 * A point in a trace. `step` 0 is the start, and `n` is the end of the n-th step. With `event`, it lies within that
 * step, just after the event of that index.
 */
export interface Moment {
  readonly step: number;
  readonly event?: number;
}
