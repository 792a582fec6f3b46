<!-- @component The snapshots that were found, one at a time. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { FindOptions, FindResult } from '../../../engine/checkers/solver/data/question.ts';
  import ObjectDiagram from '../../diagrams/object-diagram/ObjectDiagram.svelte';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import { keepSnapshot } from '../solver/actions.ts';
  import StateBar from '../solver/StateBar.svelte';

  let { result, run, player }: ViewProps<FindOptions, FindResult> = $props();

  const { snapshots } = $derived(result);
  const index = $derived(Math.max(0, snapshots.indexOf(run.chosen.start ?? '')));

  const show = (place: number) => (run.chosen = { start: snapshots[place], steps: [] });
</script>

<ObjectDiagram {player} />
<StateBar>
  <span class="numeric" role="status">Snapshot {index + 1} of {snapshots.length}</span>
  {#snippet actions()}
    <IconButton icon={ChevronLeft} label="Previous snapshot" disabled={index === 0} onclick={() => show(index - 1)} />
    <IconButton
      icon={ChevronRight}
      label="Next snapshot"
      disabled={index === snapshots.length - 1}
      onclick={() => show(index + 1)}
    />
    <Button small onclick={() => keepSnapshot(snapshots[index])}>Keep as a snapshot</Button>
  {/snippet}
</StateBar>
