import { untrack } from 'svelte';
import { showError } from '../ui/notices.svelte.ts';
import type { Command } from './contribution.ts';
import { doc } from './document.svelte.ts';
import { workbench } from './workbench.svelte.ts';

let sources = $state.raw<readonly (() => readonly Command[])[]>([]);

/** Offers commands for as long as the calling component lives. */
export function offerCommands(source: () => readonly Command[]): void {
  $effect(() => {
    sources = [...untrack(() => sources), source];
    return () => (sources = sources.filter((other) => other !== source));
  });
}

export const allCommands = (): Command[] => sources.flatMap((source) => source());

export const isEnabled = (command: Command): boolean =>
  (doc.id > 0 || command.withoutDocument === true) &&
  (command.workspace === undefined || command.workspace === workbench.workspace) &&
  command.enabled?.() !== false;

export async function runCommand(id: string): Promise<void> {
  try {
    await allCommands()
      .find((command) => command.id === id && isEnabled(command))
      ?.run();
  } catch (error) {
    showError(error);
  }
}
