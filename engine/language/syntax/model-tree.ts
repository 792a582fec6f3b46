// The syntax of a `.use` file, as plain data. A range runs from a node's first token to its last: it takes in
// annotations and a closing `;`, but no comments around them.
import type { Range } from './source.ts';
import type { Declaration, ExpressionSyntax, Name, StatementSyntaxOf, TypeName, TypeSyntax } from './tree.ts';

/** `@Name(key = "value")`. An argument without a key, as in `@Modifies(wife)`, has its own text as key and no value. */
export interface AnnotationSyntax {
  readonly range: Range;
  readonly name: Name;
  readonly values: readonly { readonly key: Name; readonly value?: string }[];
}

export interface Annotated {
  readonly range: Range;
  readonly annotations: readonly AnnotationSyntax[];
}

export interface NamedSyntax extends Annotated {
  readonly name: Name;
}

export interface ModelSyntax extends NamedSyntax {
  readonly imports: readonly ImportSyntax[];
  /** In the order of the text. */
  readonly declarations: readonly TopLevelSyntax[];
}

export type TopLevelSyntax = EnumerationSyntax | ClassSyntax | AssociationSyntax | ConstraintsSyntax;

export interface ImportSyntax {
  readonly range: Range;
  /** Absent in `import * from "file"`. */
  readonly names?: readonly TypeName[];
  /** Its text is without the quotes. */
  readonly path: Name;
}

export interface EnumerationSyntax extends NamedSyntax {
  readonly kind: 'enumeration';
  readonly literals: readonly Name[];
  /** From `{` to `}`. */
  readonly braces: Range;
}

export type SectionName = 'between' | 'attributes' | 'operations' | 'constraints' | 'statemachines';

export interface SectionSyntax {
  readonly name: SectionName;
  readonly keyword: Range;
  /** From the keyword to the end of the last member. */
  readonly range: Range;
}

export interface ClassSyntax extends NamedSyntax {
  readonly kind: 'class';
  readonly nature: 'class' | 'associationclass' | 'dataType' | 'signal';
  readonly abstract?: Range;
  readonly keyword: Range;
  readonly parents: readonly TypeName[];
  readonly sections: readonly SectionSyntax[];
  readonly ends: readonly EndSyntax[];
  readonly attributes: readonly AttributeSyntax[];
  readonly operations: readonly OperationSyntax[];
  readonly invariants: readonly InvariantSyntax[];
  readonly stateMachines: readonly StateMachineSyntax[];
  /** The `aggregation` or `composition` before the `end` of an association class. */
  readonly aggregation?: Name;
  readonly endKeyword: Range;
}

/** An expression with the words that lead to it, such as `init = 0`. */
export interface ClauseSyntax {
  readonly range: Range;
  readonly expression: ExpressionSyntax;
}

export interface AttributeSyntax extends NamedSyntax {
  readonly type: TypeSyntax;
  readonly init?: ClauseSyntax;
  readonly derive?: ClauseSyntax;
}

export interface SignatureSyntax {
  readonly name: Name;
  readonly parameters: readonly Declaration[];
  /** From `(` to `)`. */
  readonly parentheses: Range;
  /** What the constructor of a data type hands to that of its parent: `Circle(centre : Point, r : Real)(centre)`. */
  readonly handedOn?: readonly Name[];
  readonly resultType?: TypeSyntax;
  /** From the name to the result type. */
  readonly signature: Range;
}

export interface OperationSyntax extends Annotated, SignatureSyntax {
  /** `= expression`. */
  readonly query?: ClauseSyntax;
  /** `begin ... end`. */
  readonly body?: StatementSyntaxOf<'block'>;
  readonly switchedOffBody?: SwitchedOffBodySyntax;
  readonly conditions: readonly ConditionSyntax[];
}

export interface SwitchedOffBodySyntax {
  /** The comment that holds it. */
  readonly range: Range;
  readonly block: StatementSyntaxOf<'block'>;
}

export interface ConditionSyntax extends Annotated {
  readonly kind: 'pre' | 'post';
  readonly keyword: Range;
  readonly name?: Name;
  readonly expression: ExpressionSyntax;
}

export interface InvariantSyntax extends Annotated {
  readonly isExistential: boolean;
  /** The word `inv`. */
  readonly keyword: Range;
  readonly name?: Name;
  readonly expression: ExpressionSyntax;
}

export interface AssociationSyntax extends NamedSyntax {
  readonly kind: 'association';
  readonly nature: 'association' | 'aggregation' | 'composition';
  readonly keyword: Range;
  readonly ends: readonly EndSyntax[];
  readonly endKeyword: Range;
}

export interface MultiplicitySyntax {
  /** Between the brackets. */
  readonly range: Range;
  /** With the brackets. */
  readonly brackets: Range;
  /** `upper` is `Infinity` for `*`. */
  readonly intervals: readonly { readonly lower: number; readonly upper: number }[];
}

export interface EndSyntax extends Annotated {
  readonly class: TypeName;
  readonly multiplicity: MultiplicitySyntax;
  /** The range takes in the word `role`, as those below take in their keywords. */
  readonly role?: { readonly range: Range; readonly name: Name };
  readonly ordered?: Range;
  readonly union?: Range;
  readonly subsets: readonly { readonly range: Range; readonly name: Name }[];
  readonly redefines: readonly { readonly range: Range; readonly name: Name }[];
  readonly qualifiers?: { readonly range: Range; readonly parameters: readonly Declaration[] };
  readonly derive?: ClauseSyntax & { readonly parameters: readonly Declaration[] };
}

/** The word `constraints` outside a class, with the contexts that follow it. */
export interface ConstraintsSyntax {
  readonly kind: 'constraints';
  readonly range: Range;
  /** Absent where a `context` stands without it. */
  readonly keyword?: Range;
  readonly contexts: readonly ContextSyntax[];
}

export type ContextSyntax = ClassContextSyntax | OperationContextSyntax;

/** `context a, b : Class inv ...`. */
export interface ClassContextSyntax extends Annotated {
  readonly kind: 'classContext';
  readonly variables: readonly Name[];
  readonly class: TypeName;
  readonly invariants: readonly InvariantSyntax[];
}

/** `context Class::operation(...) pre ... post ...`. */
export interface OperationContextSyntax extends Annotated, SignatureSyntax {
  readonly kind: 'operationContext';
  readonly class: TypeName;
  readonly conditions: readonly ConditionSyntax[];
}

export interface StateMachineSyntax extends NamedSyntax {
  readonly states: readonly StateSyntax[];
  readonly transitions: readonly TransitionSyntax[];
}

export interface StateSyntax extends NamedSyntax {
  /** `initial` or `final`. */
  readonly nature?: Name;
  readonly invariant?: ExpressionSyntax;
}

export interface TransitionSyntax {
  readonly range: Range;
  readonly source: Name;
  readonly target: Name;
  readonly guard?: ExpressionSyntax;
  /** An operation, with its parentheses, or the bare word `create`. */
  readonly event?: { readonly name: Name; readonly parameters?: readonly Declaration[] };
  readonly post?: ExpressionSyntax;
}
