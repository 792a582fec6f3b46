<!-- @component For each invariant, a state that breaks it alone, or the constraints that imply it. -->
<script lang="ts">
  import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
  import { implicationText } from '../../../engine/questions/prove/wording.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import Grid from './Grid.svelte';

  let { result, run }: ViewProps<ProveOptions, ProveResult> = $props();
</script>

<Grid label="Invariants">
  <thead>
    <tr><th scope="col">Invariant</th><th scope="col">Verdict</th><th scope="col">Why</th></tr>
  </thead>
  <tbody>
    {#each result.invariants ?? [] as invariant (invariant.name)}
      {@const { name, verdict, snapshot } = invariant}
      <tr>
        <th scope="row">{name}</th>
        {#if snapshot !== undefined}
          <td><Badge tone="holds">Independent</Badge></td>
          <td>
            <Button
              small
              variant="ghost"
              aria-pressed={run.chosen.start === snapshot}
              onclick={() => (run.chosen = { start: snapshot, steps: [] })}
            >
              Show a state that breaks only this
            </Button>
          </td>
        {:else if verdict === 'implied'}
          <td><Badge tone="fails">Implied</Badge></td>
          <td>It {implicationText(invariant)}.</td>
        {:else}
          <td colspan="2"><Badge tone="inconclusive">Undecided</Badge></td>
        {/if}
      </tr>
    {/each}
  </tbody>
</Grid>
