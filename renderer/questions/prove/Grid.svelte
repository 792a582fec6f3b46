<!-- @component A table of verdicts, whose heads stay in view. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- It may scroll and hold no button, so the keyboard must reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0">
  <table aria-label={label}>{@render children()}</table>
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  table :global(:is(th, td)) {
    height: var(--row-height);
    padding: 2px var(--space-3);
    border-bottom: 1px solid var(--border);
    text-align: left;
  }
  table :global(td > *) {
    vertical-align: middle;
  }
  table :global(th) {
    position: sticky;
    background: var(--bg);
    font-weight: 400;
    white-space: nowrap;
  }
  table :global(:is(th, td):first-child) {
    left: 0;
    width: 1%;
    padding-inline: var(--space-4) var(--space-6);
  }
  table :global(thead th) {
    z-index: 1;
    top: 0;
    font-weight: 600;
  }
  table :global(thead th:first-child) {
    z-index: 2;
  }
  table :global(button[aria-pressed]) {
    margin-left: calc(-1 * var(--space-2));
  }
  table :global(button[aria-pressed='true']) {
    background: var(--selection);
  }
</style>
