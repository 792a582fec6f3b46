// A trace and a moment in it. The timeline, both diagrams and the state panel are views of one player.
import { tick, untrack } from 'svelte';
import type { Trace, TraceRow, TraceStep } from '../../../engine/execution/runtime/step.ts';
import {
  activePath,
  type Branches,
  cutBranch,
  oneBranch,
  sharedLength,
  takeSteps,
} from '../../../engine/tools/view/branches.ts';
import { markChanges } from '../../../engine/tools/view/marks.ts';
import {
  momentIn,
  nextEvent,
  nextStep,
  previousEvent,
  previousStep,
  TraceCursor,
} from '../../../engine/tools/view/moments.ts';
import type { Moment, ShownState, ShownTrace } from '../../../engine/tools/view/shown.ts';
import type { ExplainedSubject, Place } from '../../../main/host/protocol/traces.ts';
import { checked } from '../../state/checked.svelte.ts';
import type { ModelSource } from '../../state/document.svelte.ts';
import { query } from '../../state/query.svelte.ts';
import { preference } from '../../ui/preferences.svelte.ts';
import { replay, type Replay, type ReplayRequest } from './replay.ts';

export interface OpenOptions {
  /** The document's last good model unless given. */
  readonly source?: ModelSource;
  /** For a trace that ends in a cycle: the number of steps before it. If that is all, the last state stays for ever. */
  readonly loopStart?: number;
  /** Shown along the trace, like watches. */
  readonly rows?: readonly TraceRow[];
  /** Where it is one of the document's traces, its name. */
  readonly savedAs?: string;
  /** The number of steps taken at the first moment shown; the end unless given. */
  readonly at?: 'start' | 'end' | number;
}

interface Opened extends OpenOptions, Omit<Trace, 'steps'> {
  /** The steps that `loopStart` and `rows` are about. */
  readonly original: readonly TraceStep[];
}

/** Steps a second. */
export const playSpeed = preference('timeline.speed', 1);

/** Make one while a component is being set up. It lives as long as that component. */
export class TracePlayer {
  #opened = $state.raw<Opened>();
  #wanted = $state.raw<Moment>({ step: 0 });
  #epoch = $state(0);
  #last: Replay | undefined;
  #waiting: (() => void)[] = [];

  branches = $state.raw<Branches>(oneBranch());
  isPlaying = $state(false);
  /** What the explanation is about, unless it is the failure of the step shown. */
  subject = $state.raw<ExplainedSubject>();
  /** The objects that break what is being explained. */
  flagged = $state.raw<readonly string[]>([]);
  /** A state to mark the differences from, in place of the one before. */
  baseline = $state.raw<ShownState>();

  /** Along the active branch. */
  readonly trace: Trace | undefined = $derived(
    this.#opened && { start: this.#opened.start, ignore: this.#opened.ignore, steps: activePath(this.branches) },
  );

