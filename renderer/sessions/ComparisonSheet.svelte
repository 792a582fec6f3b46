<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Comparison, SideTrace } from '../../engine/checkers/compare/comparison.ts';
  import { describeWitness, differencesIn, sideBySide } from '../../engine/questions/common/comparison-wording.ts';
  import type { SessionDetail } from '../../main/sessions/detail.ts';
  import CodeText from '../editor/CodeText.svelte';
  import Button from '../ui/Button.svelte';
  import Banner from './Banner.svelte';
  import Differences from './Differences.svelte';
  import ModelChanges from './ModelChanges.svelte';
  import Sheet from './Sheet.svelte';
  import StateOverlap from './StateOverlap.svelte';

  interface Props {
    comparison: Comparison;
    a: SessionDetail;
    b: SessionDetail;
    onplay: (trace: SideTrace) => void;
  }

  let { comparison, a, b, onplay }: Props = $props();

  const { verdict, summary, notes, witness, states } = $derived(comparison);
  const banners = {
    same: { tone: 'holds', label: 'Same' },
    different: { tone: 'warning', label: 'Different' },
    inconclusive: { tone: 'inconclusive', label: 'Inconclusive' },
  } as const;
</script>

<Sheet>
  <Banner {...banners[verdict]} headline={summary}>
    {#each notes as note, index (index)}<p class="muted">{note}</p>{/each}
  </Banner>
  <div class="columns">
    {#if witness}
      <section class="part" aria-label="Witness">
        <h3>A trace that tells them apart</h3>
        <p class="muted">{describeWitness(witness)}</p>
        <ol>
          {#each witness.steps as text, index (index)}<li><CodeText {text} /></li>{/each}
        </ol>
        <p><Button small icon={Play} onclick={() => onplay(witness)}>Open in timeline</Button></p>
      </section>
    {/if}
    {#if states}<StateOverlap {states} {onplay} />{/if}
  </div>
  {#each differencesIn(comparison) as { title, rows } (title)}<Differences {title} {rows} />{/each}
  <ModelChanges constraints={comparison.constraints} text={comparison.text} />
  <section class="part" aria-label="Side by side">
    <h3>Side by side</h3>
    <!-- The keyboard scrolls a page only from a part that has the focus. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <table class="facts" tabindex="0">
      <thead>
        <tr><td class="labels"></td><th scope="col">A: {a.name}</th><th scope="col">B: {b.name}</th></tr>
      </thead>
      <tbody>
        {#each sideBySide(a, b) as row (row.label)}
          <tr class:differs={row.a !== row.b}><th scope="row">{row.label}</th><td>{row.a}</td><td>{row.b}</td></tr>
        {/each}
      </tbody>
    </table>
  </section>
</Sheet>

<style>
  ol {
    max-height: 220px;
    padding-left: var(--space-6);
    overflow: auto;
    list-style: decimal;
    line-height: 1.8;
  }
  li::marker {
    color: var(--text-muted);
  }
  .labels {
    width: 220px;
  }
  .differs td {
    color: var(--changed);
    font-weight: 650;
  }
</style>
