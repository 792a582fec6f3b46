<!-- @component What the open model, B, means beside another, A. -->
<script lang="ts">
  import type { SolveOptions } from '../../engine/checkers/solver/data/question.ts';
  import { changeLines, describeDiff, differenceTitle, diffWords } from '../../engine/questions/common/diff-wording.ts';
  import type { meaning } from '../../main/host/protocol/meaning.ts';
  import { service } from '../host/host.svelte.ts';
  import ScopeFields from '../questions/solver/ScopeFields.svelte';
  import { doc, type ModelSource } from '../state/document.svelte.ts';
  import { query } from '../state/query.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import Spinner from '../ui/Spinner.svelte';
  import DifferenceView from './DifferenceView.svelte';

  let { other, label, onclose }: { other: ModelSource; label: string; onclose: () => void } = $props();

  let options = $state.raw<SolveOptions>({});
  let chosen = $state(0);
  const answer = query(service<typeof meaning>('meaning').diff, () => ({ a: other, b: doc.model, options }));
  const result = $derived(answer.loading || answer.error ? undefined : answer.value);
  const difference = $derived(result?.differences.at(chosen) ?? result?.differences.at(0));
</script>

<Dialog title="Meaning of this model (B) beside {label} (A)" width={1080} {onclose}>
  <div class="columns">
    <div class="summary">
      {#if result}
        {@const { verdict, differences, notes } = result}
        {@const { headline, detail } = describeDiff(options, result)}
        <div class="verdict" role="status">
          <p>
            <Badge tone={verdict === 'same' ? 'holds' : verdict === 'inconclusive' ? verdict : 'fails'}>
              {diffWords[verdict]}
            </Badge>
          </p>
          <h3>{headline}</h3>
          {#each [detail, ...changeLines(result), ...notes].filter(Boolean) as line (line)}<p class="muted">
              {line}
            </p>{/each}
        </div>
        {#if differences.length > 0}
          <div class="differences" role="group" aria-label="Differences">
            {#each differences as each, index (each)}
              <button type="button" aria-pressed={each === difference} onclick={() => (chosen = index)}>
                {differenceTitle(each)}
              </button>
            {/each}
          </div>
        {/if}
      {:else if !answer.error}
        <p class="working" role="status"><Spinner /> Comparing…</p>
      {/if}
      <ScopeFields {options} change={(change) => (options = { ...options, ...change })} />
    </div>
    <div class="shown">
      {#if answer.error}
        <EmptyState title="The models cannot be compared" hint={messageOf(answer.error)} />
      {:else if difference}
        <DifferenceView {difference} source={difference.only === 'B' ? doc.model : other} />
      {:else if result}
        <EmptyState
          title="No difference was found"
          hint="A state or a call that tells the models apart would be drawn here."
        />
      {/if}
    </div>
  </div>
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 320px minmax(0, 1fr);
    gap: var(--space-4);
    height: 560px;
    min-height: 0;
  }
  .summary {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    overflow: auto;
  }
  .verdict,
  .differences {
    display: grid;
    gap: var(--space-1);
  }
  h3 {
    font-size: var(--text-lg);
    line-height: 1.3;
  }
  .working {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  button {
    padding: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .shown {
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
