<!-- @component Things that are one way in A and another in B. -->
<script lang="ts">
  import type { ComparedRow } from '../../engine/questions/common/comparison-wording.ts';

  let { title, rows }: { title: string; rows: readonly ComparedRow[] } = $props();
</script>

{#if rows.length > 0}
  <section class="part" aria-label={title}>
    <h3>{title}</h3>
    <table class="facts">
      <thead>
        <tr><td></td><th scope="col">In A</th><th scope="col">In B</th></tr>
      </thead>
      <tbody>
        {#each rows as { label, a, b }, index (index)}
          <tr><th scope="row">{label}</th><td>{a}</td><td>{b}</td></tr>
        {/each}
      </tbody>
    </table>
  </section>
{/if}
