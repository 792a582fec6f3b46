<!-- @component The verdict of a property on a stored graph, over its counterexample. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { AnswerTrace } from '../../../engine/questions/common/kind.ts';
  import { ltlKind } from '../../../engine/questions/ltl/kind.ts';
  import { lassoOf } from '../../../engine/questions/ltl/lasso.ts';
  import type { GraphOrigin, GraphSource } from '../../../main/host/protocol/state-graph.ts';
  import type { GraphAnswer } from '../../../main/host/protocol/temporal.ts';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import SequenceDiagram from '../../diagrams/sequence-diagram/SequenceDiagram.svelte';
  import { timelineHeight } from '../../diagrams/timeline/pane-height.ts';
  import Timeline from '../../diagrams/timeline/Timeline.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Split from '../../ui/Split.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import VerdictBanner from '../answer/VerdictBanner.svelte';
  import StateGraphView from '../state-graph/StateGraphView.svelte';
  import SubformulaTable from './SubformulaTable.svelte';

  let { source, origin, question, result }: GraphAnswer & { source: GraphSource; origin: GraphOrigin } = $props();

  const tabs = [
    { value: 'sequence', label: 'Sequence' },
    { value: 'objects', label: 'Objects' },
    { value: 'graph', label: 'State graph' },
    { value: 'subformulas', label: 'Subformulas' },
  ] as const;

  const player = new TracePlayer();
  const lasso = $derived(lassoOf(result));
  let tab = $state<(typeof tabs)[number]['value']>('sequence');
  /** Another trace can be chosen in the graph, for as long as that is in front. */
  let detour = $state.raw<AnswerTrace>();
  const chosen = $derived(detour ?? lasso);

  $effect(() => {
    if (!chosen) return;
    const { start = origin.start, steps, loopStart, rows } = chosen;
    const { model } = origin;
    untrack(() => player.open({ start, steps, ignore: result.ignored }, { source: model, loopStart, rows }));
  });
</script>

{#snippet timeline()}<Timeline {player} />{/snippet}

<VerdictBanner verdict={result.verdict} caveats={result.caveats} finding={ltlKind.describe(question, result)} />
{#if chosen}
  <Split id="temporal.timeline" side="bottom" size={timelineHeight(player)} pane={timeline}>
    <Panel title="Counterexample">
      {#snippet header()}<Tabs
          label="Views of the counterexample"
          options={tabs}
          bind:value={tab}
          onchange={() => (detour = undefined)}
        />{/snippet}
      {#if tab === 'sequence'}
        <SequenceDiagram {player} />
      {:else if tab === 'objects'}
        <ObjectDiagram {player} />
      {:else if tab === 'subformulas'}
        <SubformulaTable {result} {player} />
      {:else}
        <StateGraphView
          {source}
          start={chosen.start}
          steps={chosen.steps}
          loopStart={chosen.loopStart}
          position={player.moment.step}
          onchoose={(trace) => (detour = trace)}
          onposition={(step) => player.goTo({ step })}
        />
      {/if}
    </Panel>
  </Split>
{/if}
