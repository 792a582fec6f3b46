<!-- @component A label above one control, with a hint or an error below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, hint, error, children }: { label: string; hint?: string; error?: string; children: Snippet } = $props();
</script>

<div>
  <label><span>{label}</span>{@render children()}</label>
  {#if error}<p class="error" role="alert">{error}</p>{:else if hint}<p>{hint}</p>{/if}
</div>

<style>
  div,
  label {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  span,
  p {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  span {
    font-weight: 500;
  }
  .error {
    color: var(--fails);
    overflow-wrap: anywhere;
  }
</style>
