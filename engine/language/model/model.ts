// The checked model: every name resolved and every expression typed. It is never changed once built.
import type { Range, SourceFile } from '../syntax/source.ts';
import type { Expression, Statement, Variable } from './ir.ts';
import type { Type } from './types.ts';
import type { EnumLiteral, Value } from './value.ts';

export interface Annotation {
  readonly name: string;
  /** An argument that is not `key = "value"`, as in `@Modifies(wife)`, is a key with an empty value. */
  readonly values: ReadonlyMap<string, string>;
  readonly range: Range;
}

export interface Element {
  readonly name: string;
  /** The whole declaration. */
  readonly range: Range;
  readonly nameRange: Range;
  readonly annotations: readonly Annotation[];
}

export interface Model extends Element {
  /** The model's own file, then the files that it imports. */
  readonly sources: readonly SourceFile[];
  readonly enumerations: ReadonlyMap<string, Enumeration>;
  /** Classes, association classes, data types and signals. */
  readonly classes: ReadonlyMap<string, Class>;
  readonly associations: ReadonlyMap<string, Association>;
  readonly invariants: readonly Invariant[];
  /** Indexed by `Field.id`. */
  readonly fields: readonly Field[];
}

export interface Enumeration extends Element {
  readonly kind: 'enumeration';
  readonly literals: readonly EnumLiteral[];
}

export interface Ancestors extends Iterable<Class> {
  readonly size: number;
  has(ancestor: Class): boolean;
}

export interface Class extends Element {
  readonly kind: 'class';
  /** Instances of a data type are values, not objects. */
  readonly nature: 'class' | 'dataType' | 'signal';
  readonly isAbstract: boolean;
  readonly parents: readonly Class[];
  /** This class and all that it inherits from, nearest first. */
  readonly ancestors: Ancestors;
  /** This class and all that inherit from it. */
  readonly descendants: readonly Class[];
  readonly ownAttributes: readonly Attribute[];
  readonly ownOperations: readonly Operation[];
  /** Own and inherited, in the order in which `init` values are set. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** Own and inherited: for each name, the operation that a call on a direct instance runs. */
  readonly operations: ReadonlyMap<string, Operation>;
  /** Own and inherited. */
  readonly stateMachines: readonly StateMachine[];
  /** All that a state stores about a direct instance. */
  readonly fields: readonly Field[];
  /** Set for an association class. */
  readonly association?: Association;
  /** The constructor that a data type declares. Its parameters are the first attributes, in their order. */
  readonly construction?: Operation;
}

export interface Attribute extends Element {
  readonly owner: Class;
  readonly type: Type;
  readonly init?: Expression;
  readonly derive?: Expression;
  /** Absent where the attribute is derived or belongs to a data type. */
  readonly field?: Field;
}

export interface Operation extends Element {
  readonly owner: Class;
  readonly parameters: readonly Variable[];
  readonly result?: Variable;
  /** The body of a query operation. */
  readonly query?: Expression;
  /** The body of an operation that may change the state. With neither body, the contract alone says what it does. */
  readonly body?: Statement;
  /** The comment that holds a body which is switched off. */
  readonly switchedOffBody?: Range;
  /** Inherited conditions, then its own: all that a call checks. */
  readonly pre: readonly Condition[];
  readonly post: readonly Condition[];
  /** The operations of the same name in the parents of its owner. */
  readonly overrides: readonly Operation[];
}

export interface Condition extends Element {
  /** Where it is declared. */
  readonly operation: Operation;
  readonly expression: Expression;
}

export interface Invariant extends Element {
  readonly context: Class;
  /** `Class::name`. */
  readonly qualifiedName: string;
  /** One or more, in slots 0, 1, ...; each ranges over all instances of the context. */
  readonly variables: readonly Variable[];
  readonly isExistential: boolean;
  readonly expression: Expression;
}

export interface Association extends Element {
  readonly kind: 'association' | 'aggregation' | 'composition';
  /** In an aggregation or a composition, the first end is the whole. */
  readonly ends: readonly AssociationEnd[];
  readonly associationClass?: Class;
  /** Its links follow from a `derived` or `union` end, and are not stored. */
  readonly isDerived: boolean;
  /** Binary and stored, with no class and no qualifier, and neither redefining nor redefined. */
  readonly isPlain: boolean;
  /** Of an association class: the field of a link object that says what it connects. */
  readonly participants?: Field;
}

/** `upper` is `Infinity` for `*`. */
export type Multiplicity = readonly { readonly lower: number; readonly upper: number }[];

/** Its `name` is the role name, given or implied. */
export interface AssociationEnd extends Element {
  readonly association: Association;
  readonly index: number;
  readonly class: Class;
  /** It has no `role`, so its name is made from that of its class. */
  readonly isNameImplied: boolean;
  readonly multiplicity: Multiplicity;
  readonly isOrdered: boolean;
  readonly isUnion: boolean;
  /** As declared at this end: they qualify navigation from this end to the other. */
  readonly qualifiers: readonly { readonly name: string; readonly type: Type }[];
  /** The objects at the other ends are in slots 0, 1, ... */
  readonly derive?: Expression;
  readonly subsets: readonly AssociationEnd[];
  readonly subsettedBy: readonly AssociationEnd[];
  /** The ends of an association class also redefine those of the association classes that it inherits from. */
  readonly redefines: readonly AssociationEnd[];
  readonly redefinedBy: readonly AssociationEnd[];
  /**
   * Where an object at this end keeps its links; absent in a derived association. In a plain association it holds
   * the objects at the other end: an OrderedSet if that end is ordered, else a Set.
   */
  readonly field?: Field;
}

export interface StateMachine extends Element {
  readonly owner: Class;
  readonly states: readonly MachineState[];
  readonly transitions: readonly MachineTransition[];
  /** Holds the name of the current state. */
  readonly field: Field;
}

export interface MachineState extends Element {
  readonly machine: StateMachine;
  readonly kind: 'initial' | 'final' | 'normal';
  readonly invariant?: Expression;
}

export interface MachineTransition {
  readonly range: Range;
  readonly source: MachineState;
  readonly target: MachineState;
  /** Absent on the transition taken at creation. */
  readonly operation?: Operation;
  /** Both conditions use the slots of the operation. */
  readonly guard?: Expression;
  readonly post?: Expression;
}

/** One kind of stored fact. A state is its objects, and a value for each field of each. */
export interface Field {
  readonly id: number;
  /** Unique, and the same across versions of a model: `Person.wife`, `Loan/borrower`. Project files hold it. */
  readonly key: string;
  readonly owner: Class;
  readonly holds:
    | { readonly kind: 'attribute'; readonly attribute: Attribute }
    | { readonly kind: 'links'; readonly end: AssociationEnd }
    | { readonly kind: 'participants'; readonly association: Association }
    | { readonly kind: 'machine'; readonly machine: StateMachine };
  /** The value before any is set, and in an object that does not exist: no links, or else undefined. */
  readonly empty: Value;
}
