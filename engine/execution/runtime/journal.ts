import { isCollection, type Value } from '../../language/model/value.ts';
import { AlteredView } from './altered-view.ts';
import { spend } from './budget.ts';
import { sizeOf } from './deferred-links.ts';
import type { Change, StateView } from './state.ts';

/** From this length on, keeping every version of a growing collection would take too much memory. */
const long = 32;

/** The changes made to a state, oldest first. A mark is a count of them. */
export class Journal {
  /** Tells a reader that what it has read may be gone. */
  rollbacks = 0;
  private readonly changes: Change[] = [];
  private forgotten = 0;
  /** Where each long collection was written, as long as no mark lies after that. */
  private readonly replaceable = new Map<Value, number>();

  get length(): number {
    return this.forgotten + this.changes.length;
  }

  mark(): number {
    if (this.replaceable.size > 0) this.replaceable.clear();
    return this.length;
  }

  add(change: Change): void {
    const { object, field, before, after } = change;
    if (!field && after === false) this.replaceable.clear();
    if (!isCollection(after) || sizeOf(after) < long) {
      this.changes.push(change);
      return;
    }
    const place = this.replaceable.get(before) ?? -1;
    const earlier = place < 0 ? undefined : this.changes[place];
    this.replaceable.delete(before);
    if (earlier?.object === object && earlier.field === field && earlier.after === before) {
      this.changes[place] = { ...earlier, after };
      this.replaceable.set(after, place);
    } else {
      this.replaceable.set(after, this.changes.push(change) - 1);
      spend(sizeOf(after) >> 1);
    }
  }

  since(mark: number): Change[] {
    return this.changes.slice(mark - this.forgotten);
  }

  /** Removes the changes since a mark, and gives them. */
  takeSince(mark: number): Change[] {
    this.rollbacks++;
    this.replaceable.clear();
    return this.changes.splice(mark - this.forgotten);
  }

  forgetBefore(mark: number): void {
    this.replaceable.clear();
    this.forgotten += this.changes.splice(0, mark - this.forgotten).length;
  }
}

/** A state as it was at a mark. It undoes what the journal has gained whenever it is asked. */
export class PastView extends AlteredView {
  private readonly journal: Journal;
  private readonly start: number;
  private next: number;
  private rollbacks: number;

  constructor(present: StateView, journal: Journal, mark: number) {
    super(present);
    this.journal = journal;
    this.start = this.next = mark;
    this.rollbacks = journal.rollbacks;
  }

  protected override refresh(): void {
    const { journal } = this;
    if (journal.rollbacks !== this.rollbacks) this.next = this.start;
    this.rollbacks = journal.rollbacks;
    if (this.next === journal.length) return;
    for (const change of journal.since(this.next)) this.fix(change, change.before);
    this.next = journal.length;
  }
}
