<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Side, SideTrace, StateOverlap } from '../../engine/checkers/compare/comparison.ts';
  import { formatCount } from '../../engine/language/values/counts.ts';
  import { aloneLabel } from '../../engine/questions/common/comparison-wording.ts';
  import { shorten } from '../../engine/tools/view/text-width.ts';
  import Button from '../ui/Button.svelte';
  import { showMenu } from '../ui/menu.ts';

  let { states, onplay }: { states: StateOverlap; onplay: (trace: SideTrace) => void } = $props();

  const labelOf = (side: Side) => aloneLabel(states, side).replace(/^./, (letter) => letter.toUpperCase());
  const shares = $derived<{ label: string; count: number; side?: Side }[]>([
    { label: labelOf('A'), count: states.onlyA, side: 'A' },
    { label: 'In both', count: states.both },
    { label: labelOf('B'), count: states.onlyB, side: 'B' },
  ]);

  const examplesOf = (side: Side) =>
    states.examples
      .filter(({ only }) => only === side)
      .map((trace) => ({ label: shorten(trace.steps.join('; '), 80) || 'The start state', run: () => onplay(trace) }));
</script>

<section class="part" aria-label="States">
  <h3>{states.exact ? 'States' : 'States reached so far'}</h3>
  <div class="bar" aria-hidden="true">
    {#each shares as { label, count, side } (label)}
      {#if count > 0}<span class={side} style:flex-grow={count}></span>{/if}
    {/each}
  </div>
  <ul>
    {#each shares as { label, count, side } (label)}
      <li>
        <p class="muted"><span class="key {side}"></span>{label}</p>
        <p class="count numeric">{formatCount(count)}</p>
        {#if side && count > 0}
          <Button
            small
            icon={ChevronDown}
            aria-haspopup="menu"
            onclick={(event) => showMenu(event, examplesOf(side), `The nearest states ${aloneLabel(states, side)}`)}
          >
            Show nearest
          </Button>
        {/if}
      </li>
    {/each}
  </ul>
  {#if states.leftOut.length > 0}
    <p class="muted">Left out, as only one model has them: <code>{states.leftOut.join(', ')}</code></p>
  {/if}
</section>

<style>
  .bar {
    display: flex;
    gap: 2px;
    height: 10px;
    margin-top: var(--space-1);
  }
  span {
    min-width: 6px;
    border-radius: 3px;
    background: var(--border-strong);
  }
  .A {
    background: var(--changed);
  }
  .B {
    background: var(--accent-text);
  }
  .key {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 6px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-3);
  }
  .count {
    margin-bottom: var(--space-1);
    font-size: var(--text-xl);
    font-weight: 600;
  }
</style>
