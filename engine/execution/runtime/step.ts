import type { AssociationEnd, Attribute, Class, Operation } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import type { Link } from './link-store.ts';
import type { Change } from './state.ts';

export interface CallStep {
  readonly kind: 'call';
  readonly self: ObjectRef;
  readonly operation: Operation;
  readonly args: readonly Value[];
  /** For an operation without a body: the successor that is meant. */
  readonly effect?: readonly Change[];
  /** With `effect`: the value that the call gives. */
  readonly result?: Value;
  /** With `effect`, for an operation with a body: what each call without one did within it. */
  readonly chosen?: readonly ChosenSuccessor[];
}

export interface ChosenSuccessor {
  readonly call: Pick<CallStep, 'self' | 'operation' | 'args'>;
  /** What the step had changed until then. */
  readonly earlier: readonly Change[];
  readonly effect: readonly Change[];
  readonly result: Value;
}

/** A link of a binary association, from a new object to `object` at the end `to`. */
export interface CreatedLink {
  readonly to: AssociationEnd;
  readonly object: ObjectRef;
  /** For each end, the values of the qualifiers declared there. */
  readonly qualifiers: readonly (readonly Value[])[];
}

export const linkFrom = (created: ObjectRef, { to, object, qualifiers }: CreatedLink): Link => ({
  association: to.association,
  objects: to.index === 0 ? [object, created] : [created, object],
  qualifiers,
});

/** Creates an object under the lowest free name. */
export interface CreateStep {
  readonly kind: 'create';
  readonly class: Class;
  readonly values: readonly { readonly attribute: Attribute; readonly value: Value }[];
  readonly links: readonly CreatedLink[];
}

export type Step = CallStep | CreateStep;

/** `pre` is a refusal; the others are errors. */
export type FailureKind = 'pre' | 'post' | 'inv' | 'runtime';

/** A step as text, as results, projects and views hold it. */
export interface TraceStep {
  /** One line of SOIL: `ada.marry(bob)`, or `new Person('Person1'); Person1.gender := Gender::male`. */
  readonly text: string;
  /** For an operation without a body: the SOIL statements that lead to the successor that is meant. */
  readonly effect?: string;
  /** For a body that calls such operations: each of those calls. The body is then run, and `effect` is not applied. */
  readonly chosen?: readonly { readonly text: string; readonly effect: string }[];
  /** Of the random walk that took it. */
  readonly seed?: number;
}

export interface Trace {
  /** A script that builds the start state. */
  readonly start: string;
  readonly steps: readonly TraceStep[];
  /** Constraints that were switched off. */
  readonly ignore?: readonly string[];
}

export interface StepError {
  readonly kind: FailureKind;
  /** Bare names of pre- and postconditions, `Class::name` of invariants. */
  readonly failed: readonly string[];
  readonly message: string;
}

/** Something that has a value at the start and after each step: a watched expression, or part of a temporal formula. */
export interface TraceRow {
  readonly label: string;
  /** Indexed by `Moment.step`. */
  readonly values: readonly (string | boolean)[];
}
