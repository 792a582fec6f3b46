<!-- @component A valid state in which the property does not hold. -->
<script lang="ts">
  import type { ProveOptions, ProveResult } from '../../engine/solve/question.ts';
  import ObjectDiagram from '../object-diagram/ObjectDiagram.svelte';
  import type { ViewProps } from '../verify/kind.ts';
  import Reachability from './Reachability.svelte';

  let { options, result, player }: ViewProps<ProveOptions, ProveResult> = $props();
</script>

<ObjectDiagram {player} />
<Reachability script={result.snapshot ?? ''} ignore={options.ignore} />
