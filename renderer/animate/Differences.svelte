<!-- @component How the current state differs from the snapshot that it is compared with, in words. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { describeChanges } from '../../engine/tools/view/marks.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import type { Session } from './session.svelte.ts';

  let { session }: { session: Session } = $props();

  const rowHeight = 26;
  const mostInSight = 8;

  const { marked } = $derived(session.player);
  const lines = $derived(marked ? describeChanges(marked) : []);
</script>

<Section title="Differences from {session.comparedWith}" count={lines.length}>
  {#snippet actions()}
    <IconButton small icon={X} label="Stop comparing" onclick={() => (session.comparedWith = undefined)} />
  {/snippet}
  {#if lines.length === 0}
    <p class="muted">The two states are the same.</p>
  {:else}
    <div style:height="{Math.min(lines.length, mostInSight) * rowHeight}px">
      <VirtualList items={lines} label="Differences" {rowHeight}>
        {#snippet row(line)}<span class="truncate" title={line}>{line}</span>{/snippet}
      </VirtualList>
    </div>
  {/if}
</Section>

<style>
  p {
    padding: 0 var(--space-3);
  }
</style>
