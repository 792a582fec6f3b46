<script lang="ts">
  import type { ConstraintChanges, TextChange } from '../../engine/checkers/compare/comparison.ts';
  import { changeOf, signOf } from '../../engine/questions/common/comparison-wording.ts';
  import CodeText from '../editor/CodeText.svelte';
  import Badge from '../ui/Badge.svelte';

  let { constraints, text }: { constraints: ConstraintChanges; text: readonly TextChange[] } = $props();
</script>

{#if constraints.details.length > 0}
  <section class="part" aria-label="Constraints">
    <h3>Constraints, from A to B</h3>
    <ul class="part">
      {#each constraints.details as change, index (index)}
        {@const { name, kind, before, after } = change}
        <li>
          <Badge>{changeOf(change)} {kind}</Badge>
          <code class="name">{name}</code>
          {#if before !== undefined}<p><span class="muted">A</span> <CodeText text={before} /></p>{/if}
          {#if after !== undefined}<p><span class="muted">B</span> <CodeText text={after} /></p>{/if}
        </li>
      {/each}
    </ul>
  </section>
{/if}
<section class="part" aria-label="Text">
  <h3>Text, from A to B</h3>
  {#each text as { file, hunks }, index (index)}
    <table class="diff mono">
      <caption>{file}</caption>
      {#each hunks as lines, index (index)}
        <tbody>
          {#each lines as line, index (index)}
            <tr class:added={line.a === undefined} class:removed={line.b === undefined}>
              <td class="number">{line.a}</td>
              <td class="number">{line.b}</td>
              <td class="sign">{signOf(line)}</td>
              <td class="line"><CodeText text={line.text} /></td>
            </tr>
          {/each}
        </tbody>
      {/each}
    </table>
  {:else}
    <p class="muted">The two models have the same text.</p>
  {/each}
</section>

<style>
  .name {
    margin-left: var(--space-1);
    font-weight: 600;
  }
  li p {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    padding: var(--space-1) 0 0 6px;
  }
  .diff {
    width: 100%;
    border: 1px solid var(--border);
    border-collapse: collapse;
  }
  caption {
    padding-bottom: var(--space-1);
    color: var(--text-muted);
    text-align: left;
  }
  tbody + tbody {
    border-top: 1px dashed var(--border-strong);
  }
  td {
    padding: 1px 6px;
    vertical-align: baseline;
    white-space: nowrap;
  }
  .number {
    color: var(--text-muted);
    text-align: right;
    user-select: none;
  }
  .line {
    width: 100%;
    white-space: pre-wrap;
  }
  .added {
    background: var(--holds-soft);
  }
  .removed {
    background: var(--fails-soft);
  }
</style>
