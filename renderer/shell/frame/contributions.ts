import type { Contribution } from '../../state/contribution.ts';

const all = Object.values(
  import.meta.glob<Contribution>(['../../**/contribution.ts', '!../../state/*'], { eager: true, import: 'default' }),
);

export const workspaces = all.flatMap(({ workspace }) => workspace ?? []).sort((a, b) => a.order - b.order);
export const contributedCommands = all.flatMap(({ commands }) => commands ?? []);
