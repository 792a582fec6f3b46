<!-- @component A state graph on its own, with the selected state and the way to it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { AnswerTrace } from '../../../engine/questions/common/kind.ts';
  import type { GraphSource } from '../../../main/host/protocol/state-graph.ts';
  import { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import { timelineHeight } from '../../diagrams/timeline/pane-height.ts';
  import Timeline from '../../diagrams/timeline/Timeline.svelte';
  import { query } from '../../state/query.svelte.ts';
  import Split from '../../ui/Split.svelte';
  import SelectedState from '../answer/SelectedState.svelte';
  import { graphHost } from './graph-host.ts';
  import StateGraphView from './StateGraphView.svelte';

  /** `first` is the trace to begin with. */
  let { source, first = { steps: [] } }: { source: GraphSource; first?: AnswerTrace } = $props();

  const player = new TracePlayer();
  const origin = query(graphHost.origin, () => ({ source }));
  const identity = $derived(JSON.stringify(source));
  let shown = $derived.by(() => (void identity, first));

  $effect(() => {
    if (!origin.value || origin.loading) return;
    const { model, question } = origin.value;
    const { start = origin.value.start, steps, loopStart, rows } = shown;
    const trace = { start, steps, ignore: question.ignore };
    untrack(() => player.open(trace, { source: model, loopStart, rows }));
  });
</script>

<Split id="graph-browser.state" side="right" size={320}>
  {#snippet pane()}<SelectedState {player} />{/snippet}
  <Split id="graph-browser.timeline" side="bottom" size={timelineHeight(player)}>
    {#snippet pane()}<Timeline {player} hint="Choose a state in the graph to play the way to it." />{/snippet}
    {#key identity}
      <StateGraphView
        {source}
        start={shown.start}
        steps={shown.steps}
        loopStart={shown.loopStart}
        position={player.moment.step}
        onchoose={(trace) => (shown = trace)}
        onposition={(step) => player.goTo({ step })}
      />
    {/key}
  </Split>
</Split>
