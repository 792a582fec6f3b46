<!-- @component For each operation and each constraint, whether every call keeps it. A cell that fails opens in the timeline. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ProofCell, ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
  import { traceOf } from '../../../engine/questions/common/solver-wording.ts';
  import { columnTitle, extentText, faultText } from '../../../engine/questions/prove/wording.ts';
  import CodeText from '../../editor/CodeText.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import type { ViewProps } from '../answer/view.ts';
  import { findLemmas } from './lemmas.ts';
  import Grid from './Grid.svelte';
  import Reachability from './Reachability.svelte';

  let { options, result, run }: ViewProps<ProveOptions, ProveResult> = $props();

  const { rows, columns } = $derived(result.table ?? { rows: [], columns: [] });
  const isInView = ({ snapshot, call }: ProofCell) =>
    snapshot !== undefined && snapshot === run.chosen.start && call === run.chosen.steps.at(0)?.text;
  let open = $state.raw(untrack(() => rows.flatMap(({ cells }) => cells).find(isInView)));

  function show(cell: ProofCell, snapshot: string): void {
    open = cell;
    run.chosen = traceOf({ ...cell, snapshot });
  }
</script>

<Grid label="Proof table">
  <thead>
    <tr>
      <th scope="col">For every call of</th>
      {#each rows as { operation } (operation)}<th scope="col">{operation}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each columns as column, index (index)}
      <tr>
        <th scope="row">{columnTitle(column)}</th>
        {#each rows as { operation, cells } (operation)}
          {@const cell = cells[index]}
          {@const { snapshot } = cell}
          <td>
            {#if snapshot !== undefined}
              <Button
                small
                variant="ghost"
                aria-label="Show how {operation} {faultText(column)}"
                aria-pressed={cell === open}
                onclick={() => show(cell, snapshot)}
              >
                <Badge tone="fails" />Show
              </Button>
            {:else}
              <Badge tone={cell.verdict} label={cell.reason} />
              <span class="extent muted" title={cell.reason}>{extentText(cell, result)}</span>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</Grid>

{#if open?.snapshot !== undefined}
  <Reachability
    script={open.snapshot}
    ignore={options.ignore}
    findLemmas={options.strengthen ? undefined : (start) => findLemmas(run.request.question, start)}
  >
    <p role="status">
      {#if !open.error?.message.startsWith(open.call ?? '')}<CodeText text={open.call ?? ''} />:{/if}
      {open.error?.message}
    </p>
  </Reachability>
{/if}

<style>
  td {
    white-space: nowrap;
  }
  .extent {
    margin-left: var(--space-1);
    font-size: var(--text-sm);
  }
</style>
