// What the Animate workspace shows: a snapshot with the steps tried from it, or a trace from elsewhere.
import { untrack } from 'svelte';
import type { Trace, TraceStep } from '../../engine/execution/runtime/step.ts';
import type { Edit } from '../../engine/tools/animate/edits.ts';
import type { Ways } from '../../engine/tools/animate/successors.ts';
import { activePath, type Branches, oneBranch } from '../../engine/tools/view/branches.ts';
import type { animate } from '../../main/host/protocol/animate.ts';
import type { Place } from '../../main/host/protocol/traces.ts';
import { type OpenOptions, TracePlayer } from '../diagrams/playback/player.svelte.ts';
import { tracesHost } from '../diagrams/playback/replay.ts';
import { service } from '../host/host.svelte.ts';
import { checked } from '../state/checked.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { findNamed, freeName, withNamed } from '../state/named.ts';
import type { Timeline, TimelineOrigin } from '../state/pending.ts';
import { query } from '../state/query.svelte.ts';
import { afterEachRename, type Renamer } from '../state/renames.svelte.ts';
import { requests } from '../state/requests.svelte.ts';
import { isSameOrigin, timelineAt, timelinesAfterRename, withoutTimeline, withTimeline } from '../state/timelines.ts';
import { workbench } from '../state/workbench.svelte.ts';
import { showDialog } from '../ui/dialogs.ts';
import SuccessorDialog from './SuccessorDialog.svelte';

export const animateHost = service<typeof animate>('animate');

/** A trace that is open in place of a snapshot. */
interface Visit {
  readonly title: string;
  /** Whether it is the document's trace of that name. */
  readonly isSaved: boolean;
  /** As it was opened. */
  readonly trace: Trace;
  readonly options?: OpenOptions;
}

/** Make one while a component is being set up. */
export class Session {
  readonly player = new TracePlayer();
  visit = $state.raw<Visit>();
  /** The name of the snapshot whose differences from the current state are marked. */
  comparedWith = $state<string>();

  /** The snapshot that the player starts from; absent for the empty state and during a visit. */
  readonly snapshot = $derived(this.visit ? undefined : workbench.snapshot);
  /** Where a call or an edit would go on from. */
  readonly place = $derived(this.player.placeAt({ step: this.player.settled }));

  /** The document keeps the steps that are tried under this, so they stay, and can be undone. */
  readonly origin: TimelineOrigin = $derived(
    this.visit
      ? { kind: this.visit.isSaved ? 'trace' : 'visit', name: this.visit.title }
      : { kind: 'snapshot', name: this.snapshot?.name },
  );

  readonly #catalogue = query(animateHost.catalogue, () => checked.good && { model: checked.good });
  readonly #timeline = $derived(timelineAt(this.origin));
  readonly #saved = $derived(this.visit?.isSaved ? findNamed(doc.traces, this.visit.title) : undefined);
  /** The trace of a visit, before any steps were tried. */
  readonly #original = $derived(this.#saved?.trace ?? this.visit?.trace);
  /** What the player has. */
  #open: { origin: TimelineOrigin; original?: Trace; branches?: Branches } | undefined;

