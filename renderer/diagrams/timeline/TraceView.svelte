<!-- @component A trace as an object diagram or a sequence diagram. It fills its parent. -->
<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import ChartNoAxesGantt from '@lucide/svelte/icons/chart-no-axes-gantt';
  import type { Snippet } from 'svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import ObjectDiagram from '../object-diagram/ObjectDiagram.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import SequenceDiagram from '../sequence-diagram/SequenceDiagram.svelte';

  interface Props {
    player: TracePlayer;
    view?: 'objects' | 'sequence';
    /** In place of the plain object diagram. */
    objects?: Snippet;
    actions?: Snippet;
  }

  let { player, view = $bindable('objects'), objects, actions }: Props = $props();

  const options = [
    { value: 'objects', label: 'Objects', icon: Boxes },
    { value: 'sequence', label: 'Sequence', icon: ChartNoAxesGantt },
  ] as const;
</script>

<Panel title="Diagram" {actions}>
  {#snippet header()}<Tabs bind:value={view} {options} label="Kind of diagram" />{/snippet}
  <!-- It stays, so that its layout and zoom do. -->
  <div hidden={view !== 'objects'}>
    {#if objects}{@render objects()}{:else}<ObjectDiagram {player} />{/if}
  </div>
  {#if view === 'sequence'}<SequenceDiagram {player} />{/if}
</Panel>

<style>
  div {
    flex: 1;
    min-height: 0;
  }
</style>
