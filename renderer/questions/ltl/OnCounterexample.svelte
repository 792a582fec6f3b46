<!-- @component Shows its children while the timeline plays the counterexample, and else the way back to it. -->
<script lang="ts">
  import Repeat from '@lucide/svelte/icons/repeat';
  import type { Snippet } from 'svelte';
  import type { TemporalResult } from '../../../engine/checkers/temporal/question.ts';
  import { lassoOf } from '../../../engine/questions/ltl/lasso.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Run } from '../answer/run.svelte.ts';

  let { result, run, children }: { result: TemporalResult; run: Run; children: Snippet } = $props();
</script>

<!-- A trace that was chosen in the state graph has no rows. -->
{#if run.chosen.rows}
  {@render children()}
{:else}
  <EmptyState icon={Repeat} title="Another trace is in the timeline" hint="It was chosen in the state graph.">
    <Button onclick={() => (run.chosen = lassoOf(result) ?? run.chosen)}>Back to the counterexample</Button>
  </EmptyState>
{/if}
