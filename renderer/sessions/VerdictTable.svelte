<!-- @component The table of a proof's session. A cell that has a trace leads to it. -->
<script lang="ts">
  import type { VerdictTable } from '../../engine/questions/common/kind.ts';
  import Grid from '../questions/prove/Grid.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';

  let { table, onshow }: { table: VerdictTable; onshow: (trace: number) => void } = $props();
</script>

<section class="part" aria-label={table.title}>
  <h3>{table.title}</h3>
  <div>
    <Grid label={table.title}>
      <thead>
        <tr>
          {#each table.heads as head, index (index)}<th scope="col">{head}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each table.rows as { head, cells }, row (row)}
          <tr>
            <th scope="row">{head}</th>
            {#each cells as { verdict, text, trace }, column (column)}
              <td>
                {#if trace === undefined}
                  <span><Badge tone={verdict} />{text}</span>
                {:else}
                  <Button small variant="ghost" aria-pressed={false} onclick={() => onshow(trace)}>
                    <Badge tone={verdict} />{text}: show
                  </Button>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </Grid>
  </div>
</section>

<style>
  div {
    margin-left: calc(-1 * var(--space-4));
    overflow-wrap: normal;
  }
  span {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    color: var(--text-muted);
  }
</style>
