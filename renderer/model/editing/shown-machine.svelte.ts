import { doc } from '../../state/document.svelte.ts';
import { described } from '../../state/outline.svelte.ts';
import { editOrTell } from './editing.ts';
import { byName, holderOf } from './elements.ts';
import { selection } from './selection.svelte.ts';

export const machineTitle = (owner: string, name: string): string => `${owner}::${name}`;

interface Choice {
  readonly documentId: number;
  readonly title?: string;
  /** Its place among so many. By these it is still found after a rename, and after the undo of one. */
  readonly index: number;
  readonly count: number;
}

/** The state machine that is drawn in place of the class diagram. */
class Machines {
  #chosen = $state.raw<Choice>();

  readonly all = $derived(
    (described.outline?.classes ?? []).flatMap(({ name: owner, stateMachines }) =>
      stateMachines.map((machine) => ({ title: machineTitle(owner, machine.name), owner, machine })),
    ),
  );
  readonly shown = $derived.by(() => {
    if (this.#chosen?.documentId !== doc.id) return undefined;
    const { title, index, count } = this.#chosen;
    return this.all.find((each) => each.title === title) ?? (count === this.all.length ? this.all[index] : undefined);
  });
  /** Counts the user's choices. */
  choices = $state(0);

  /** Without a title, the class diagram comes back. Delete must not mean a part there that is not seen. */
  show(title?: string): void {
    if (!title && this.shown) selection.set(selection.refs.map(holderOf));
    const index = this.all.findIndex((each) => each.title === title);
    this.#chosen = { documentId: doc.id, title, index, count: this.all.length };
    this.choices++;
  }
}

export const machines = new Machines();

export async function addMachine(owner: string): Promise<void> {
  const [made] = (await editOrTell({ kind: 'addMachine', owner }))?.created ?? [];
  if (made?.kind === 'machine') machines.show(machineTitle(owner, made.name));
}

/** The operations that a transition of the class's machines can name. A query changes no state. */
export function eventsOf(owner: string): string[] {
  const classes = described.outline?.classes;
  const operations = (byName(classes, owner)?.ancestors ?? []).flatMap(
    (name) => byName(classes, name)?.operations ?? [],
  );
  return [...new Set(operations.filter(({ query }) => !query).map(({ name }) => name))];
}
