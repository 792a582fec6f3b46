<script lang="ts">
  import type { TemporalQuestion, TemporalResult } from '../../engine/temporal/question.ts';
  import type { ViewProps } from '../verify/kind.ts';
  import OnCounterexample from './OnCounterexample.svelte';
  import SequenceDiagram from '../sequence-diagram/SequenceDiagram.svelte';

  let { result, run, player }: ViewProps<TemporalQuestion, TemporalResult> = $props();
</script>

<OnCounterexample {result} {run}><SequenceDiagram {player} /></OnCounterexample>
