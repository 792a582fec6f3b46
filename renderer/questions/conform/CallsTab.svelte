<script lang="ts">
  import type { ConformQuestion, ConformResult } from '../../../engine/checkers/conform/data.ts';
  import SequenceDiagram from '../../diagrams/sequence-diagram/SequenceDiagram.svelte';
  import type { ViewProps } from '../answer/view.ts';

  let { player }: ViewProps<ConformQuestion, ConformResult> = $props();
</script>

<SequenceDiagram {player} />
