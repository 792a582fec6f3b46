<script lang="ts">
  import Moon from '@lucide/svelte/icons/moon';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Search from '@lucide/svelte/icons/search';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo from '@lucide/svelte/icons/undo-2';
  import logo from '../../../resources/icon.svg';
  import { desktop } from '../../host/desktop.ts';
  import { runCommand } from '../../state/commands.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { storage } from '../../state/storage.svelte.ts';
  import { theme, themeChoice } from '../../state/theme.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { shortcutLabel } from '../../ui/shortcut.ts';
  import MenuBar from './MenuBar.svelte';
  import WorkspaceTabs from './WorkspaceTabs.svelte';
</script>

<header>
  <div class="side">
    <img src={logo} alt="Clew" width="20" height="20" />
    {#if !desktop}<MenuBar />{/if}
    {#if doc.id}
      <h1 class="truncate" title={doc.file?.path}>{storage.name}</h1>
      {#if storage.isMarked}
        <span class="dot" role="img" aria-label="Unsaved changes" title="Unsaved changes"></span>
      {/if}
    {/if}
  </div>
  {#if doc.id}<WorkspaceTabs />{/if}
  <div class="side end">
    {#if doc.id}
      <IconButton
        icon={Undo}
        label="Undo"
        shortcut="Mod+Z"
        disabled={!doc.undoLabel}
        onclick={() => runCommand('edit.undo')}
      />
      <IconButton
        icon={Redo}
        label="Redo"
        shortcut="Mod+Shift+Z"
        disabled={!doc.redoLabel}
        onclick={() => runCommand('edit.redo')}
      />
    {/if}
    <button type="button" class="palette" onclick={() => runCommand('view.palette')}>
      <Search size={13} />Commands<kbd aria-hidden="true">{shortcutLabel('Mod+K')}</kbd>
    </button>
    <IconButton
      icon={theme.isDark ? Sun : Moon}
      label={theme.isDark ? 'Use the light theme' : 'Use the dark theme'}
      onclick={() => (themeChoice.value = theme.isDark ? 'light' : 'dark')}
    />
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-4);
    height: 42px;
    padding: 0 var(--space-2) 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--bg-frame);
    user-select: none;
  }
  .side {
    display: flex;
    flex: 1 1 0;
    align-items: center;
    gap: var(--space-2);
    min-width: 0;
  }
  .end {
    justify-content: flex-end;
    gap: 2px;
  }
  h1 {
    padding-left: var(--space-3);
    border-left: 1px solid var(--border-strong);
    font-weight: 550;
  }
  .dot {
    flex: none;
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--text-muted);
  }
  .palette {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 26px;
    margin: 0 6px;
    padding: 0 var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .palette:hover {
    border-color: var(--border-strong);
  }
  kbd {
    margin-left: var(--space-5);
    font: var(--text-xs) var(--font-ui);
  }
  /* The file's name needs the room more. */
  @media (width < 1200px) {
    .end {
      flex: none;
    }
    kbd {
      display: none;
    }
  }
</style>
