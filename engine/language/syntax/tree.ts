// The syntax of OCL and SOIL, as plain data. A range runs from a node's first token to its last, without comments.
import type { Range } from './source.ts';

/** Its text is empty where the name is missing, which has been reported. */
export interface Name {
  readonly text: string;
  readonly range: Range;
}

/** The name of a class or an enumeration. `model` is the part before the `#` in `Dates#Date`. */
export interface TypeName extends Name {
  readonly model?: Name;
}

type Nodes<Forms> = { [Kind in keyof Forms]: Readonly<{ kind: Kind; range: Range } & Forms[Kind]> };

interface TypeForms {
  named: { name: TypeName };
  collection: { collection: Name; element: TypeSyntax };
  tuple: { parts: readonly Declaration[] };
  /** Text that could not be read, and has been reported. */
  error: object;
}

export type TypeSyntax = Nodes<TypeForms>[keyof TypeForms];

/** `name`, or `name : Type`. */
export interface Declaration {
  readonly range: Range;
  readonly name: Name;
  readonly type?: TypeSyntax;
}

/** `name = value`, or `name : Type = value`. */
export interface Binding extends Declaration {
  readonly value: ExpressionSyntax;
}

export interface CollectionItem {
  readonly first: ExpressionSyntax;
  readonly last?: ExpressionSyntax;
}

/** The left side of a `.` or a `->`. */
export interface Receiver {
  readonly source: ExpressionSyntax;
  readonly arrow: boolean;
}

/** An expression, or `?` or `? : Type` for any value. */
export type MessageArgument =
  ExpressionSyntax | { readonly kind: 'unspecified'; readonly range: Range; readonly type?: TypeSyntax };

interface ExpressionForms {
  boolean: { value: boolean };
  /** Numbers keep their spelling, as not all of them have an exact value. */
  integer: { text: string };
  real: { text: string };
  string: { value: string };
  unlimited: object;
  /** `null`, `Undefined`, `oclUndefined(T)`. */
  undefined: { type?: TypeSyntax };
  /** `#red`, `Colour::red`. */
  enumLiteral: { enumeration?: TypeName; literal: Name };
  /** `@ada`. */
  objectName: { name: Name };
  collection: { collection: Name; element?: TypeSyntax; items: readonly CollectionItem[] };
  /** `oclEmpty(Set(T))`. */
  empty: { type: TypeSyntax };
  tuple: { parts: readonly Binding[] };
  /** A variable, a property or a call: `receiver.name[a][b]@pre(args)`, where all but the name is optional. */
  feature: {
    receiver?: Receiver;
    name: TypeName;
    brackets: readonly (readonly ExpressionSyntax[])[];
    atPre?: Range;
    args?: readonly ExpressionSyntax[];
  };
  /** `select(x | body)`, and `iterate` with its accumulator. */
  loop: {
    receiver?: Receiver;
    name: Name;
    variables: readonly Declaration[];
    accumulator?: Binding;
    body: ExpressionSyntax;
  };
  typeOperation: { receiver?: Receiver; name: Name; type: TypeSyntax };
  inState: { receiver?: Receiver; name: Name; atPre?: Range; state: Name };
  /** `target^name(args)`, or with `^^`. */
  message: { target: ExpressionSyntax; operator: Name; name: Name; args: readonly MessageArgument[] };
  unary: { operator: Name; operand: ExpressionSyntax };
  binary: { operator: Name; left: ExpressionSyntax; right: ExpressionSyntax };
  parenthesized: { inner: ExpressionSyntax };
  if: { condition: ExpressionSyntax; then: ExpressionSyntax; else: ExpressionSyntax };
  let: { bindings: readonly Binding[]; body: ExpressionSyntax };
  /** Text that could not be read, and has been reported. */
  error: object;
}

export type ExpressionSyntaxOf<Kind extends keyof ExpressionForms> = Nodes<ExpressionForms>[Kind];
export type ExpressionSyntax = ExpressionSyntaxOf<keyof ExpressionForms>;

/** What an assignment or a link takes: an expression, which may be a call with effects, or a new object. */
export type ValueSyntax = ExpressionSyntax | StatementSyntaxOf<'new'>;

export interface Participant {
  readonly object: ValueSyntax;
  readonly qualifiers: readonly ValueSyntax[];
}

interface StatementForms {
  /** Statements with `;` between them. */
  sequence: { statements: readonly StatementSyntax[] };
  /** `begin ... end`. */
  block: { body: StatementSyntaxOf<'sequence'> };
  declare: { variables: readonly Declaration[] };
  /** `type` comes from the shell's `let x : T = value`. */
  assign: { target: ExpressionSyntax; type?: TypeSyntax; value: ValueSyntax };
  new: { class: TypeName; name?: ExpressionSyntax; between?: readonly Participant[] };
  /** The shell's `create a, b : C`, which names the objects, and `assign a, b := create C`, which does not. */
  create: { variables: readonly Name[]; namesObjects: boolean; class: TypeName; between?: readonly Participant[] };
  destroy: { targets: readonly ExpressionSyntax[] };
  insert: { participants: readonly Participant[]; association: Name };
  delete: { participants: readonly Participant[]; association: Name };
  call: { call: ExpressionSyntax };
  if: { condition: ExpressionSyntax; then: StatementSyntaxOf<'sequence'>; else?: StatementSyntaxOf<'sequence'> };
  for: { variable: Declaration; source: ExpressionSyntax; body: StatementSyntaxOf<'sequence'> };
  while: { condition: ExpressionSyntax; body: StatementSyntaxOf<'sequence'> };
}

export type StatementSyntaxOf<Kind extends keyof StatementForms> = Nodes<StatementForms>[Kind];
export type StatementSyntax = StatementSyntaxOf<keyof StatementForms>;
