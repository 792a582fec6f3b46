<!-- @component One line at the top of the diagram: what to do next, or why it does not show the text. -->
<script lang="ts">
  import { checked } from '../../state/checked.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { described } from '../../state/outline.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Spinner from '../../ui/Spinner.svelte';
  import type { DiagramEditor } from './editor.svelte.ts';

  /** `hint` says how the chosen tool is used, in a diagram without `editor`. */
  let { editor, hint }: { editor?: DiagramEditor; hint?: string } = $props();

  const error = $derived(
    checked.diagnostics.find(({ severity, file }) => severity === 'error' && file === doc.model.path),
  );
</script>

<div class="notice" role="status">
  {#if described.isStale}
    <p class="stale">
      <Badge tone="warning" />
      The text has errors. {described.outline ? 'This is the last good diagram.' : 'Correct them to see the diagram.'}
      {#if error}<Button small onclick={() => workbench.reveal(error)}>Go to line {error.line}</Button>{/if}
    </p>
  {:else if editor?.tool ?? hint}
    <p>{editor?.tool?.steps[editor.picked.length] ?? hint} <span class="muted">Esc cancels</span></p>
  {:else if editor?.picture.isLayingOut}
    <p><Spinner /> Laying out…</p>
  {/if}
</div>

<style>
  .notice {
    position: absolute;
    inset: var(--space-2) var(--space-2) auto;
    display: flex;
    justify-content: center;
    pointer-events: none;
  }

  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 30px;
    padding: var(--space-1) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    box-shadow: var(--shadow-sm);
    font-size: var(--text-sm);
  }

  .stale {
    background: var(--changed-soft);
    pointer-events: auto;
  }
</style>
