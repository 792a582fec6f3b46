<!-- @component What a diagram shows while its player has nothing to show. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { checked } from '../../state/checked.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { messageOf } from '../../ui/notices.svelte.ts';
  import type { TracePlayer } from './player.svelte.ts';

  let { player }: { player: TracePlayer } = $props();
</script>

{#if player.error}
  <EmptyState icon={TriangleAlert} title="This state cannot be built" hint={messageOf(player.error)} />
{:else if !player.trace}
  <EmptyState title="No trace is open" />
{:else if !player.isLoading && !checked.good && !checked.isPending}
  <EmptyState icon={TriangleAlert} title="The model has errors" hint="Mend them in the Model workspace." />
{/if}
