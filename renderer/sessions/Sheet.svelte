<!-- @component A page of parts under headings, at a width that reads well. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children }: { children: Snippet } = $props();
</script>

<div class="sheet">{@render children()}</div>

<style>
  .sheet {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-5);
    width: 100%;
    max-width: 1080px;
    margin: 0 auto;
    padding: var(--space-5);
    overflow-wrap: anywhere;
  }
  .sheet :global {
    .part {
      display: flex;
      flex-direction: column;
      gap: var(--space-2);
      min-width: 0;
    }
    .columns {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(340px, 1fr));
      gap: var(--space-5) var(--space-6);
    }
    .facts {
      width: 100%;
      border-collapse: collapse;
      table-layout: fixed;
    }
    .facts :is(th, td) {
      padding: 6px var(--space-3) 6px 0;
      border-bottom: 1px solid var(--border);
      text-align: left;
      vertical-align: baseline;
    }
    .facts.centred td {
      vertical-align: middle;
    }
    .facts th {
      color: var(--text-muted);
      font-weight: 400;
    }
  }
</style>
