import type { Command } from '../../state/contribution.ts';
import type { Desk } from './desk.svelte.ts';
import { questionViews } from './views.ts';

export const runShortcut = 'Mod+Enter';
export const stopShortcut = 'Mod+.';

const menu = { name: 'Run', group: '2-verify' } as const;

export const verifyCommands = (desk: Desk): Command[] => [
  {
    id: 'verify.run',
    title: 'Run the question',
    shortcut: runShortcut,
    menu,
    workspace: 'verify',
    enabled: () => !desk.running && desk.kind !== undefined,
    run: () => desk.start(),
  },
  {
    id: 'verify.stop',
    title: 'Stop the running question',
    shortcut: stopShortcut,
    menu,
    enabled: () => desk.running !== undefined,
    run: () => desk.running?.stop(),
  },
  ...questionViews.map((kind) => ({
    id: `verify.new.${kind.name}`,
    title: `New question: ${kind.label.toLowerCase()}`,
    workspace: 'verify',
    run: () => desk.add(kind),
  })),
];
