import { doc } from '../../state/document.svelte.ts';
import { described } from '../../state/outline.svelte.ts';

export const machineTitle = (owner: string, name: string): string => `${owner}::${name}`;

/** The state machine that is drawn in place of the class diagram. */
class Machines {
  #chosen = $state.raw<{ readonly documentId: number; readonly title?: string }>();

  readonly all = $derived(
    (described.outline?.classes ?? []).flatMap(({ name: owner, stateMachines }) =>
      stateMachines.map((machine) => ({ title: machineTitle(owner, machine.name), machine })),
    ),
  );
  readonly shown = $derived(
    this.#chosen?.documentId === doc.id ? this.all.find(({ title }) => title === this.#chosen?.title) : undefined,
  );

  /** Without a title, the class diagram comes back. */
  show(title?: string): void {
    this.#chosen = { documentId: doc.id, title };
  }
}

export const machines = new Machines();
