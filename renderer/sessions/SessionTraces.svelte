<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import { counted } from '../../engine/language/values/counts.ts';
  import type { SessionDetail } from '../../main/sessions/detail.ts';
  import Badge from '../ui/Badge.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Split from '../ui/Split.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import TracePlayback from './TracePlayback.svelte';

  let { detail, selected = $bindable() }: { detail: SessionDetail; selected: number } = $props();

  const { traces } = $derived(detail);
</script>

{#snippet list()}
  <VirtualList items={traces} label="Traces" bind:selected>
    {#snippet row({ steps, error }, index)}
      <span class="number muted numeric">{index + 1}</span>
      <code class="truncate">{steps.map(({ text }) => text).join('; ') || 'The start state'}</code>
      {#if error}<Badge tone="fails">{error.failed.join(', ') || error.kind}</Badge>{/if}
      <span class="length muted numeric">{counted(steps.length, 'step')}</span>
    {/snippet}
  </VirtualList>
{/snippet}

{#if traces.length > 0}
  <Split
    id="sessions.traces"
    side="top"
    size={Math.min(traces.length, 5) * 26 + 2}
    pane={traces.length > 1 ? list : undefined}
  >
    <TracePlayback {detail} trace={traces[selected] ?? traces[0]} />
  </Split>
{:else}
  <EmptyState
    icon={Route}
    title="This session has no traces"
    hint={detail.hasGraph ? 'Open its state graph to follow any path, or to ask a new goal of it.' : undefined}
  />
{/if}

<style>
  .number {
    min-width: 2ch;
    text-align: right;
  }
  code {
    flex: 1;
  }
  .length {
    font-size: var(--text-sm);
    white-space: nowrap;
  }
</style>
