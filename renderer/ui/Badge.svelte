<!-- @component A verdict or a tag. Its icon says the same as its colour. Without children it is the icon alone. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'holds' | 'fails' | 'inconclusive' | 'warning' | 'neutral' | 'accent';
    /** What the icon alone stands for; the tone unless given. */
    label?: string;
    children?: Snippet;
  }

  let { tone = 'neutral', label, children }: Props = $props();

  const icons = { holds: CircleCheck, fails: CircleX, inconclusive: CircleHelp, warning: TriangleAlert };
  const Glyph = $derived(tone === 'neutral' || tone === 'accent' ? undefined : icons[tone]);
</script>

{#if children}
  <span class="filled {tone}" title={label}>
    {#if Glyph}<Glyph size={12} strokeWidth={2.4} />{/if}{@render children()}
  </span>
{:else if Glyph}
  <span class={tone} role="img" aria-label={label ?? tone} title={label ?? tone}><Glyph size={14} /></span>
{/if}

<style>
  span {
    --fill: var(--bg-hover);
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    color: var(--text-muted);
  }
  .filled {
    height: 18px;
    padding: 0 6px;
    border-radius: var(--radius-sm);
    background: var(--fill);
    font-size: var(--text-xs);
    font-weight: 550;
    white-space: nowrap;
  }
  .holds {
    --fill: var(--holds-soft);
    color: var(--holds);
  }
  .fails {
    --fill: var(--fails-soft);
    color: var(--fails);
  }
  .inconclusive,
  .warning {
    --fill: var(--changed-soft);
    color: var(--changed);
  }
  .accent {
    --fill: var(--accent-soft);
    color: var(--accent-text);
  }
</style>
