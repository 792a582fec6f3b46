<script lang="ts">
  import { allCommands } from '../state/commands.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { shortcutLabel } from '../ui/shortcut.ts';
  import { workspaces } from './contributions.ts';
  import { fullTitle } from './menus.ts';

  let { onclose }: { onclose: () => void } = $props();

  const groups = [{ id: undefined, title: 'Everywhere' }, ...workspaces]
    .map(({ id, title }) => ({
      title,
      commands: allCommands().filter(({ shortcut, workspace }) => shortcut && workspace === id),
    }))
    .filter(({ commands }) => commands.length > 0);
</script>

<Dialog title="Keyboard shortcuts" width={680} {onclose}>
  {#each groups as { title, commands } (title)}
    <h3 class="muted">{title}</h3>
    <dl>
      {#each commands as command, index (index)}
        <div>
          <dt class="truncate">{fullTitle(command)}</dt>
          <dd><kbd>{shortcutLabel(command.shortcut ?? '')}</kbd></dd>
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
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius-sm);
    background: var(--bg-panel);
    font: var(--text-sm) var(--font-ui);
    white-space: nowrap;
  }
</style>
