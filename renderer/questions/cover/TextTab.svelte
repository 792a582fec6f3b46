<!-- @component The model's text as it was run, with what the tests cover of it. -->
<script lang="ts">
  import '../../editor/code.css';
  import type { CoverQuestion, CoverResult } from '../../../engine/checkers/cover/data.ts';
  import { statusCells } from '../../../engine/questions/cover/wording.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import { markedLines } from './marked-lines.ts';
  import { statuses, tones, worstOf } from './status.ts';

  let { result, run }: ViewProps<CoverQuestion, CoverResult> = $props();

  const { model } = $derived(run.request);
  const own = $derived(result.goals.filter(({ place }) => place.file === model.path));
  const imported = $derived(
    result.goals.filter(({ place, status }) => place.file !== model.path && status !== 'covered'),
  );
  const lines = $derived(markedLines(model.text, own));
  const countOf = (wanted: string) => result.goals.filter(({ status }) => status === wanted).length;
</script>

<!-- It scrolls, so the keyboard must reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label="Coverage of the text" tabindex="0">
  <p class="legend">
    {#each statuses.toReversed() as status (status)}
      <Badge tone={countOf(status) > 0 ? tones[status] : 'neutral'}>
        {statusCells[status].text}: {countOf(status)}
      </Badge>
    {/each}
  </p>
  {#each imported as { name, status, place }, index (index)}
    <p class="gap {status}">{statusCells[status].text}, in {place.file}: {name}</p>
  {/each}
  {#each lines as { spans, goals }, number (number)}
    {@const status = worstOf(goals)}
    <div class="line" title={goals.map(({ name, test }) => (test ? `${name}: ${test}` : name)).join('\n') || undefined}>
      <span class="number muted numeric">{number + 1}</span>
      <span class="sign">
        {#if status}<Badge tone={tones[status]} label={statusCells[status].text} />{/if}
      </span>
      <code>
        {#each spans as span, index (index)}<span class={[span.style, span.status]}>{span.text}</span>{/each}
      </code>
    </div>
    {#each goals.filter((goal) => goal.status !== 'covered') as goal, index (index)}
      <p class="gap {goal.status}">{statusCells[goal.status].text}: {goal.name}</p>
    {/each}
  {/each}
</section>

<style>
  section {
    height: 100%;
    padding-bottom: var(--space-3);
    overflow: auto;
    font-size: var(--text-sm);
  }
  .legend {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
  }
  .line {
    display: grid;
    grid-template-columns: 36px 28px minmax(0, 1fr);
    line-height: 20px;
  }
  .number {
    text-align: right;
  }
  .sign {
    display: grid;
    height: 20px;
    place-items: center;
  }
  code {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .covered {
    background: var(--holds-soft);
  }
  .uncovered {
    background: var(--changed-soft);
  }
  .impossible {
    background: var(--fails-soft);
  }
  .gap {
    margin: 2px var(--space-3) 2px 64px;
    padding: 2px var(--space-2);
    border-radius: var(--radius-sm);
  }
</style>
