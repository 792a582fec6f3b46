// What the Animate workspace shows: a snapshot with the steps tried from it, or a trace from elsewhere.
import { untrack } from 'svelte';
import type { Trace } from '../../engine/execution/runtime/step.ts';
import type { Edit } from '../../engine/tools/animate/edits.ts';
import type { Branches } from '../../engine/tools/view/branches.ts';
import type { animate } from '../../main/host/protocol/animate.ts';
import type { Place } from '../../main/host/protocol/traces.ts';
import type { DocumentData } from '../../main/store/document-data.ts';
import { TracePlayer } from '../diagrams/playback/player.svelte.ts';
import { tracesHost } from '../diagrams/playback/replay.ts';
import { service } from '../host/host.svelte.ts';
import { checked } from '../state/checked.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { findNamed, freeName, withNamed } from '../state/named.ts';
import { query } from '../state/query.svelte.ts';
import { afterEachRename, type Renamer } from '../state/renames.svelte.ts';
import { requests } from '../state/requests.svelte.ts';
import { workbench } from '../state/workbench.svelte.ts';

export const animateHost = service<typeof animate>('animate');

/** A trace that is open in place of a snapshot. */
interface Visit {
  readonly title: string;
  /** Whether it is the document's trace of that name. */
  readonly isSaved: boolean;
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

  readonly #catalogue = query(animateHost.catalogue, () => checked.good && { model: checked.good });
  /** The steps tried from snapshots that are not in view. */
  readonly #tried = new Map<string | undefined, Branches>();
  #open: { name: string | undefined } | undefined;

  constructor() {
    // A snapshot that is chosen elsewhere comes into view.
    const chosen = $derived(workbench.snapshot?.name);
    $effect(() => {
      void chosen;
      this.visit = undefined;
    });
    $effect(() => {
      const { snapshot, visit } = this;
      const origin = { start: snapshot?.script ?? '', ignore: doc.ignored };
      if (!visit) untrack(() => this.#follow(snapshot?.name, origin));
    });
    $effect(() => {
      const request = workbench.traceRequest;
      if (!request) return;
      const { trace, title, position, ...options } = request;
      untrack(() => this.#leave());
      this.visit = { title, isSaved: false };
      this.player.open(trace, { ...options, at: position });
    });
    // A rename in the model reaches the saved trace, and the one in view must follow.
    const saved = $derived(this.visit?.isSaved ? findNamed(doc.traces, this.visit.title) : undefined);
    $effect(() => {
      if (!saved) return;
      const { trace, loopStart } = saved;
      untrack(() => this.player.open(trace, { at: this.player.moment.step, loopStart }));
    });
    afterEachRename((before, renamed) => this.#followRename(before, renamed));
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

  showSavedTrace(title: string): void {
    this.#leave();
    this.visit = { title, isSaved: true };
    this.player.goTo({ step: 0 });
  }

  /** The snapshot in view goes on under another name, with its timeline. */
  continueAs(name: string): void {
    this.#open = { name };
    workbench.chooseSnapshot(name);
  }

  requirePlace(): Place {
    if (!this.place) throw new Error('There is no state to work on yet.');
    return this.place;
  }

  /** Gives the name of the object that it creates, if any. `label` is for the undo history. */
  async edit(label: string, edit: Edit): Promise<string | undefined> {
    // An edit that follows another closely must build on it.
    await this.player.whenReplayed();
    const { text, created } = await animateHost.statement({ ...this.requirePlace(), edit });
    await this.run(label, text, edit.kind === 'call');
    return created;
  }

  /** A call is a step. Other statements are steps too within a trace, but at its start they change the start state. */
  async run(label: string, statement: string, isCall: boolean): Promise<'step' | 'start'> {
    const place = this.requirePlace();
    const script = isCall ? undefined : await animateHost.apply({ ...place, statement });
    if (script !== undefined && place.trace.steps.length === 0) {
      this.setStart(label, script);
      return 'start';
    }
    this.player.take([{ text: statement }]);
    return 'step';
  }

  setStart(label: string, script: string): void {
    if (this.visit) return this.player.rebase({ start: script });
    const name = this.snapshot?.name ?? freeName(doc.snapshots, 'Snapshot');
    doc.edit(label, { snapshots: withNamed(doc.snapshots, { name, script }) });
    this.continueAs(name);
  }

  #follow(name: string | undefined, origin: Omit<Trace, 'steps'>): void {
    if (this.#open && this.#open.name === name) return this.player.rebase(origin);
    this.#leave();
    this.#open = { name };
    this.player.open({ ...origin, steps: [] });
    this.player.branches = this.#tried.get(name) ?? this.player.branches;
  }

  /** The steps that are not in the document get the new name here. */
  async #followRename({ snapshots }: DocumentData, renamed: Renamer): Promise<void> {
    const { player, visit } = this;
    const tracesOf = ({ paths }: Branches, start: string): Trace[] => paths.map((steps) => ({ start, steps }));
    const startOf = (name: string | undefined): string => findNamed(snapshots, name)?.script ?? '';
    const visited = visit && !visit.isSaved ? player.trace : undefined;
    const old = [
      ...(visited ? [visited, ...tracesOf(player.branches, visited.start)] : []),
      ...(this.#open ? tracesOf(player.branches, startOf(this.#open.name)) : []),
      ...[...this.#tried].flatMap(([name, branches]) => tracesOf(branches, startOf(name))),
    ];
    const now = await renamed(old);
    const paths = new Map(old.map(({ steps }, index) => [steps, now[index].steps]));
    const reworded = (steps: Trace['steps']) => paths.get(steps) ?? steps;
    player.reword(reworded);
    if (visited && this.visit === visit) player.rebase({ start: now[0].start, ignore: now[0].ignore });
    for (const [name, tried] of this.#tried) this.#tried.set(name, { ...tried, paths: tried.paths.map(reworded) });
  }

  #leave(): void {
    const open = this.#open;
    const isKept = open && (open.name === undefined || findNamed(doc.snapshots, open.name));
    if (isKept) this.#tried.set(open.name, this.player.branches);
    else if (open) this.#tried.delete(open.name);
    this.#open = undefined;
  }
}
