<!-- @component Conditions with their explanations. Those that share a message stand under it together. -->
<script lang="ts">
  import type { Finding } from '../../../engine/tools/animate/findings.ts';
  import ExplanationTree from './ExplanationTree.svelte';

  let { findings }: { findings: readonly Finding[] } = $props();

  const mostShown = 10;
  const groups = $derived([...Map.groupBy(findings.slice(0, mostShown), ({ message }) => message)]);
</script>

{#each groups as [message, group] (message)}
  {#if message}<p>{message}</p>{/if}
  {#each group as { name, explanation }, index (index)}
    {#if explanation}
      {#if group.length > 1}<h4 class="mono">{name}</h4>{/if}
      <ExplanationTree {explanation} label="Explanation of {name}" />
    {/if}
  {/each}
{/each}
{#if findings.length > mostShown}<p class="muted">And {findings.length - mostShown} more.</p>{/if}

<style>
  p,
  h4 {
    padding: 0 var(--space-3) var(--space-1);
    overflow-wrap: anywhere;
  }
  p:not(:first-child),
  h4 {
    padding-top: var(--space-2);
  }
</style>
