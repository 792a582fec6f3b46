<script lang="ts">
  import StateGraphView from '../state-graph/StateGraphView.svelte';
  import type { ViewProps } from './kind.ts';

  let { run, player }: ViewProps<unknown, unknown> = $props();
</script>

{#if run.answer?.graph}
  <StateGraphView
    source={run.answer.graph}
    steps={run.chosen.steps}
    loopStart={run.chosen.loopStart}
    position={player.moment.step}
    onchoose={(steps) => (run.chosen = { steps })}
    onposition={(step) => player.goTo({ step })}
  />
{/if}
