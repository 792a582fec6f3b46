<script lang="ts">
  import type { TemporalQuestion, TemporalResult } from '../../../engine/checkers/temporal/question.ts';
  import type { ViewProps } from '../answer/view.ts';
  import OnCounterexample from './OnCounterexample.svelte';
  import SubformulaTable from './SubformulaTable.svelte';

  let { result, run, player }: ViewProps<TemporalQuestion, TemporalResult> = $props();
</script>

<OnCounterexample {result} {run}><SubformulaTable {result} {player} /></OnCounterexample>
