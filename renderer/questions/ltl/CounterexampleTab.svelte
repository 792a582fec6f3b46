<script lang="ts">
  import type { TemporalQuestion, TemporalResult } from '../../../engine/checkers/temporal/question.ts';
  import SequenceDiagram from '../../diagrams/sequence-diagram/SequenceDiagram.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import OnCounterexample from './OnCounterexample.svelte';

  let { result, run, player }: ViewProps<TemporalQuestion, TemporalResult> = $props();
</script>

<OnCounterexample {result} {run}><SequenceDiagram {player} /></OnCounterexample>
