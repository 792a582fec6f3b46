import type { ElementRef, RefOf } from './element.ts';
import type { AssociationKind } from './outline.ts';

export interface NewEnd {
  readonly class: string;
  /** `*` unless given. */
  readonly multiplicity?: string;
  /** The implied name unless that is taken. */
  readonly role?: string;
}

/** What a user does to a model without touching its text. A new element with no name given gets a free one. */
export type EditAction =
  | { readonly kind: 'addClass'; readonly name?: string; readonly isAbstract?: boolean }
  | { readonly kind: 'addEnumeration'; readonly name?: string; readonly literals?: readonly string[] }
  | { readonly kind: 'addLiteral'; readonly owner: string; readonly name?: string }
  /** `signature` is `age : Integer`, or a name alone. */
  | { readonly kind: 'addAttribute'; readonly owner: string; readonly signature?: string }
  /** `signature` is `marry(spouse : Person) : Boolean`, or a name alone. */
  | { readonly kind: 'addOperation'; readonly owner: string; readonly signature?: string }
  | { readonly kind: 'addGeneralisation'; readonly owner: string; readonly parent: string }
  | {
      readonly kind: 'addAssociation';
      readonly form: AssociationKind | 'associationClass';
      readonly name?: string;
      readonly ends: readonly NewEnd[];
    }
  | { readonly kind: 'addEnd'; readonly owner: string; readonly end: NewEnd }
  | { readonly kind: 'addInvariant'; readonly owner: string; readonly name?: string; readonly expression: string }
  | {
      readonly kind: 'addCondition';
      readonly target: RefOf<'operation'>;
      readonly when: 'pre' | 'post';
      readonly name?: string;
      readonly expression: string;
    }
  /** Reaches every use. For an end, `name` is its role. */
  | { readonly kind: 'rename'; readonly target: ElementRef; readonly name: string }
  /** A changed name, of a parameter too, reaches every use. */
  | { readonly kind: 'setSignature'; readonly target: RefOf<'attribute' | 'operation'>; readonly signature: string }
  /** An empty expression removes the clause. */
  | {
      readonly kind: 'setValue';
      readonly target: RefOf<'attribute'>;
      readonly clause: 'init' | 'derive';
      readonly expression: string;
    }
  /** `text` is the expression of a query, or statements with or without `begin` and `end`. Empty, it removes the body. */
  | {
      readonly kind: 'setBody';
      readonly target: RefOf<'operation'>;
      readonly form: 'query' | 'statements';
      readonly text: string;
    }
  /** Statements that are switched off stay in the text, as a comment. */
  | { readonly kind: 'switchBody'; readonly target: RefOf<'operation'>; readonly isOn: boolean }
  | {
      readonly kind: 'setExpression';
      readonly target: RefOf<'invariant' | 'pre' | 'post'>;
      readonly expression: string;
    }
  | { readonly kind: 'setParent'; readonly target: RefOf<'generalisation'>; readonly parent: string }
  | { readonly kind: 'setAbstract'; readonly name: string; readonly isAbstract: boolean }
  | { readonly kind: 'setAssociationKind'; readonly name: string; readonly to: AssociationKind }
  | { readonly kind: 'setAssociationClass'; readonly name: string; readonly isClass: boolean }
  /** Makes the other end of a binary association the whole. */
  | { readonly kind: 'reverseAssociation'; readonly name: string }
  | {
      readonly kind: 'setEnd';
      readonly target: RefOf<'end'>;
      readonly class?: string;
      readonly multiplicity?: string;
      readonly isOrdered?: boolean;
      /** `name : Type, ...`; empty for none. */
      readonly qualifiers?: string;
      readonly isUnion?: boolean;
      /** Roles, with commas between them; empty for none. */
      readonly subsets?: string;
      readonly redefines?: string;
    }
  /** It has an initial state, and one for that to lead to. */
  | { readonly kind: 'addMachine'; readonly owner: string }
  | { readonly kind: 'addState'; readonly target: RefOf<'machine'>; readonly name?: string; readonly isFinal?: boolean }
  /** An empty invariant removes it. */
  | {
      readonly kind: 'setState';
      readonly target: RefOf<'state'>;
      readonly isFinal?: boolean;
      readonly invariant?: string;
    }
  /** `operation` is a name or a signature. One that the class lacks is added to it. */
  | {
      readonly kind: 'addTransition';
      readonly target: RefOf<'machine'>;
      readonly from: string;
      readonly to: string;
      readonly operation: string;
    }
  /** An empty condition removes it. */
  | {
      readonly kind: 'setTransition';
      readonly target: RefOf<'transition'>;
      readonly from?: string;
      readonly to?: string;
      readonly operation?: string;
      readonly guard?: string;
      readonly post?: string;
    }
  | { readonly kind: 'move'; readonly target: RefOf<'attribute' | 'operation' | 'literal'>; readonly by: -1 | 1 }
  /** Also removes all that depends on the targets. With `keepsCode`, OCL and bodies stay, with their errors. */
  | { readonly kind: 'delete'; readonly targets: readonly ElementRef[]; readonly keepsCode?: boolean }
  /** `text` holds declarations, or members for the class `into`. Names that are taken are changed. */
  | { readonly kind: 'paste'; readonly text: string; readonly into?: string };

export type ActionOf<Kind extends EditAction['kind']> = Extract<EditAction, { kind: Kind }>;
