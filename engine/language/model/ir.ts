// The typed form of OCL and SOIL that every executor and translator reads. Shorthands are spelt out: implicit `self`
// and iterator variables, implicit `collect`, and `->` on a single value (as `oclAsSet`).
import type { Range } from '../syntax/source.ts';
import type { LibraryOperation } from './library-operation.ts';
import type { Association, AssociationEnd, Attribute, Class, MachineState, Operation } from './model.ts';
import type { CollectionKind, Type } from './types.ts';
import type { ObjectRef, Value } from './value.ts';

/**
 * `slot` is the variable's place in the frame of its operation, constraint or command. In an operation, `self` has
 * slot 0, then come the parameters, then `result`. Two variables in scope at once never share a slot.
 */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly slot: number;
  readonly range: Range;
}

export type IteratorName =
  | 'forAll'
  | 'exists'
  | 'one'
  | 'any'
  | 'isUnique'
  | 'select'
  | 'reject'
  | 'collect'
  | 'collectNested'
  | 'sortedBy'
  | 'closure';

export type TypeOperationName = 'oclIsKindOf' | 'oclIsTypeOf' | 'oclAsType' | 'selectByKind' | 'selectByType';

interface ExpressionForms {
  literal: { value: Value };
  /** An object named in a query. It is undefined in a state that lacks it. */
  object: { object: ObjectRef };
  variable: { variable: Variable };
  /** An item with `last` is a range. */
  collection: { collection: CollectionKind; items: readonly { first: Expression; last?: Expression }[] };
  tuple: { parts: readonly { name: string; value: Expression }[] };
  part: { source: Expression; name: string };
  /** Of an object or a data value; stored or derived. */
  attribute: { source: Expression; attribute: Attribute; atPre: boolean };
  /** From an object at the end `from` to those at `to`. The type says whether the result is one object. */
  navigate: {
    source: Expression;
    from: AssociationEnd;
    to: AssociationEnd;
    qualifiers: readonly Expression[];
    atPre: boolean;
  };
  /** From an object at the end `from` to its link objects. */
  linkObjects: { source: Expression; from: AssociationEnd; qualifiers: readonly Expression[]; atPre: boolean };
  /** From a link object to the object at its end `to`. */
  participant: { source: Expression; to: AssociationEnd; atPre: boolean };
  allInstances: { class: Class; atPre: boolean };
  /** Operators and standard operations. The source is the first argument. */
  library: { operation: LibraryOperation; args: readonly Expression[] };
  /** A call of a query operation, dispatched on the class of the source. */
  query: { source: Expression; operation: Operation; args: readonly Expression[]; atPre: boolean };
  /** A value of a data type. */
  construct: { dataType: Class; args: readonly Expression[] };
  iterator: { iterator: IteratorName; source: Expression; variables: readonly Variable[]; body: Expression };
  iterate: {
    source: Expression;
    variables: readonly Variable[];
    accumulator: Variable;
    initial: Expression;
    body: Expression;
  };
  let: { variable: Variable; value: Expression; body: Expression };
  if: { condition: Expression; then: Expression; else: Expression };
  typeOperation: { operation: TypeOperationName; source: Expression; target: Type };
  /** The calls of the operation on the source that `self` has made, in their order. */
  messages: { source: Expression; operation: Operation };
  isNew: { source: Expression };
  inState: { source: Expression; state: MachineState; atPre: boolean };
}

export interface LinkEnd {
  readonly object: Expression;
  readonly qualifiers: readonly Expression[];
}

interface StatementForms {
  block: { declared: readonly Variable[]; statements: readonly Statement[] };
  assign: { variable: Variable; value: Expression };
  setAttribute: { target: Expression; attribute: Attribute; value: Expression };
  /** `between` is set for a link object. `x.a := new C` is a creation into a hidden variable, then an assignment. */
  create: { class: Class; name?: Expression; between?: readonly LinkEnd[]; into?: Variable };
  /** One object, or a collection of them. */
  destroy: { target: Expression };
  insert: { association: Association; ends: readonly LinkEnd[] };
  delete: { association: Association; ends: readonly LinkEnd[] };
  call: { target: Expression; operation: Operation; args: readonly Expression[]; into?: Variable };
  if: { condition: Expression; then: Statement; else?: Statement };
  for: { variable: Variable; source: Expression; body: Statement };
  while: { condition: Expression; body: Statement };
  /** `Write` and `WriteLine`. */
  print: { value: Expression; newline: boolean };
}

type Nodes<Forms, Common> = { [Kind in keyof Forms]: Readonly<{ kind: Kind } & Common & Forms[Kind]> };

export type ExpressionOf<Kind extends keyof ExpressionForms> = Nodes<
  ExpressionForms,
  { type: Type; range: Range }
>[Kind];
export type Expression = ExpressionOf<keyof ExpressionForms>;

export type StatementOf<Kind extends keyof StatementForms> = Nodes<StatementForms, { range: Range }>[Kind];
export type Statement = StatementOf<keyof StatementForms>;
