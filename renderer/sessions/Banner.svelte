<!-- @component The conclusion at the head of a page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Badge from '../ui/Badge.svelte';

  interface Props {
    tone: 'holds' | 'fails' | 'inconclusive' | 'warning';
    label: string;
    headline: string;
    children?: Snippet;
  }

  let { tone, label, headline, children }: Props = $props();
</script>

<div class="part" role="status">
  <p><Badge {tone}>{label}</Badge></p>
  <h3>{headline}</h3>
  {@render children?.()}
</div>

<style>
  h3 {
    font-size: var(--text-xl);
    line-height: 1.25;
  }
</style>
