<!-- @component Fills its parent: a header with a title (or other content) and actions, and a body that scrolls. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Shown in place of the title: tabs, a segmented control. */
    header?: Snippet;
    actions?: Snippet;
    padded?: boolean;
    children: Snippet;
  }

  let { title, header, actions, padded = false, children }: Props = $props();
</script>

<section aria-label={title}>
  <header class="pane-header">
    {#if header}{@render header()}{:else}<h2 class="truncate">{title}</h2>{/if}
    <div class="actions">{@render actions?.()}</div>
  </header>
  <div class="body" class:padded>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }
  /* In a narrow pane the actions get a row of their own. */
  header {
    flex-wrap: wrap;
    row-gap: 0;
    height: auto;
    min-height: var(--header-height);
  }
  h2 {
    font-size: var(--text-sm);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    min-height: var(--header-height);
    margin-left: auto;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }
  .padded {
    gap: var(--space-3);
    padding: var(--space-3);
  }
</style>
