<!-- @component The calls that lead from the start state to an error. The timeline shows them one by one. -->
<script lang="ts">
  import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { player }: ViewProps<ProveOptions, ProveResult> = $props();
</script>

<ObjectDiagram {player} />
