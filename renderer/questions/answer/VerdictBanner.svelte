<!-- @component What was shown, and the bounds within which it was. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Caveat, Verdict } from '../../../engine/checkers/common/verdict.ts';
  import { toneOf, verdictLabel } from '../../../engine/questions/common/comparison-wording.ts';
  import type { Finding } from '../../../engine/questions/common/kind.ts';
  import CodeText from '../../editor/CodeText.svelte';

  interface Props {
    verdict: Verdict;
    caveats?: readonly Caveat[];
    finding: Finding;
    /** The name of the snapshot that the question started from; `null` for the empty state. */
    start?: string | null;
    footnote?: string;
  }

  let { verdict, caveats = [], finding, start, footnote }: Props = $props();

  const tone = $derived(toneOf({ verdict, caveats }));
  const Glyph = $derived(
    { holds: CircleCheck, fails: CircleX, inconclusive: CircleHelp, warning: TriangleAlert }[tone],
  );
</script>

<!-- It scrolls when the bounds are many, so the keyboard must reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label="Verdict" class={tone === 'warning' ? 'qualified' : tone} tabindex="0">
  <span class="glyph"><Glyph size={20} /></span>
  <div class="text">
    <div class="title">
      <h2>{finding.headline}</h2>
      <span class="tag">{verdictLabel({ verdict, caveats })}</span>
    </div>
    <p>{finding.detail}</p>
    <ul aria-label="Bounds" class="bounds">
      {#if start !== undefined}<li>
          From {#if start === null}the empty state{:else}<b>{start}</b>{/if}
        </li>{/if}
      {#each [...finding.bounds, ...finding.subject.filter(({ code }) => code)] as { label, code }, index (index)}
        <li>
          {label}{#if code}: <CodeText text={code} />{/if}
        </li>
      {/each}
    </ul>
    {#each finding.warnings as warning, index (index)}<p class="note warning">
        <TriangleAlert size={13} />{warning}
      </p>{/each}
    {#each finding.notes as note, index (index)}<p class="note"><Info size={13} />{note}</p>{/each}
    {#if finding.brief || footnote}
      <p class="note numeric">{[finding.brief, footnote].filter(Boolean).join(' · ')}</p>
    {/if}
  </div>
</section>

<style>
  section {
    --tone: var(--changed);
    --tone-soft: var(--changed-soft);
    display: flex;
    flex: none;
    gap: var(--space-3);
    max-height: 34vh;
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    border-bottom: 1px solid var(--border);
  }
  .holds {
    --tone: var(--holds);
    --tone-soft: var(--holds-soft);
  }
  .fails {
    --tone: var(--fails);
    --tone-soft: var(--fails-soft);
  }
  .glyph {
    display: grid;
    flex: none;
    place-items: center;
    width: 34px;
    height: 34px;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
  }
  .text {
    display: grid;
    align-self: start;
    gap: var(--space-1);
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: var(--space-2);
  }
  h2 {
    font-size: var(--text-lg);
  }
  .tag {
    color: var(--tone);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .bounds {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-block: 2px;
  }
  li {
    padding: 1px var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg-panel);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  li b,
  li :global(code) {
    color: var(--text);
  }
  li b {
    font-weight: 500;
  }
  li :global(code) {
    font-size: var(--text-xs);
  }
  .note {
    display: flex;
    gap: 6px;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .note :global(svg) {
    margin-top: 2px;
  }
  .warning {
    color: var(--fails);
  }
</style>
