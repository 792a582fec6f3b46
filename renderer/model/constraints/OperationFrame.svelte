<!-- @component What an operation without a body may change to meet its postconditions. -->
<script lang="ts">
  import type { frames } from '../../../main/host/protocol/frames.ts';
  import { service } from '../../host/host.svelte.ts';
  import { checked } from '../../state/checked.svelte.ts';
  import { query } from '../../state/query.svelte.ts';

  let { owner, name }: { owner: string; name: string } = $props();

  const frame = query(service<typeof frames>('frames').of, () => checked.good && { model: checked.good, owner, name });
</script>

{#if frame.error}
  <p class="error">{frame.error.message}</p>
{:else if frame.value?.entries.length}
  <div>
    <p class="muted">
      Without a body, a call meets its postconditions without needless changes.
      {frame.value.isDeclared ? 'By its @Modifies annotation' : 'Going by what they assert'}, it may change:
    </p>
    <ul aria-label="May change">
      {#each frame.value.entries as entry (entry)}<li class="mono">{entry}</li>{/each}
    </ul>
  </div>
{:else if frame.value}
  <p class="muted">
    A call changes nothing{frame.value.isDeclared
      ? ', by its @Modifies annotation'
      : ' until it has a body or a postcondition that asks for a change'}.
  </p>
{/if}

<style>
  p {
    font-size: var(--text-sm);
  }
  .error {
    color: var(--fails);
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-top: var(--space-1);
  }
  li {
    padding: 1px var(--space-2);
    border-radius: var(--radius);
    background: var(--bg-hover);
    overflow-wrap: anywhere;
  }
</style>
