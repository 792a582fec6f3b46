<script lang="ts">
  import { workbench } from '../../state/workbench.svelte.ts';
  import { moveFocus } from '../../ui/roving.ts';
  import { shortcutLabel } from '../../ui/shortcut.ts';
  import { workspaces } from './contributions.ts';
</script>

<div
  role="tablist"
  aria-label="Workspaces"
  tabindex="-1"
  onkeydown={(event) => moveFocus(event, 'button', 'x')?.click()}
>
  {#each workspaces as { id, title, icon: Glyph, order } (id)}
    {@const selected = workbench.workspace === id}
    <button
      type="button"
      role="tab"
      aria-selected={selected}
      aria-controls="workspace-{id}"
      tabindex={selected ? 0 : -1}
      title="{title} ({shortcutLabel(`Alt+${order}`)})"
      onclick={() => (workbench.workspace = id)}
    >
      <Glyph size={15} strokeWidth={1.9} />{title}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 7px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 550;
  }
  button:hover {
    background: var(--bg-hover);
    color: var(--text);
  }
  button[aria-selected='true'] {
    background: var(--bg-raised);
    box-shadow:
      var(--shadow-sm),
      0 0 0 1px var(--border);
    color: var(--text);
  }
  button[aria-selected='true'] :global(svg) {
    color: var(--accent-text);
  }
</style>
