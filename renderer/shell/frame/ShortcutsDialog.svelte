<script lang="ts">
  import { allCommands } from '../../state/commands.svelte.ts';
  import type { KeyGroup } from '../../state/contribution.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { shortcutLabel } from '../../ui/shortcut.ts';
  import { workspaces } from './contributions.ts';
  import { fullTitle } from './menus.ts';

  let { onclose }: { onclose: () => void } = $props();

  const commandKeys = (title: string, id?: string): KeyGroup => ({
    title,
    keys: allCommands().flatMap((command) =>
      command.shortcut && command.workspace === id ? [[fullTitle(command), command.shortcut] as const] : [],
    ),
  });

  const groups = [
    commandKeys('Everywhere'),
    ...workspaces.flatMap(({ id, title, keys = [] }) => [commandKeys(title, id), ...keys]),
  ].filter(({ keys }) => keys.length > 0);
</script>

<Dialog title="Keyboard shortcuts" width={680} {onclose}>
  {#each groups as { title, keys } (title)}
    <h3 class="muted">{title}</h3>
    <dl>
      {#each keys as [what, ...shortcuts], index (index)}
        <div>
          <dt class="truncate">{what}</dt>
          <dd>
            {#each shortcuts as shortcut (shortcut)}<kbd>{shortcutLabel(shortcut)}</kbd>{/each}
          </dd>
        </div>
      {/each}
    </dl>
  {/each}
</Dialog>

<style>
  h3 {
    font-size: var(--text-sm);
  }
  dl {
    columns: 2;
    column-gap: var(--space-6);
  }
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: var(--row-height);
    break-inside: avoid;
  }
  dd {
    display: flex;
    gap: var(--space-1);
  }
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius-sm);
    background: var(--bg-panel);
    font: var(--text-sm) var(--font-ui);
    white-space: nowrap;
  }
</style>
