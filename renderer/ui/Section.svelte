<!-- @component A part of a panel that folds away. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    count?: number;
    open?: boolean;
    padded?: boolean;
    /** Takes the room that is left, and scrolls within it. */
    grow?: boolean;
    actions?: Snippet;
    children: Snippet;
  }

  let { title, count, open = $bindable(true), padded = false, grow = false, actions, children }: Props = $props();
</script>

<section aria-label={title} class:grow={grow && open}>
  <header>
    <h3>
      <button type="button" aria-expanded={open} onclick={() => (open = !open)}>
        <ChevronRight size={14} />
        <span class="truncate">{title}</span>
        {#if count !== undefined}<span class="count numeric">{count.toLocaleString('en')}</span>{/if}
      </button>
    </h3>
    {@render actions?.()}
  </header>
  {#if open}<div class:padded>{@render children()}</div>{/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    border-bottom: 1px solid var(--border);
  }
  section:last-child {
    border-bottom: 0;
  }
  .grow {
    flex: 1 1 0;
    min-height: 120px;
  }
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding-right: 6px;
  }
  h3 {
    flex: 1;
    min-width: 0;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    height: var(--header-height);
    padding-left: var(--space-2);
    font-size: var(--text-sm);
  }
  button :global(svg) {
    color: var(--text-muted);
    transition: rotate 0.1s;
  }
  button[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .count {
    margin-left: 2px;
    color: var(--text-muted);
    font-weight: 400;
  }
  div {
    position: relative;
    display: flex;
    flex-direction: column;
    padding-bottom: var(--space-2);
  }
  .grow div {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  .padded {
    gap: var(--space-3);
    padding: 0 var(--space-3) var(--space-3);
  }
</style>
