<!-- @component A label over controls that name themselves, with a hint below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    /** A button beside the label. */
    action?: Snippet;
    children?: Snippet;
  }

  let { label, hint, action, children }: Props = $props();
</script>

<div class="group">
  <div class="head"><span>{label}</span>{@render action?.()}</div>
  {@render children?.()}
  {#if hint}<p>{hint}</p>{/if}
</div>

<style>
  .group {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 18px;
    font-weight: 500;
  }
  span,
  p {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
