import type { Expression } from '../../language/model/ir.ts';
import type { AssociationEnd, Class, Field, Invariant, MachineState } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import type { StateView } from './state.ts';

/** Where a constraint comes from. A structural rule is about the objects at the end `to`. */
export type Origin =
  | { readonly kind: 'invariant'; readonly invariant: Invariant }
  /** The invariant of a data type, which is about its values in these fields. */
  | { readonly kind: 'values'; readonly invariant: Invariant; readonly fields: readonly Field[] }
  | { readonly kind: 'state'; readonly state: MachineState; readonly expression: Expression }
  | { readonly kind: 'multiplicity' | 'subsets' | 'sharing' | 'cycle'; readonly to: AssociationEnd };

/** One piece of what makes a state valid. */
export interface Constraint {
  /** As results list it: `Class::invariant`, `Class::machine::state`, or an association. Pieces may share one. */
  readonly name: string;
  /** Each of these switches it off. */
  readonly ignoredAs: readonly string[];
  readonly origin: Origin;
  /** It must hold for each instance. Absent where it is checked once, on `null`: existential, or of a data type. */
  readonly context?: Class;
  /** Throws a `RuntimeFault` where evaluation does. */
  holds(state: StateView, object: ObjectRef | null): boolean;
  /** The instances that may break it, where finding those takes less than checking each. */
  readonly suspects?: (state: StateView) => readonly ObjectRef[];
  /** For a broken one without a context: the object at fault, if there is one. */
  blames?(state: StateView): ObjectRef | undefined;
  /** A sentence on how an object breaks it. */
  describe(state: StateView, object: ObjectRef | null): string;
}
