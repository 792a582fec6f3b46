<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Package from '@lucide/svelte/icons/package';
  import X from '@lucide/svelte/icons/x';
  import { openPath, setRecent } from '../../state/files.ts';
  import { fileName, folderOf, isProjectPath } from '../../state/paths.ts';
  import { storage } from '../../state/storage.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { showError } from '../../ui/notices.svelte.ts';
</script>

{#if storage.recent.length}
  <ul aria-label="Recent files">
    {#each storage.recent as path (path)}
      {@const Glyph = isProjectPath(path) ? Package : FileText}
      <li>
        <button type="button" title={path} onclick={() => openPath(path).catch(showError)}>
          <Glyph size={16} strokeWidth={1.7} color="var(--text-muted)" />
          <span class="name truncate">{fileName(path)}</span>
          <span class="folder muted truncate">{folderOf(path)}</span>
        </button>
        <IconButton
          icon={X}
          small
          label="Forget {fileName(path)}"
          onclick={() => setRecent(path, false).catch(showError)}
        />
      </li>
    {/each}
  </ul>
{:else}
  <p class="muted">
    The files you open are listed here. Open a USE model (.use) or a Clew project (.clew), or try an example.
  </p>
{/if}

<style>
  ul {
    margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2)) 0;
  }
  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-1);
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--bg-hover);
  }
  li:not(:hover, :focus-within) > :global(:last-child) {
    opacity: 0;
  }
  button {
    display: grid;
    flex: 1;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: 10px;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
  }
  .name {
    font-weight: 500;
  }
  .folder {
    grid-column: 2;
    font-size: var(--text-xs);
  }
</style>
