<!-- @component Browses a state graph: whole, around a trace, or folded. It is made anew for each `source`. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { stepsOf } from '../../../engine/checkers/explicit/data/question.ts';
  import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
  import { formatCount } from '../../../engine/language/values/counts.ts';
  import type { AnswerTrace } from '../../../engine/questions/common/kind.ts';
  import { countedStates } from '../../../engine/questions/common/wording.ts';
  import { describeVerdict } from '../../../engine/questions/search/wording.ts';
  import { mostStatesShownOnRequest, type PictureNode } from '../../../engine/tools/graph-view/picture.ts';
  import type { GraphSource, GraphViewRequest } from '../../../main/host/protocol/state-graph.ts';
  import { query } from '../../state/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { showError } from '../../ui/notices.svelte.ts';
  import Spinner from '../../ui/Spinner.svelte';
  import { graphHost } from './graph-host.ts';
  import GraphCanvas from './GraphCanvas.svelte';
  import GraphQuestion from './GraphQuestion.svelte';

  interface Props {
    source: GraphSource;
    /** A script, where the graph has many starts: the one in which the trace begins. */
    start?: string;
    /** The trace to mark. */
    steps: readonly TraceStep[];
    /** The number of its steps before a cycle. */
    loopStart?: number;
    /** How many of its steps have been taken. */
    position: number;
    /** The user wants another trace, or another position in this one. */
    onchoose: (trace: AnswerTrace) => void;
    onposition: (step: number) => void;
  }

  let { source, start, steps, loopStart, position, onchoose, onposition }: Props = $props();

  const secondsPerFold = 2;
  const stepsShownAhead = 4;

  let fold = $state<string>();
  let goal = $state<string>();
  let prefersWhole = $state(false);
  let foldSeconds = $derived.by(() => (void fold, secondsPerFold));
  /** A trace that was chosen in the picture leaves the picture as it is; one from outside is its new centre. */
  let chosenHere: readonly TraceStep[] | undefined;
  let focus = $state.raw({ around: untrack(() => steps), opened: [] as readonly number[] });

  $effect(() => {
    if (steps !== chosenHere) focus = { around: steps, opened: [] };
  });

  const view: GraphViewRequest = $derived(
    fold ? { kind: 'folded', ocl: fold, seconds: foldSeconds } : { kind: 'states', ...focus, prefersWhole },
  );
  const origin = query(graphHost.origin, () => ({ source }));
  const asked = query(graphHost.ask, () => (goal ? { source, goal } : undefined));
  const shown = query(graphHost.picture, () => ({ source, view, start, marked: steps, goal: asked.value && goal }));
  const picture = $derived(shown.value);
  const answer = $derived(goal && asked.value && describeVerdict({ target: { kind: 'goal', ocl: goal } }, asked.value));

  $effect(() => {
    const first = asked.value?.solutions.at(0);
    if (first) untrack(() => onchoose({ start: first.start, steps: stepsOf(first) }));
  });

  // Only a part of a long trace is drawn, so the picture follows the timeline.
  $effect(() => {
    if (picture?.extent !== 'neighbourhood' || untrack(() => shown.loading)) return;
    const id = picture.path.at(position);
    if (id === undefined || picture.nodes.some((node) => node.id === id)) return;
    focus = { around: untrack(() => steps).slice(0, position + stepsShownAhead), opened: [] };
  });

  async function select({ id, state, failing }: PictureNode): Promise<void> {
    const place = picture?.path.indexOf(id) ?? -1;
    if (place >= 0) return onposition(place);
    const [way, begun] = await Promise.all([
      graphHost.traceTo({ source, state }),
      graphHost.startOf({ source, state }),
    ]);
    onchoose({ start: begun.start, steps: (chosenHere = failing ? [...way, failing] : way) });
  }

  const extent = $derived.by(() => {
    if (!picture) return '';
    const all = countedStates(picture.states, origin.value?.symmetry === true);
    const isFolded = picture.extent === 'folded';
    const part = `${formatCount(picture.covered)} of ${all}`;
    if (picture.covered < picture.states) return isFolded ? `The nearest ${part}, folded` : part;
    if (isFolded) return `${all}, folded`;
    return `${picture.nodes.some(({ isUnexplored }) => isUnexplored) ? 'All that was found' : 'The whole graph'}: ${all}`;
  });
</script>

<div class="view">
  <div class="top" class:floating={!fold && !goal}>
    <div class="questions">
      <GraphQuestion label="Fold by" placeholder="Fold by an OCL value" origin={origin.value} bind:applied={fold} />
      <GraphQuestion
        label="New goal"
        placeholder="Ask a new goal"
        origin={origin.value}
        expected="Boolean"
        bind:applied={goal}
      />
    </div>
    <p class="answer" role="status">
      {#if asked.error}
        <span class="error">{asked.error.message}</span>
      {:else if asked.loading}
        Looking through the graph…
      {:else if answer}
        <b>{answer.headline}.</b> {answer.detail} {asked.value?.notes.join(' ')}
      {/if}
    </p>
  </div>

  {#if picture}
    <GraphCanvas
      {picture}
      {loopStart}
      {position}
      onselect={(node) => select(node).catch(showError)}
      onopen={({ state }) => (focus = { ...focus, opened: [...focus.opened, state] })}
    />
  {:else if shown.error}
    <EmptyState title="The graph cannot be drawn" hint={shown.error.message} />
  {/if}
  <div class="extent">
    <span class="muted numeric">
      {extent}{picture && loopStart !== undefined ? '; dashed steps repeat for ever' : ''}
    </span>
    {#if shown.loading}
      <Spinner label="Drawing" />
    {:else if picture?.extent === 'folded' && picture.covered < picture.states}
      <Button small onclick={() => (foldSeconds *= 3)}>Fold more</Button>
    {:else if picture?.extent === 'neighbourhood' && picture.states <= mostStatesShownOnRequest}
      <Button small onclick={() => (prefersWhole = true)}>Show all</Button>
    {:else if picture?.extent === 'whole' && prefersWhole}
      <Button small onclick={() => (prefersWhole = false)}>Show fewer</Button>
    {/if}
  </div>
</div>

<style>
  .view {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }
  .top {
    padding: var(--space-2);
    background: var(--bg-canvas);
  }
  /* While it says nothing, it lies in the margin that a fitted drawing leaves. */
  .floating {
    position: absolute;
    z-index: 1;
    inset: 0 0 auto;
    background: none;
    pointer-events: none;
  }
  .questions {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: var(--space-2);
  }
  .answer:not(:empty) {
    padding: var(--space-1) var(--space-1) 0;
    font-size: var(--text-sm);
  }
  b {
    font-weight: 600;
  }
  .error {
    color: var(--fails);
  }
  .extent {
    position: absolute;
    bottom: var(--space-3);
    left: var(--space-2);
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: calc(100% - 220px);
    min-height: 24px;
    padding-inline: var(--space-1);
    border-radius: var(--radius);
    background: var(--bg-canvas);
    font-size: var(--text-sm);
  }
</style>