  readonly #replay = query(
    async (request: ReplayRequest, { signal }) => (this.#last = await replay(request, this.#last, signal)),
    () => {
      const model = this.#opened?.source ?? checked.good;
      return model && this.trace && { model, trace: this.trace, epoch: this.#epoch };
    },
  );

  /** As far as it has been replayed. Steps of a branch that has just been left are not shown meanwhile. */
  readonly shown: ShownTrace | undefined = $derived.by(() => {
    const last = this.#replay.value;
    if (!last || last.trace.start !== this.trace?.start) return last?.shown;
    const { start, steps } = last.shown;
    const shared = sharedLength(steps, this.trace.steps);
    return shared === steps.length ? last.shown : { start, steps: steps.slice(0, shared) };
  });

  readonly moment: Moment = $derived(this.shown ? momentIn(this.shown, this.#wanted) : { step: 0 });
  readonly length = $derived(this.shown?.steps.length ?? 0);
  readonly isAtEnd = $derived(this.moment.step === this.length && this.moment.event === undefined);
  /** Set where the moment is the end of a step that failed. */
  readonly failure = $derived(
    this.moment.event === undefined ? this.shown?.steps[this.moment.step - 1]?.failure : undefined,
  );
  /** The number of steps that are whole and valid at the moment. Another step goes on from there. */
  readonly settled = $derived(this.moment.step - (this.moment.event !== undefined || this.failure ? 1 : 0));

  readonly #cursor = $derived(this.shown && new TraceCursor(this.shown));
  readonly state = $derived(this.#cursor?.stateAt(this.moment));
  readonly marked = $derived(this.state && markChanges(this.state, this.baseline ?? this.#stateBefore()));

  readonly #isOriginal = $derived.by(() => {
    const [original = [], steps = []] = [this.#opened?.original, this.trace?.steps];
    return original.length === steps.length && sharedLength(original, steps) === steps.length;
  });
  readonly savedAs = $derived(this.#opened?.savedAs);
  readonly loopStart = $derived(this.#isOriginal ? this.#opened?.loopStart : undefined);
  readonly rows = $derived((this.#isOriginal && this.#opened?.rows) || []);

  constructor() {
    $effect(() => {
      if (!this.isLoading) for (const resume of this.#waiting.splice(0)) resume();
    });
    $effect(() => {
      if (!this.isPlaying) return;
      const timer = setInterval(() => this.#tick(), 1000 / playSpeed.value);
      return () => clearInterval(timer);
    });
  }

  get error() {
    return this.#replay.error;
  }

  get isLoading(): boolean {
    return this.#replay.loading;
  }

  /** Changes when what is shown is another trace, which should be laid out afresh. */
  get epoch(): number | undefined {
    return this.#replay.value?.epoch;
  }

  open({ steps, ...origin }: Trace, options: OpenOptions = {}): void {
    const { at = 'end' } = options;
    this.#opened = { ...origin, ...options, original: steps };
    this.branches = oneBranch(steps);
    this.#wanted = { step: at === 'start' ? 0 : at === 'end' ? steps.length : at };
    this.#epoch = untrack(() => this.#epoch) + 1;
    this.isPlaying = false;
    this.subject = undefined;
  }

  /** Resolves when what is shown has caught up with what was asked for. */
  async whenReplayed(): Promise<void> {
    await tick();
    if (this.isLoading) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  close(): void {
    this.#opened = undefined;
    this.isPlaying = false;
  }

  /** Keeps the steps, and takes them from another start or under other constraints. */
  rebase(origin: Partial<Omit<Trace, 'steps'>>): void {
    const opened = untrack(() => this.#opened);
    if (opened) this.#opened = { ...opened, ...origin };
  }

  /** For requests about the state after a number of steps, or at a moment. */
  placeAt({ step, event }: Moment = this.moment): Place | undefined {
    const last = this.#replay.value;
    return last && { model: last.model, trace: { ...last.trace, steps: last.trace.steps.slice(0, step) }, event };
  }

  goTo(moment: Moment): void {
    this.isPlaying = false;
    this.#moveTo(moment);
  }

  /** By a whole step, or by one call or return within a step. */
  move(direction: 'forward' | 'backward', by: 'step' | 'event'): void {
    const [next, previous] = by === 'step' ? [nextStep, previousStep] : [nextEvent, previousEvent];
    if (this.shown) this.goTo((direction === 'forward' ? next : previous)(this.shown, this.moment));
  }

  togglePlaying(): void {
    if (!this.isPlaying && this.isAtEnd) this.#moveTo({ step: 0 });
    this.isPlaying = !this.isPlaying && this.length > 0;
  }

  /** Goes on from the moment. What followed it stays, as a branch. */
  take(steps: readonly TraceStep[]): void {
    const at = this.settled;
    this.branches = takeSteps(this.branches, at, steps);
    if (steps.length > 1) this.#epoch++;
    this.subject = undefined;
    this.goTo({ step: at + steps.length });
  }

  switchBranch(active: number, step = this.moment.step): void {
    this.branches = { ...this.branches, active };
    this.goTo({ step });
  }

  /** Drops the steps after the first `length`. */
  cut(length: number): void {
    this.branches = cutBranch(this.branches, length);
    this.goTo({ step: length });
  }

  /** Drops all steps of all branches. */
  clear(): void {
    this.branches = oneBranch();
    this.goTo({ step: 0 });
  }

  #moveTo(moment: Moment): void {
    this.#wanted = moment;
    // A refused call belongs to the state in which it was refused.
    if (this.subject?.kind === 'step') this.subject = undefined;
  }

  #tick(): void {
    const { shown, loopStart } = this;
    const cycle = loopStart !== undefined && loopStart < this.length ? loopStart : undefined;
    if (shown) this.#moveTo(this.isAtEnd && cycle !== undefined ? { step: cycle + 1 } : nextStep(shown, this.moment));
    if (this.isAtEnd && cycle === undefined) this.isPlaying = false;
  }

  #stateBefore(): ShownState | undefined {
    const { shown, moment } = this;
    return shown && this.#cursor?.stateAt((moment.event === undefined ? previousStep : previousEvent)(shown, moment));
  }
}
