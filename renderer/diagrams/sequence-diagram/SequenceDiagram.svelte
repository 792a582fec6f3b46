<!-- @component The sequence diagram of a player's trace. The selected message is the player's moment. -->
<script lang="ts">
  import ChartNoAxesGantt from '@lucide/svelte/icons/chart-no-axes-gantt';
  import { layOutSequence } from '../../../engine/tools/view/sequence-layout.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import NoTrace from '../playback/NoTrace.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import SequenceSheet from './SequenceSheet.svelte';

  let { player }: { player: TracePlayer } = $props();
</script>

{#if !player.shown}
  <NoTrace {player} />
{:else if player.length === 0}
  <EmptyState
    icon={ChartNoAxesGantt}
    title="No calls yet"
    hint="Each call of the trace appears here, with the calls within it."
  />
{:else}
  <SequenceSheet {player} shown={player.shown} layout={layOutSequence(player.shown)} />
{/if}
