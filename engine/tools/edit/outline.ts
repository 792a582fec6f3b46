// A model as plain data, for views on the other side of a process boundary. Types are written as in the text.

/** The UTF-16 offsets `start` (included) to `end` (excluded) in the source whose path is `file`. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface Declared {
  readonly name: string;
  /** The whole declaration. */
  readonly span: Span;
}

/** An expression or a statement, as written. */
export interface Code {
  readonly text: string;
  readonly span: Span;
}

export interface Outline extends Declared {
  readonly enumerations: readonly EnumerationOutline[];
  readonly classes: readonly ClassOutline[];
  /** Those of association classes too. */
  readonly associations: readonly AssociationOutline[];
}

export interface EnumerationOutline extends Declared {
  readonly literals: readonly string[];
}

/** Its members are those that it declares; `ancestors` leads to the rest. */
export interface ClassOutline extends Declared {
  readonly nature: 'class' | 'dataType' | 'signal';
  readonly isAbstract: boolean;
  /** Then an association has the same name. */
  readonly isAssociationClass: boolean;
  readonly parents: readonly string[];
  /** This class and all that it inherits from, nearest first. */
  readonly ancestors: readonly string[];
  readonly attributes: readonly AttributeOutline[];
  readonly operations: readonly OperationOutline[];
  readonly invariants: readonly ConstraintOutline[];
  readonly stateMachines: readonly MachineOutline[];
}

export interface MachineOutline extends Declared {
  readonly states: readonly StateOutline[];
  readonly transitions: readonly TransitionOutline[];
}

export interface StateOutline extends Declared {
  readonly kind: 'initial' | 'final' | 'normal';
  readonly invariant?: string;
}

export interface TransitionOutline {
  readonly span: Span;
  readonly source: string;
  readonly target: string;
  /** Absent on the transition taken at creation. */
  readonly operation?: string;
  readonly guard?: string;
  readonly post?: string;
}

export interface AttributeOutline extends Declared {
  readonly type: string;
  readonly init?: Code;
  readonly derive?: Code;
}

export interface TypedName {
  readonly name: string;
  readonly type: string;
}

export interface OperationOutline extends Declared {
  readonly parameters: readonly TypedName[];
  readonly resultType?: string;
  /** The expression after `=`. */
  readonly query?: Code;
  /** From `begin` to `end`, both included. */
  readonly body?: Code;
  /** The same, of a body that is switched off. Its span is that of the comment. */
  readonly switchedOffBody?: Code;
  readonly pre: readonly ConstraintOutline[];
  readonly post: readonly ConstraintOutline[];
}

/** `name` is the given or the implied one. */
export interface ConstraintOutline extends Declared {
  readonly expression: Code;
  /** What follows the expression on its line, with the space before it; empty unless that is a comment. */
  readonly comment: string;
}

export type AssociationKind = 'association' | 'aggregation' | 'composition';

export interface AssociationOutline extends Declared {
  /** In an aggregation or a composition, the first end is the whole. */
  readonly kind: AssociationKind;
  readonly isAssociationClass: boolean;
  readonly isDerived: boolean;
  readonly ends: readonly EndOutline[];
}

/** `name` is the role name, given or implied. */
export interface EndOutline extends Declared {
  readonly class: string;
  /** `*`, `0..1`, `1..3,5`. */
  readonly multiplicity: string;
  readonly isOrdered: boolean;
  readonly isUnion: boolean;
  readonly isDerived: boolean;
  readonly qualifiers: readonly TypedName[];
  readonly subsets: readonly string[];
  readonly redefines: readonly string[];
}
