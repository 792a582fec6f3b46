<!-- @component A valid state in which the property does not hold. -->
<script lang="ts">
  import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import Reachability from './Reachability.svelte';

  let { options, result, player }: ViewProps<ProveOptions, ProveResult> = $props();
</script>

<ObjectDiagram {player} />
<Reachability script={result.snapshot ?? ''} ignore={options.ignore} />
