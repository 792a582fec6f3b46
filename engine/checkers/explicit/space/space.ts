// The state space of one question, in packed form: what a state's successors are, and what each is. Its tables are made
// for the present width of a state and the present objects, and are made anew when the dictionary outgrows them.
import { Program } from '../../../execution/compile/program.ts';
import { nameStemOf } from '../../../execution/runtime/objects.ts';
import { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { OrderWatch } from '../../../execution/runtime/state.ts';
import { allowancesOf, type Candidate, candidatesAmong } from '../../../execution/steps/candidates.ts';
import { unmadeLinksOf } from '../../../execution/steps/creation.ts';
import { doubtText, mayBeEnabledIn } from '../../../execution/steps/doubts.ts';
import type { Plan } from '../../../execution/steps/plan.ts';
import { sourcesOf } from '../../../execution/steps/sources.ts';
import type { PlannedTarget } from '../../../execution/steps/target.ts';
import type { Class } from '../../../language/model/model.ts';
import { objectRef } from '../../../language/model/value.ts';
import { damagedGraph } from '../data/encoding.ts';
import type { DictionaryEntry, Packing, StateBlock } from '../data/record.ts';
import { Batch } from '../packed/batch.ts';
import { Dictionary, Outgrown } from '../packed/dictionary.ts';
import { PackedState } from '../packed/packed-state.ts';
import { Canonical } from '../symmetry/canonical.ts';
import type { Groups } from '../symmetry/groups.ts';
import { LeastImage } from '../symmetry/least-image.ts';
import { orderWatchFor } from '../symmetry/order-watch.ts';
import { CandidateTable } from './candidate-table.ts';
import { StateChecker, Status } from './state-checker.ts';
import { Successors } from './successors.ts';

export interface Effort {
  /** Calls and conditions that were run. */
  readonly runs: number;
  /** Results that were needed, run or remembered. */
  readonly lookups: number;
}

export interface SpaceOptions {
  readonly groups?: Groups;
  /** Of a stored graph. */
  readonly entries?: readonly DictionaryEntry[];
  readonly packing?: Packing;
  /** New states will be explored, so it matters whether symmetry is sound for them. */
  readonly isSearched?: boolean;
  /** Other states than the plan's own are the starts. */
  readonly hasOtherStarts?: boolean;
}

export class Space {
  readonly plan: Plan;
  readonly target: PlannedTarget;
  readonly program: Program;
  readonly dictionary: Dictionary;
  readonly packing: Packing;
  /** Set where states stand for classes. */
  readonly groups?: Groups;
  /** Of the question's own start state. Where other starts take its place, they are all valid. */
  readonly startStatus: Status;
  /** What the calls have shown of operations and preconditions; see `coverage.ts`. */
  readonly covered = new Set<string>();
  /** Sentences on what could not be followed. */
  readonly unexplored = new Set<string>();

  /** 32-bit words in a state. */
  width = 0;
  table = new CandidateTable([]);
  /** While it is set, a fault that the order of names may hide is thrown as `OrderMatters`. */
  watchesOrder: boolean;
  batch!: Batch;
  checker!: StateChecker;
  successors!: Successors;

  private canonical?: Canonical | LeastImage;
  private reader!: PackedState;
  private objectCount = -1;
  /** As the marks said when there were `marksSeen` of them. */
  private isGuessed = false;
  private marksSeen = -1;
  private earlierEffort: Effort = { runs: 0, lookups: 0 };

  constructor(
    plan: Plan,
    target: PlannedTarget,
    { groups, entries = [], packing = 2, isSearched = false, hasOtherStarts }: SpaceOptions = {},
  ) {
    this.plan = plan;
    this.target = target;
    this.groups = groups;
    this.packing = packing;
    this.watchesOrder = isSearched && groups !== undefined;
    this.program = new Program(plan.model, plan.ignore, this.watchesOrder);
    this.dictionary = new Dictionary(
      plan.start,
      allowancesOf(plan).map(({ key }) => key),
      {
        mergesNumbers: !plan.domains.derivesArguments,
        splitFields: packing > 1 ? this.program.splitFields : undefined,
      },
    );
    this.dictionary.addEntries(entries);
    this.fit();
    this.dictionary.onFirstChange = (cell, member) => {
      this.successors.memo.forgetReadersOf(cell, member);
      this.checker.memo.forgetReadersOf(cell, member);
    };
    for (const creation of plan.creations) {
      for (const { association } of unmadeLinksOf(creation, plan.ignore)) {
        this.unexplored.add(
          `A new ${creation.class.name} may need links of ${association.name}, and creations make none with more than two ends.`,
        );
      }
    }
    this.startStatus = hasOtherStarts ? Status.valid : this.checker.statusOf(new Int32Array(this.width), 0);
  }

  /** By number. The list grows as calls with new arguments are met. */
  get candidates(): readonly Candidate[] {
    return this.table.all;
  }

  orderWatch(use: 'checked' | 'stepped'): OrderWatch | undefined {
    const watch = this.watchesOrder && orderWatchFor(this.plan, use);
    return watch ? (range, fault) => void (this.watchesOrder && watch(range, fault)) : undefined;
  }

  /** What values that were not guessed might enable in a state, where no guess does. */
  mayBeEnabledIn(words: Int32Array): string[] {
    const state = this.unpack(words);
    return mayBeEnabledIn(this.plan, state, (candidate) => this.view(words).claim(candidate));
  }

  /** Whether a state in which no step was found has none for sure. If not, that is noted. */
  isSurelyDead(words: Int32Array): boolean {
    if (this.marksSeen !== this.covered.size) this.isGuessed = sourcesOf(this.plan, this.covered).isGuessed;
    this.marksSeen = this.covered.size;
    const names = this.isGuessed ? this.mayBeEnabledIn(words) : [];
    if (names.length > 0) this.unexplored.add(doubtText(names, 'No step was found in some states'));
    return names.length === 0;
  }

  /** Adds a state's steps to `batch`, with canonical successors. Says whether any candidate was not refused, or might not be. */
  expand(words: Int32Array, at: number, source: number, countsLoops = false): boolean {
    const first = this.batch.count;
    const moves = this.successors.expand(words, at, source, countsLoops);
    this.canonical?.applyToSuccessors(this.batch, first, words, at);
    if (moves || this.target.kind !== 'deadlock') return moves;
    return !this.isSurelyDead(words.subarray(at, at + this.width));
  }

  /** A copy of the words, of the present width. */
  padded(words: Int32Array): Int32Array {
    const copy = new Int32Array(this.width);
    copy.set(words);
    return copy;
  }

  /** The state that stands for this one's class. */
  representativeOf(words: Int32Array): Int32Array {
    return this.withRoom(() => {
      const copy = this.padded(words);
      this.canonical?.apply(copy, 0, this.width);
      return copy;
    });
  }

  /** Runs work that has no effect if it throws, again and again until there is room for all that it meets. */
  withRoom<T>(work: () => T): T {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof Outgrown)) throw error;
        this.grow(error);
      }
    }
  }

  grow({ object }: Outgrown): void {
    if (object) {
      this.dictionary.addObject(object);
      this.addSpareObjects(object.class);
    }
    this.fit();
  }

  /** Makes the tables anew if they are too small. A worker gives the width that the main thread has chosen. */
  fit(width = this.widthNeeded()): void {
    const { dictionary, plan, groups } = this;
    if (width === this.width && dictionary.objects.size === this.objectCount) return;
    if (dictionary.objects.size !== this.objectCount)
      this.table = new CandidateTable(candidatesAmong(plan, (ofClass) => dictionary.instances(ofClass)));
    if (this.width) this.earlierEffort = this.effort();
    this.width = width;
    this.objectCount = dictionary.objects.size;
    this.batch = new Batch(width);
    this.reader = new PackedState(dictionary, width);
    this.checker = new StateChecker(this);
    this.successors = new Successors(this);
    const members = groups?.([...dictionary.objects.keys()]) ?? [];
    if (groups?.renamings) this.canonical = new LeastImage(dictionary, width, groups.renamings);
    else if (members.length > 0)
      this.canonical = new Canonical(dictionary, width, members, this.candidates, this.packing);
  }

  effort(): Effort {
    const parts = [this.earlierEffort, this.successors.memo, this.checker.memo];
    return {
      runs: parts.reduce((sum, { runs }) => sum + runs, 0),
      lookups: parts.reduce((sum, { lookups }) => sum + lookups, 0),
    };
  }

  /** A packed state as the runtime sees it, valid until the next call. */
  view(words: Int32Array): PackedState {
    this.reader.load(this.padded(words), 0);
    this.reader.begin();
    return this.reader;
  }

  unpack(words: Int32Array): Snapshot {
    const state = this.view(words);
    const snapshot = new Snapshot(this.plan.model);
    for (const object of this.dictionary.objects.keys()) {
      if (!state.exists(object)) continue;
      snapshot.add(object);
      for (const field of object.class.fields) snapshot.write(object, field, state.read(object, field));
    }
    return snapshot;
  }

  /** With no message sent and no creation made. Nothing, if no state met so far has one of its values. */
  pack(snapshot: Snapshot): Int32Array | undefined {
    const { dictionary } = this;
    if ([...snapshot.objects()].some((object) => !dictionary.objects.has(object))) return undefined;
    const words = new Int32Array(this.width);
    return this.encode(snapshot, words, false) ? words : undefined;
  }

  /** As `pack`, but the dictionary gains the objects and values that it lacks. */
  packAnew(snapshot: Snapshot): Int32Array {
    const { dictionary } = this;
    for (const object of snapshot.objects()) if (!dictionary.objects.has(object)) this.grow(new Outgrown(object));
    return this.withRoom(() => {
      const words = new Int32Array(this.width);
      this.encode(snapshot, words, true);
      if (dictionary.cellAtBit.length > 32 * words.length) throw new Outgrown();
      return words;
    });
  }

  private encode(snapshot: Snapshot, words: Int32Array, mayGrow: boolean): boolean {
    return this.dictionary.cells.every((cell) => {
      const { object, field } = cell;
      if (!object) return true;
      return this.dictionary.encode(
        words,
        0,
        cell,
        field ? snapshot.read(object, field) : snapshot.exists(object),
        mayGrow,
      );
    });
  }

  /** Refuses stored states that use a bit or a code that the dictionary lacks. */
  checkStored({ words, width }: Pick<StateBlock, 'words' | 'width'>): void {
    const { cells, cellAtBit } = this.dictionary;
    if (width > this.width) this.fit(width);
    const state = new PackedState(this.dictionary, width);
    const used = new Int32Array(width);
    for (let place = 0; place < cellAtBit.length; place++) used[place >> 5] |= 1 << place;
    for (let at = 0; at < words.length; at += width) {
      for (let word = 0; word < width; word++)
        if (words[at + word] & ~used[word]) throw damagedGraph('a state has an unknown bit');
      for (let left = state.load(words, at); left > 0; left--) {
        const cell = state.changed[left - 1];
        if (state.codes[cell] >= cells[cell].values.length) throw damagedGraph('a state has an unknown value');
      }
    }
  }

  /** Wide states get words to spare, so that they are seldom widened. */
  private widthNeeded(): number {
    const needed = Math.max(1, Math.ceil(this.dictionary.cellAtBit.length / 32));
    return needed <= this.width ? this.width : needed + (needed >> 3);
  }

  /** Doubles the names that new objects of a class can take, but not beyond the creations that are allowed. */
  private addSpareObjects(ofClass: Class): void {
    const { dictionary, plan } = this;
    const made = dictionary
      .instances(ofClass)
      .filter((object) => object.class === ofClass && !plan.start.exists(object)).length;
    const allowed = plan.creations.find((creation) => creation.class === ofClass)?.count ?? 0;
    let spare = made <= allowed ? Math.min(made, allowed - made) : made >> 1;
    for (let number = 1; spare > 0; number++) {
      const name = nameStemOf(ofClass) + number;
      if (dictionary.objectsNamed(name).length) continue;
      dictionary.addObject(objectRef(ofClass, name));
      spare--;
    }
  }
}
