// What the checker can tell an editor as it goes: what each name means, and what could have stood in its place.
import type { Expression, Variable } from '../model/ir.ts';
import type { LibraryOperation } from '../model/library-operation.ts';
import type {
  Association,
  AssociationEnd,
  Attribute,
  Class,
  Enumeration,
  MachineState,
  Operation,
} from '../model/model.ts';
import type { Type } from '../model/types.ts';
import type { EnumLiteral, ObjectRef } from '../model/value.ts';
import type { Range } from '../syntax/source.ts';
import type { Binding } from './bindings.ts';

interface Targets {
  class: Class;
  enumeration: Enumeration;
  literal: EnumLiteral;
  attribute: Attribute;
  operation: Operation;
  association: Association;
  end: AssociationEnd;
  state: MachineState;
  variable: Variable;
  object: ObjectRef;
  library: LibraryOperation;
}

export type Meaning = {
  [Kind in keyof Targets]: { readonly kind: Kind; readonly target: Targets[Kind] };
}[keyof Targets];

/** One use of a name. The range is that of the name alone. */
export type Reference = Meaning & {
  readonly range: Range;
  /** The name is that of a class with its first letter in lower case, and leads to its link objects. */
  readonly isImplied?: boolean;
};

/** What kind of name the checker expected at a place. */
export type Expectation =
  | { readonly kind: 'value'; readonly bindings?: Binding; readonly expected?: Type }
  | { readonly kind: 'member'; readonly source: Type; readonly arrow: boolean }
  | { readonly kind: 'classMember'; readonly class: Class }
  | { readonly kind: 'literal'; readonly enumeration?: Enumeration; readonly expected?: Type }
  | { readonly kind: 'operation' | 'state'; readonly class: Class }
  | { readonly kind: 'type' | 'class' | 'association' };

export interface Observer {
  reference?(reference: Reference): void;
  declaration?(variable: Variable): void;
  expression?(expression: Expression): void;
  expectation?(range: Range, expectation: Expectation): void;
  /** A name that could be that of any operation, and not only of one that OCL can call. */
  callSite?(range: Range): void;
}
