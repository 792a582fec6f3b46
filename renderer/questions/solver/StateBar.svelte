<!-- @component A line of text about the state in view, with what can be done about it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { children, actions }: { children: Snippet; actions: Snippet } = $props();
</script>

<div class="bar">
  <div class="text">{@render children()}</div>
  {@render actions()}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--bg-panel);
  }
  .text {
    flex: 1 1 280px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
