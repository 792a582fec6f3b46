<!-- @component The state at the timeline's position: its objects, and below them its invariants or its failure. -->
<script lang="ts">
  import StatePanel from '../../diagrams/explanation/StatePanel.svelte';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import type { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import Panel from '../../ui/Panel.svelte';
  import Split from '../../ui/Split.svelte';

  let { player }: { player: TracePlayer } = $props();

  const step = $derived(player.moment.step);
  // By the whole trace, so that the diagram keeps its size while it plays.
  const isFailing = $derived(player.shown?.steps.at(-1)?.failure !== undefined);
  const split = $derived(isFailing ? { id: 'verify.failure', size: 290 } : { id: 'verify.state', size: 220 });
</script>

<Panel title="Selected state">
  {#snippet header()}<h2>{step === 0 ? 'Start state' : `State after step ${step}`}</h2>{/snippet}
  <Split {...split} side="bottom">
    {#snippet pane()}<StatePanel {player} />{/snippet}
    <ObjectDiagram {player} />
  </Split>
</Panel>

<style>
  h2 {
    font-size: var(--text-sm);
  }
</style>