  constructor() {
    // A snapshot that is chosen elsewhere comes into view.
    const chosen = $derived(workbench.snapshot?.name);
    $effect(() => {
      void chosen;
      this.visit = undefined;
    });
    $effect(() => {
      const request = workbench.traceRequest;
      if (!request) return;
      const { trace, title, position, ...options } = request;
      const visits = untrack(() => doc.timelines).flatMap(({ origin }) => (origin.kind === 'visit' ? origin : []));
      this.#open = undefined;
      this.visit = { title: freeName(visits, title), isSaved: false, trace, options: { ...options, at: position } };
    });
    $effect(() => {
      const [origin, original, timeline] = [this.origin, this.#original, this.#timeline];
      const trace = original ?? { start: this.snapshot?.script ?? '', ignore: doc.ignored, steps: [] };
      untrack(() => this.#show(origin, trace, timeline));
    });
    // Choosing a branch is no edit, but the choice is kept.
    $effect(() => {
      const { branches } = this.player;
      const timeline = untrack(() => this.#timeline);
      if (!this.#open || timeline?.branches.paths !== branches.paths || timeline.branches === branches) return;
      this.#open.branches = branches;
      untrack(() => doc.amend({ timelines: withTimeline({ ...timeline, branches }) }));
    });
    afterEachRename((renamed) => this.#followRename(renamed));
    $effect(() => {
      const name = requests.constraint;
      if (name !== undefined) [this.player.subject, requests.constraint] = [{ kind: 'invariant', name }, undefined];
    });
    const baseline = query(tracesHost.replay, () => {
      const start = findNamed(doc.snapshots, this.comparedWith)?.script;
      return start === undefined
        ? undefined
        : checked.good && { model: checked.good, trace: { start, steps: [] }, from: 0 };
    });
    $effect(() => void (this.player.baseline = baseline.value?.start));
  }

  get catalogue() {
    return this.#catalogue.value;
  }

  /** Without a name, the empty state. */
  showSnapshot(name: string | undefined): void {
    if (name === this.comparedWith) this.comparedWith = undefined;
    workbench.chooseSnapshot(name);
    this.visit = undefined;
  }

  showTrace(visit: Visit): void {
    this.#open = undefined;
    this.visit = visit;
  }

  /** The snapshot or the trace in view goes on under another name, at the same moment. */
  continueAs(name: string): void {
    if (this.#open) this.#open.origin = { ...this.#open.origin, name };
    if (this.visit) this.visit = { ...this.visit, title: name };
    else workbench.chooseSnapshot(name);
  }

  /** Goes on from the moment. Like the two that follow, it is a step of the undo history. */
  take(label: string, steps: readonly TraceStep[]): void {
    this.#changeSteps(label, () => this.player.take(steps));
  }

  cut(): void {
    this.#changeSteps('Remove steps', () => this.player.cut(this.player.moment.step));
  }

  clear(): void {
    this.#changeSteps('Remove all steps', () => this.player.clear());
  }

  /** Drops the steps that were tried. */
  revert(origin: TimelineOrigin): void {
    doc.edit('Discard steps', { timelines: withoutTimeline(origin) });
  }

  requirePlace(): Place {
    if (!this.place) throw new Error('There is no state to work on yet.');
    return this.place;
  }

  /** The place of the state that is shown. Throws where that is within a step, or was rejected. */
  requireWholeState(): Place {
    const { settled, moment, failure } = this.player;
    if (settled === moment.step) return this.requirePlace();
    const shown = failure
      ? `Step ${moment.step} was rejected, and its state with it`
      : `Step ${moment.step} is under way here`;
    throw new Error(`${shown}. Go to the state before it${failure ? '' : ' or after it'} first.`);
  }

  /** Gives the name of the object that it creates, if any. `label` is for the undo history. */
  async edit(label: string, edit: Edit): Promise<string | undefined> {
    // An edit that follows another closely must build on it.
    await this.player.whenReplayed();
    const place = edit.kind === 'call' ? this.requirePlace() : this.requireWholeState();
    const { text, created } = await animateHost.statement({ ...place, edit });
    await (edit.kind === 'call' ? this.call(text) : this.run(label, text));
    return created;
  }

  /** Where the call has several successors, the user picks one. Says whether it was taken. */
  async call(call: string): Promise<boolean> {
    return this.choose(call, await animateHost.ways({ ...this.requirePlace(), domains: doc.domains, call }));
  }

  async choose(call: string, { steps, cutShort }: Ways): Promise<boolean> {
    const step = steps.length > 1 ? await showDialog(SuccessorDialog, { call, choices: steps, cutShort }) : steps[0];
    if (step) this.take('Call', [step]);
    return step !== undefined;
  }

  /** A statement other than a call is a step within a trace, but at its start it changes the start state. */
  async run(label: string, statement: string): Promise<'step' | 'start'> {
    const place = this.requireWholeState();
    const script = await animateHost.apply({ ...place, statement });
    if (place.trace.steps.length === 0) {
      await this.setStart(label, script);
      return 'start';
    }
    this.take(label, [{ text: statement }]);
    return 'step';
  }

  async setStart(label: string, script: string): Promise<void> {
    const { origin, player } = this;
    if (this.visit) {
      // The choices in a step can be worked out of its effect only from the start that it had.
      const { model, trace } = this.requirePlace();
      const { active, paths: old } = player.branches;
      const paths = await Promise.all(
        old.map((steps) => tracesHost.withChoices({ model, trace: { ...trace, steps } })),
      );
      const base = { start: script, ignore: trace.ignore };
      return doc.edit(label, { timelines: withTimeline({ origin, base, branches: { active, paths } }) });
    }
    const name = this.snapshot?.name ?? freeName(doc.snapshots, 'Snapshot');
    const snapshots = withNamed(doc.snapshots, { name, script });
    doc.edit(label, { snapshots, timelines: timelinesAfterRename(origin, name) });
    this.continueAs(name);
  }

  #changeSteps(label: string, change: () => void): void {
    const { origin, player } = this;
    const before = player.branches;
    change();
    const { branches, trace } = player;
    if (branches === before || !trace || !this.#open) return;
    this.#open.branches = branches;
    const base = this.visit && { start: trace.start, ignore: trace.ignore };
    doc.edit(label, { timelines: withTimeline({ origin, base, branches }) });
  }

  /** Brings the player in line with the document, which an undo may have changed. */
  #show(origin: TimelineOrigin, trace: Trace, timeline: Timeline | undefined): void {
    const { player } = this;
    const [open, original] = [this.#open, this.#original];
    const isInView = open !== undefined && isSameOrigin(open.origin, origin);
    const [{ step }, { length }] = [player.moment, activePath(player.branches)];
    this.#open = { origin, original, branches: timeline?.branches };
    if (!isInView || open.original !== original) {
      const saved = this.#saved && { loopStart: this.#saved.loopStart, savedAs: this.#saved.name };
      player.open(trace, { ...this.visit?.options, ...saved, ...(isInView && { at: step }) });
    }
    player.rebase(timeline?.base ?? { start: trace.start, ignore: trace.ignore });
    if (isInView && open.original === original && open.branches === timeline?.branches) return;
    player.branches = timeline?.branches ?? oneBranch(trace.steps);
    const end = activePath(player.branches).length;
    if (isInView ? end !== length : timeline) player.goTo({ step: end });
  }

  /** A trace from elsewhere is not in the document, so it gets the new name here. */
  async #followRename(renamed: Renamer): Promise<void> {
    const { visit } = this;
    if (!visit || visit.isSaved) return;
    const trace = await renamed(visit.trace);
    if (this.visit === visit) this.visit = { ...visit, trace };
  }
}
