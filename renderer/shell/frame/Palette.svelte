<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { allCommands, isEnabled } from '../../state/commands.svelte.ts';
  import { modal } from '../../ui/modal.ts';
  import { shortcutLabel } from '../../ui/shortcut.ts';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { bestMatches } from './match.ts';
  import { fullTitle } from './menus.ts';

  let { onclose }: { onclose: (commandId?: string) => void } = $props();

  const rowHeight = 32;
  const mostRows = 11;
  // Those of the workspace in front come first, and the long lists of submenus last.
  const offered = allCommands()
    .filter((command) => isEnabled(command) && command.id !== 'view.palette')
    .sort((a, b) => Number(!a.workspace) - Number(!b.workspace) || Number(!b.menu?.submenu) - Number(!a.menu?.submenu));

  let typed = $state('');
  let selected = $state(0);
  let list = $state<{ handleKey(event: KeyboardEvent): void }>();
  const found = $derived(bestMatches(offered, fullTitle, typed));
</script>

<dialog
  aria-label="Command palette"
  {@attach modal(() => onclose())}
  onpointerdown={(event) => event.target === event.currentTarget && onclose()}
>
  <label>
    <Search size={16} />
    <input
      bind:value={typed}
      role="combobox"
      aria-label="Command"
      aria-controls="palette-list"
      aria-expanded={found.length > 0}
      aria-activedescendant={found.length ? `palette-list-${selected}` : undefined}
      placeholder="Type a command"
      autocomplete="off"
      spellcheck="false"
      oninput={() => (selected = 0)}
      onkeydown={(event) => list?.handleKey(event)}
    />
  </label>
  {#if found.length}
    <div style:height="{Math.min(found.length, mostRows) * rowHeight}px">
      <VirtualList
        bind:this={list}
        bind:selected
        id="palette-list"
        label="Commands"
        items={found}
        {rowHeight}
        focusable={false}
        activateOnClick
        onactivate={({ id }) => onclose(id)}
      >
        {#snippet row(command)}
          <span class="icon">
            {#if command.icon}<command.icon size={15} strokeWidth={1.8} />{/if}
          </span>
          <span class="truncate">{fullTitle(command)}</span>
          {#if command.shortcut}<kbd>{shortcutLabel(command.shortcut)}</kbd>{/if}
        {/snippet}
      </VirtualList>
    </div>
  {:else}
    <p class="muted">No command matches. Try fewer words.</p>
  {/if}
</dialog>

<style>
  dialog {
    width: 580px;
    margin-top: 12vh;
    padding: 0;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  label {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
    color: var(--text-muted);
  }
  input {
    flex: 1;
    height: 46px;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    color: var(--text);
    font-size: var(--text-lg);
  }
  div {
    box-sizing: content-box;
    padding: 6px;
  }
  div :global(.list-row) {
    gap: 10px;
    padding: 0 10px;
    border-radius: var(--radius);
  }
  .icon {
    display: flex;
    flex: 0 0 16px;
    color: var(--text-muted);
  }
  kbd {
    margin-left: auto;
    color: var(--text-muted);
    font: var(--text-sm) var(--font-ui);
  }
  p {
    padding: var(--space-4);
  }
</style>
