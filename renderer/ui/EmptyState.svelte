<!-- @component What an empty pane shows: what is missing, what to do next, and the buttons (children) that do it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';

  let {
    icon: Glyph,
    title,
    hint,
    children,
  }: { icon?: Icon; title: string; hint?: string; children?: Snippet } = $props();
</script>

<div class="empty">
  {#if Glyph}<span class="muted"><Glyph size={22} strokeWidth={1.5} /></span>{/if}
  <p class="title">{title}</p>
  {#if hint}<p class="hint muted">{hint}</p>{/if}
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    padding: var(--space-4);
    text-align: center;
  }
  p {
    max-width: min(340px, 100%);
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
  .title {
    font-weight: 550;
  }
  .hint {
    font-size: var(--text-sm);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
  }
</style>
