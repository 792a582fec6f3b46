// A state with any number of objects: each field is a function of an object, and each association a family of links.
import type { Association, Class, Field } from '../../../../language/model/model.ts';
import { same } from '../../smt/arithmetic.ts';
import { substitution, variable } from '../../smt/binders.ts';
import { perProblem } from '../../smt/ledger.ts';
import { and, type Formula, type Node, type Quantity } from '../../smt/terms.ts';
import { variablesInScope } from '../logic/scope.ts';
import { isOfKind, objectSort } from '../logic/sorts.ts';
import { type Atom, atom, type Family, merge, onlyIf, single, substituted, type Val } from '../logic/value.ts';

/** The variable for the object in whose terms a field is given. */
export const holder = perProblem(() => variable(objectSort));

/** What a state has until it is written. Each is made when first asked for, so what is never read need not be covered. */
export interface Origin {
  readonly existence: Formula;
  cell(field: Field): Val;
  links(association: Association): readonly Family[];
}

/** A read or a write in a round of a loop. */
export interface Access {
  readonly place: Field | Association;
  /** The object of a field, or those at the ends of links. One that is missing stands for all. */
  readonly objects: readonly (Node | undefined)[];
  readonly variables: readonly Node[];
  readonly guard: Formula;
  readonly written?: { readonly value: Val } | { readonly isInserted: boolean; readonly rank?: Quantity };
}

/** A link has the objects at its ends, then its link object if it has one. */
export const linkValue = (objects: readonly Node[]): Val => ({
  kind: 'parts',
  defined: true,
  names: [],
  parts: objects.map((each) => atom(each)),
});

export const objectsOf = ({ value }: Family): Node[] =>
  value.kind === 'parts' ? value.parts.map((part) => (part as Atom).term) : [];

export class OpenState {
  /** In terms of `holder`, as the cells are. */
  existence: Formula;
  cells = new Map<Field, Val>();
  links = new Map<Association, readonly Family[]>();
  /** Whether a value may name an object that is not there. */
  mayLack = false;
  /** Kept in a round of a loop. */
  accesses?: Access[];
  readonly origin: Origin;

  constructor(origin: Origin) {
    this.origin = origin;
    this.existence = origin.existence;
  }

  copy(changes: Partial<Pick<OpenState, 'mayLack' | 'accesses'>> = {}): OpenState {
    const own = { cells: new Map(this.cells), links: new Map(this.links) };
    return Object.assign(new OpenState(this.origin), this, own, changes);
  }

  exists(object: Node): Formula {
    return substitution([holder()], [object])(this.existence);
  }

  isInstance(object: Node, ofClass: Class): Formula {
    return and(this.exists(object), isOfKind(object, ofClass));
  }

  instances(ofClass: Class): Family[] {
    const object = variable(objectSort);
    return [{ ...single(atom(object), this.isInstance(object, ofClass)), variables: [object] }];
  }

  cell(field: Field): Val {
    return this.cells.get(field) ?? this.origin.cell(field);
  }

  linksOf(association: Association): readonly Family[] {
    return this.links.get(association) ?? this.origin.links(association);
  }

  read(object: Node, field: Field): Val {
    this.note({ place: field, objects: [object], guard: true });
    const value = substituted(this.cell(field), substitution([holder()], [object]));
    return onlyIf(!this.mayLack || this.exists(object), value);
  }

  write(object: Node, field: Field, value: Val, guard: Formula): void {
    this.note({ place: field, objects: [object], guard, written: { value } });
    this.cells.set(field, merge(and(guard, same(holder(), object)), value, this.cell(field)));
  }

  note(access: Omit<Access, 'variables'>): void {
    this.accesses?.push({ ...access, variables: variablesInScope() });
  }
}
