<!-- @component The invariants that a proof needed besides the model's own. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';
  import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
  import CodeText from '../../editor/CodeText.svelte';
  import Button from '../../ui/Button.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import StateBar from '../solver/StateBar.svelte';
  import { addLemmas, isInModel } from './lemmas.ts';

  let { result }: ViewProps<ProveOptions, ProveResult> = $props();

  const lemmas = $derived(result.lemmas ?? []);
  const isAdded = $derived(lemmas.every(isInModel));
</script>

<!-- It may scroll and holds no button, so the keyboard must reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ul aria-label="Lemmas" tabindex="0">
  {#each lemmas as lemma (lemma)}
    {@const split = lemma.indexOf(': ') + 1}
    <li>
      <p><CodeText text={lemma.slice(0, split)} /></p>
      <p class="body"><CodeText wraps text={lemma.slice(split + 1)} /></p>
    </li>
  {/each}
</ul>

<StateBar>
  <p class="muted" role="status">
    {isAdded ? 'They stand at the end of the model’s text.' : 'They hold in the start state, and the proof needs them.'}
  </p>
  {#snippet actions()}
    <Button small variant="primary" icon={isAdded ? Check : Plus} disabled={isAdded} onclick={() => addLemmas(lemmas)}>
      {isAdded ? 'Added to the model' : 'Add to the model'}
    </Button>
  {/snippet}
</StateBar>

<style>
  ul {
    flex: 1;
    min-height: 0;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
    outline-offset: -2px;
  }
  li {
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .body {
    padding-left: var(--space-4);
    white-space: pre-wrap;
  }
</style>
