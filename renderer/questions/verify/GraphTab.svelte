<script lang="ts">
  import type { ViewProps } from '../answer/view.ts';
  import StateGraphView from '../state-graph/StateGraphView.svelte';

  let { run, player }: ViewProps<unknown, unknown> = $props();
</script>

{#if run.answer?.graph}
  <StateGraphView
    source={run.answer.graph}
    start={run.chosen.start}
    steps={run.chosen.steps}
    loopStart={run.chosen.loopStart}
    position={player.moment.step}
    onchoose={(trace) => (run.chosen = trace)}
    onposition={(step) => player.goTo({ step })}
  />
{/if}
