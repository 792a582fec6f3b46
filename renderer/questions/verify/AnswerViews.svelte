<!-- @component The tabs under a verdict: those of the question's kind, and the state graph. -->
<script lang="ts">
  import Clapperboard from '@lucide/svelte/icons/clapperboard';
  import FoldHorizontal from '@lucide/svelte/icons/fold-horizontal';
  import UnfoldHorizontal from '@lucide/svelte/icons/unfold-horizontal';
  import type { QuestionAnswer } from '../../../main/host/protocol/questions.ts';
  import type { TracePlayer } from '../../diagrams/playback/player.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import type { Run } from '../answer/run.svelte.ts';
  import type { AnswerView } from '../answer/view.ts';
  import GraphTab from './GraphTab.svelte';

  interface Props {
    run: Run;
    answer: QuestionAnswer;
    player: TracePlayer;
    /** The side panes are hidden. */
    isWide: boolean;
  }

  let { run, answer, player, isWide = $bindable() }: Props = $props();

  const graphView: AnswerView<unknown, unknown> = { label: 'State graph', component: GraphTab };
  const own = $derived(run.kind.views(answer.options, answer.result));
  // A tab that counts nothing gives way to the graph.
  const views = $derived(answer.graph ? own.toSpliced(own.at(0)?.count ? 1 : 0, 0, graphView) : own);
  const front = $derived(views.find(({ label }) => label === run.view) ?? views.at(0));
  /** A tab is made when it is first shown, and then keeps its scroll and zoom. */
  let left = $state.raw<readonly string[]>([]);

  // Without a tab there is no button to bring the panes back.
  $effect(() => {
    if (!front) isWide = false;
  });

  function show(label: string): void {
    if (front) left = [...left, front.label];
    run.view = label;
  }

  function openInAnimate(): void {
    const { loopStart, rows } = run.chosen;
    const request = {
      trace: run.trace,
      title: run.request.question.name,
      position: player.moment.step,
      loopStart,
      rows,
    };
    workbench.openTrace(request);
  }
</script>

{#if front}
  <Panel title={front.label}>
    {#snippet header()}
      <Tabs
        label="Parts of the answer"
        value={front.label}
        options={views.map(({ label, count }) => ({ value: label, label, count }))}
        onchange={show}
      />
    {/snippet}
    {#snippet actions()}
      <Button small variant="ghost" icon={Clapperboard} onclick={openInAnimate}>Open in Animate</Button>
      <IconButton
        small
        icon={isWide ? FoldHorizontal : UnfoldHorizontal}
        label={isWide ? 'Show the side panes again' : 'Use the whole width'}
        onclick={() => (isWide = !isWide)}
      />
    {/snippet}
    {#each views.filter((view) => view === front || left.includes(view.label)) as view (view.label)}
      <div role="tabpanel" aria-label={view.label} hidden={view !== front}>
        <view.component options={answer.options} result={answer.result} {run} {player} />
      </div>
    {/each}
  </Panel>
{:else}
  <EmptyState
    title="Nothing more to show"
    hint="The verdict is the whole answer. To ask something else, change the question on the left."
  />
{/if}

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
