// What the workspaces tell each other. None of it is saved or undone.
import { SvelteMap } from 'svelte/reactivity';
import type { Trace } from '../../engine/execution/runtime/step.ts';
import { doc } from './document.svelte.ts';
import { findNamed } from './named.ts';

export interface TraceRequest {
  readonly trace: Trace;
  readonly title: string;
  /** How many steps have been taken at the position to show; the timeline's choice unless given. */
  readonly position?: number;
}

export interface RevealRequest {
  readonly start: number;
  readonly end: number;
}

class Workbench {
  /** The id of the workspace in front. */
  workspace = $state('model');
  /** The snapshot that the user chose; `null` for the empty state. Read `snapshot`. */
  #chosenSnapshot = $state<string | null>();
  /** The state that the animator shows, as a script, while it differs from the snapshot. */
  animatedScript = $state<string>();
  /** Each request is a new object, for an effect of the workspace that serves it. */
  traceRequest = $state.raw<TraceRequest>();
  revealRequest = $state.raw<RevealRequest>();
  questionRequest = $state.raw<{ readonly name: string; readonly run: boolean }>();

  readonly #forms = new SvelteMap<string, unknown>();

  /** The chosen snapshot, or else the first. Absent for the empty state. */
  readonly snapshot = $derived(
    this.#chosenSnapshot === null ? undefined : (findNamed(doc.snapshots, this.#chosenSnapshot) ?? doc.snapshots.at(0)),
  );
  /** The current state, as a script. */
  readonly script = $derived(this.animatedScript ?? this.snapshot?.script ?? '');

  /** Without a name, chooses the empty state. */
  chooseSnapshot(name: string | undefined): void {
    this.#chosenSnapshot = name ?? null;
    this.animatedScript = undefined;
  }

  /** Shows a trace in the timeline of Animate. */
  openTrace(request: TraceRequest): void {
    this.traceRequest = { ...request };
    this.workspace = 'animate';
  }

  /** Shows a saved question in Verify. */
  openQuestion(name: string, run = false): void {
    this.questionRequest = { name, run };
    this.workspace = 'verify';
  }

  /** Shows a part of the model's text. */
  reveal({ start, end }: RevealRequest): void {
    this.revealRequest = { start, end };
    this.workspace = 'model';
  }

  /** What a form holds. It outlives the form's component, until another document is opened. */
  form<Value>(key: string, blank: Value): { value: Value } {
    const forms = this.#forms;
    return {
      get value() {
        return forms.has(key) ? (forms.get(key) as Value) : blank;
      },
      set value(value) {
        forms.set(key, value);
      },
    };
  }

  reset(): void {
    this.#forms.clear();
    this.workspace = 'model';
    this.#chosenSnapshot = this.animatedScript = undefined;
    this.traceRequest = this.revealRequest = this.questionRequest = undefined;
  }
}

export const workbench = new Workbench();
