// What a reader makes of another tool's file: a class structure, and the OCL that goes with it. Names are already
// legal and types are written as in a `.use` file, but nothing is checked yet.
import type { Association, Class } from '../../../language/model/model.ts';
import type { Range } from '../../../language/syntax/source.ts';

export interface Drafted {
  readonly name: string;
  /** Where the imported file declares it. */
  readonly origin: Range;
  readonly comment?: string;
  /** As written: `@Monitor(package="a")`. */
  readonly annotations?: readonly string[];
}

export interface TypedName {
  readonly name: string;
  readonly type: string;
}

export interface DraftEnumeration extends Drafted {
  readonly literals: string[];
}

interface DraftMember extends Drafted {
  readonly isStatic?: boolean;
}

export interface DraftAttribute extends DraftMember, TypedName {}

export interface DraftOperation extends DraftMember {
  readonly parameters: readonly TypedName[];
  readonly resultType?: string;
  /** What the constructor of a data type hands to that of its parent: `(centre)`. */
  readonly handedOn?: string;
}

export interface DraftClass extends Drafted {
  nature: Class['nature'];
  readonly isAbstract: boolean;
  readonly parents: string[];
  readonly attributes: DraftAttribute[];
  readonly operations: DraftOperation[];
}

export interface DraftEnd {
  readonly class: string;
  readonly multiplicity: string;
  readonly role?: string;
  /** The other tool does not navigate to this end, so its role may be renamed where it clashes. */
  readonly isHidden?: boolean;
  readonly isOrdered?: boolean;
  readonly isUnion?: boolean;
  readonly subsets?: readonly string[];
  readonly redefines?: readonly string[];
  readonly qualifiers?: readonly TypedName[];
  readonly annotations?: readonly string[];
}

export interface DraftAssociation extends Omit<Drafted, 'name'> {
  readonly name?: string;
  /** In an aggregation or a composition, the first end is the whole. */
  readonly kind: Association['kind'];
  readonly ends: readonly DraftEnd[];
  /** It is one with the class of its name. */
  readonly isClass?: boolean;
}

interface ClauseForms {
  inv: { name?: string; variables?: readonly string[]; isExistential?: boolean };
  pre: OnOperation & { name?: string };
  post: OnOperation & { name?: string };
  /** An OCL expression, or SOIL from `begin` to `end`. */
  body: OnOperation;
  init: OnMember & { property: string };
  /** `parameters` name the other ends of an association: `(a : A, b : B)`. */
  derive: OnMember & { property: string; parameters?: string };
  /** `declaration` follows the name: ` : Integer`, or `(n : Integer) : Boolean`. */
  def: { name: string; declaration: string };
  /** From `psm` to `end`. */
  machine: { name: string };
}

interface OnMember {
  /** The `origin` of the member, where the clause stands in its declaration. It tells overloads apart. */
  declaredAt?: Range;
}

interface OnOperation extends OnMember {
  operation: string;
  /** The names that the text uses for the parameters, where they may differ from the model's. */
  parameters?: readonly string[];
  /** The first word of the type that the text gives each. */
  parameterTypes?: readonly string[];
}

interface ClauseBase {
  class: string;
  text: string;
  origin: Range;
  annotations?: readonly string[];
  /** Clew wrote it, so it means what it means in USE. */
  isNative?: boolean;
}

export type ClauseOf<Kind extends keyof ClauseForms> = {
  [Each in keyof ClauseForms]: Readonly<{ kind: Each } & ClauseBase & ClauseForms[Each]>;
}[Kind];

/** One piece of OCL or SOIL, and where in a model it belongs. */
export type Clause = ClauseOf<keyof ClauseForms>;

export interface DraftView {
  readonly title: string;
  readonly boxes: readonly { readonly name: string; readonly x: number; readonly y: number }[];
}

/** What became of an operation that the imported OCL may call. */
export interface CallName {
  readonly given: string;
  readonly arity: number;
  readonly name: string;
}

export interface Draft extends Drafted {
  /** Clew wrote the file, so nothing in it needs repair. */
  readonly isNative?: boolean;
  readonly views: DraftView[];
  readonly calls: CallName[];
  readonly enumerations: DraftEnumeration[];
  readonly classes: DraftClass[];
  readonly associations: DraftAssociation[];
  readonly clauses: Clause[];
}

export const emptyDraft = (model: Drafted & Pick<Draft, 'isNative'>): Draft => ({
  ...model,
  views: [],
  calls: [],
  enumerations: [],
  classes: [],
  associations: [],
  clauses: [],
});
