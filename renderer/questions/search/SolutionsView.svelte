<!-- @component The solutions, shortest first, over the sequence diagram of the chosen one. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import {
    type Question,
    type SearchResult,
    type Solution,
    stepsOf,
  } from '../../../engine/checkers/explicit/data/question.ts';
  import { counted, formatCount } from '../../../engine/language/values/counts.ts';
  import SequenceDiagram from '../../diagrams/sequence-diagram/SequenceDiagram.svelte';
  import CodeText from '../../editor/CodeText.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Split from '../../ui/Split.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { result, run, player }: ViewProps<Question, SearchResult> = $props();

  const rowHeight = 28;
  /** On a low screen the diagram needs the room. */
  const mostRowsAtFirst = window.innerHeight < 900 ? 3 : 6;
  /** More than fit a row on any screen. */
  const mostStepsInRow = 12;

  const { solutions, found } = $derived(result);
  const rows = $derived(Math.min(solutions.length + Number(found > solutions.length), mostRowsAtFirst));

  const isChosen = ({ start, steps, effects }: Solution): boolean =>
    start === run.chosen.start &&
    steps.length === run.chosen.steps.length &&
    run.chosen.steps.every(
      ({ text, effect }, index) => text === steps[index] && effect === (effects?.[index] ?? undefined),
    );
  const selected = $derived(solutions.findIndex(isChosen));
</script>

<Split id="verify.solutions.{rows}" side="top" size={rows * rowHeight}>
  {#snippet pane()}
    <div class="solutions" style:--digits={formatCount(solutions.length).length}>
      <VirtualList
        items={solutions}
        label="Solutions"
        {rowHeight}
        {selected}
        onselect={(solution) => (run.chosen = { start: solution.start, steps: stepsOf(solution) })}
      >
        {#snippet row({ steps, error, varied = [] }, index)}
          <span class="number muted numeric">{formatCount(index + 1)}</span>
          {#if varied.length > 0}
            <span class="start muted truncate" title={varied.join(', ')}>From {varied.join(', ')}</span>
          {/if}
          <span class="steps truncate">
            {#each steps.slice(0, mostStepsInRow) as step, place (place)}
              {#if place > 0}<ChevronRight size={12} />{/if}<CodeText text={step} />
            {:else}
              The start state itself
            {/each}
          </span>
          {#if error}<Badge tone="fails" label={error.message}>{error.failed.at(0) ?? error.kind}</Badge>{/if}
          <span class="length muted numeric">{counted(steps.length, 'step')}</span>
        {/snippet}
      </VirtualList>
      {#if found > solutions.length}
        <p class="muted">
          The first {formatCount(solutions.length)} of {formatCount(found)}. Advanced says how many to list.
        </p>
      {/if}
    </div>
  {/snippet}
  <SequenceDiagram {player} />
</Split>

<style>
  .solutions {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    font-size: var(--text-sm);
  }
  .number {
    flex: none;
    width: calc(var(--digits) * 1ch + var(--space-1));
    text-align: right;
  }
  .start {
    flex: 0 1 auto;
    max-width: 28%;
  }
  .steps {
    flex: 1;
  }
  .steps :global(svg) {
    margin-inline: var(--space-1);
    color: var(--text-muted);
    vertical-align: -2px;
  }
  .length {
    flex: none;
  }
  p {
    padding: 2px var(--space-3);
    border-top: 1px solid var(--border);
  }
</style>
