<!-- @component A trace as an object diagram, tables, a state machine or a sequence diagram. It fills its parent. -->
<script lang="ts">
  import Boxes from '@lucide/svelte/icons/boxes';
  import ChartNoAxesGantt from '@lucide/svelte/icons/chart-no-axes-gantt';
  import Table from '@lucide/svelte/icons/table';
  import Workflow from '@lucide/svelte/icons/workflow';
  import type { Snippet } from 'svelte';
  import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import ObjectDiagram from '../object-diagram/ObjectDiagram.svelte';
  import ObjectTable from '../object-diagram/ObjectTable.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import SequenceDiagram from '../sequence-diagram/SequenceDiagram.svelte';
  import MachineView from '../state-machine/MachineView.svelte';

  interface Props {
    player: TracePlayer;
    view?: 'objects' | 'table' | 'machine' | 'sequence';
    /** In place of the plain object diagram. */
    objects?: Snippet;
    actions?: Snippet;
    /** Takes a step that the user has chosen in a state machine. */
    ontake?: (step: TraceStep) => void;
  }

  let { player, view = $bindable('objects'), objects, actions, ontake }: Props = $props();

  const hasMachines = $derived(player.state?.objects.some(({ slots }) => slots.some(({ kind }) => kind === 'machine')));
  const options = $derived([
    { value: 'objects', label: 'Objects', icon: Boxes },
    { value: 'table', label: 'Table', icon: Table },
    ...(hasMachines || view === 'machine' ? [{ value: 'machine', label: 'States', icon: Workflow } as const] : []),
    { value: 'sequence', label: 'Sequence', icon: ChartNoAxesGantt },
  ] as const);
</script>

<Panel title="Diagram" {actions}>
  {#snippet header()}<Tabs bind:value={view} {options} label="Kind of diagram" />{/snippet}
  <!-- It stays, so that its layout and zoom do. -->
  <div hidden={view !== 'objects'}>
    {#if objects}{@render objects()}{:else}<ObjectDiagram {player} />{/if}
  </div>
  {#if view === 'table'}<ObjectTable {player} onshow={() => (view = 'objects')} />{/if}
  {#if view === 'machine'}<MachineView {player} {ontake} />{/if}
  {#if view === 'sequence'}<SequenceDiagram {player} />{/if}
</Panel>

<style>
  div {
    flex: 1;
    min-height: 0;
  }
</style>
