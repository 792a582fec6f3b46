// A state whose objects, values and links depend on the solver's choices.
import type { Association, Class, Field } from '../../../language/model/model.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { ledger } from '../smt/ledger.ts';
import type { Formula, Quantity } from '../smt/terms.ts';
import { merge } from '../symbolic/merge.ts';
import { atom, type Entry, nothing, type Sym } from '../symbolic/value.ts';

/** A link that may be there. No two that are there have the same objects and qualifier values. */
export interface SymLink {
  readonly guard: Formula;
  /** One for each end. */
  readonly objects: readonly Sym[];
  readonly qualifiers: readonly (readonly Sym[])[];
  readonly linkObject?: ObjectRef;
  /** For each end, the link's rank among those of the object there. */
  readonly ranks: readonly Quantity[];
}

export class SymState {
  /** Each object that may exist, with the condition that it does. */
  readonly objects: Map<ObjectRef, Formula>;
  /** Attributes and state machines. What is missing is undefined. */
  readonly cells: Map<Field, ReadonlyMap<ObjectRef, Sym>>;
  /** Fields and associations of which only some values are tried, with the reason. That counts once they are read. */
  readonly narrowed: Map<Field | Association, string>;
  /** Values of queries and derivations, until the next change. */
  memo = new Map<string, unknown>();
  private readonly links: Map<Association, readonly SymLink[]>;

  constructor(from?: SymState) {
    this.objects = new Map(from?.objects);
    this.cells = new Map(from?.cells);
    this.links = new Map(from?.links);
    this.narrowed = from?.narrowed ?? new Map<Field | Association, string>();
  }

  exists(object: ObjectRef): Formula {
    return this.objects.get(object) ?? false;
  }

  instances(ofClass: Class): [ObjectRef, Formula][] {
    return [...this.objects].filter(([object, exists]) => exists !== false && object.class.ancestors.has(ofClass));
  }

  allInstances(ofClass: Class): Entry[] {
    return this.instances(ofClass).map(([object, guard]) => ({ guard, value: atom(object) }));
  }

  /** In the state that a problem starts from, the value means nothing for an object that does not exist. */
  read(object: ObjectRef, field: Field): Sym {
    this.noteUse(field);
    return this.peek(object, field);
  }

  /** As `read`, for a use on which no verdict depends. */
  peek(object: ObjectRef, field: Field): Sym {
    return this.cells.get(field)?.get(object) ?? nothing;
  }

  linksOf(association: Association): readonly SymLink[] {
    this.noteUse(association);
    return this.peekLinks(association);
  }

  peekLinks(association: Association): readonly SymLink[] {
    return this.links.get(association) ?? [];
  }

  associations(): Association[] {
    return [...this.links.keys()];
  }

  setExists(object: ObjectRef, exists: Formula): void {
    this.objects.set(object, exists);
    this.memo = new Map();
  }

  write(object: ObjectRef, field: Field, value: Sym, guard: Formula = true): void {
    this.cells.set(field, new Map(this.cells.get(field)).set(object, merge(guard, value, this.peek(object, field))));
    this.memo = new Map();
  }

  setLinks(association: Association, links: readonly SymLink[]): void {
    this.links.set(
      association,
      links.filter(({ guard }) => guard !== false),
    );
    this.memo = new Map();
  }

  private noteUse(subject: Field | Association): void {
    const reason = this.narrowed.get(subject);
    if (reason !== undefined) ledger().gaps.add(reason);
  }
}

export function remembered<Result>(state: SymState, key: string, compute: () => Result): Result {
  const { memo } = state;
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key) as Result;
}
