<!-- @component The steps side by side, each above the watched values after it. Only those in view are drawn. -->
<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import Repeat from '@lucide/svelte/icons/repeat';
  import { tick } from 'svelte';
  import { choiceIn, forksOf } from '../../../engine/tools/view/branches.ts';
  import type { ShownTrace } from '../../../engine/tools/view/shown.ts';
  import { shortenCall, textWidth } from '../../../engine/tools/view/text-width.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { query } from '../../state/query.svelte.ts';
  import { clamp } from '../canvas/geometry.ts';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import { tracesHost } from '../playback/replay.ts';
  import { watchRows, watchedWindow } from './watch-rows.ts';

  let { player, shown }: { player: TracePlayer; shown: ShownTrace } = $props();

  const id = $props.id();
  const spareColumns = 3;
  const widestColumn = 264;
  const keyActions = new Map([
    ['ArrowRight', () => player.move('forward', 'step')],
    ['ArrowLeft', () => player.move('backward', 'step')],
    ['ArrowDown', () => player.move('forward', 'event')],
    ['ArrowUp', () => player.move('backward', 'event')],
    ['PageDown', () => player.goTo({ step: current + 10 })],
    ['PageUp', () => player.goTo({ step: current - 10 })],
    ['Home', () => player.goTo({ step: 0 })],
    ['End', () => player.goTo({ step: player.length })],
    [' ', () => player.togglePlaying()],
  ]);

  let strip: HTMLElement;
  let width = $state(0);
  let scrollLeft = $state(0);

  const current = $derived(player.moment.step);
  const count = $derived(shown.steps.length + 1);
  /** What a step's box needs besides its text: margins, its number, and room for a sign. */
  const trimming = $derived(7 * String(count).length + 49);
  const leastWidth = $derived(doc.watches.length > 0 ? 128 : 84);
  /** The left edge of each column, and then the right edge of the last. */
  const edges = $derived.by(() => {
    let edge = leastWidth;
    const widthOf = (text: string): number => clamp(textWidth(text, 12) + trimming, leastWidth, widestColumn);
    return [0, edge, ...shown.steps.map(({ text }) => (edge += widthOf(text)))];
  });
  const columnAt = (x: number): number => edges.findLastIndex((edge) => edge <= x);
  const first = $derived(clamp(columnAt(scrollLeft) - spareColumns, 0, count - 1));
  const end = $derived(Math.min(count, columnAt(scrollLeft + width) + 1 + spareColumns));
  const columns = $derived(Array.from({ length: end - first }, (_, offset) => first + offset));
  const forks = $derived(Map.groupBy(forksOf(player.branches), ({ at }) => at + 1));

  const readings = query(
    async (params: Parameters<typeof tracesHost.watch>[0]) => watchRows(params, await tracesHost.watch(params)),
    () => {
      const { from, to } = watchedWindow(first, end);
      const place = doc.watches.length > 0 ? player.placeAt({ step: Math.min(to, player.length) }) : undefined;
      return place && { ...place, from, watches: doc.watches };
    },
  );
  const rows = $derived([...player.rows, ...(readings.value ?? [])]);
  const labelWidth = $derived(
    rows.length > 0
      ? clamp(Math.max(...rows.map(({ label }) => textWidth(label, 12))) + 24, 72, Math.min(width * 0.28, 340))
      : 6,
  );

  $effect(() => {
    const [left, right] = edges.slice(Math.min(current, count - 1));
    const room = width - labelWidth;
    if (room <= 0) return;
    // A part of each neighbour stays in sight.
    const margin = Math.min(80, (room - (right - left)) / 2);
    const [lowest, highest] = [right + margin - room, left - margin];
    // The track may not have its new width yet.
    void tick().then(() => strip?.scrollTo({ left: clamp(strip.scrollLeft, lowest, highest) }));
  });

  function onkeydown(event: KeyboardEvent): void {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keyActions.get(event.key);
    if (!action) return;
    event.preventDefault();
    action();
  }

  function choose(event: MouseEvent, step: number): void {
    const path = (event.target as Element).closest<HTMLElement>('[data-path]')?.dataset.path;
    if (path === undefined) player.goTo({ step });
    else player.switchBranch(Number(path), step);
  }
</script>

<div
  bind:this={strip}
  bind:clientWidth={width}
  class="strip mono"
  role="listbox"
  aria-label="Steps"
  aria-orientation="horizontal"
  aria-activedescendant={current >= first && current < end ? `${id}-${current}` : undefined}
  tabindex="0"
  onscroll={() => (scrollLeft = strip.scrollLeft)}
  {onkeydown}
>
  <div class="track" role="presentation" style:width="{labelWidth + edges[count] + 6}px">
    <div
      class={['labels', { over: scrollLeft > 0 }]}
      aria-hidden="true"
      style:width="{labelWidth}px"
      style:margin-right="{edges[first]}px"
    >
      {#each rows as { label }, index (index)}<div class="cell truncate" title={label}>{label}</div>{/each}
    </div>
    {#each columns as number (number)}
      {@const step = shown.steps[number - 1]}
      {@const isInLoop = player.loopStart !== undefined && number >= Math.min(player.loopStart + 1, count - 1)}
      <!-- The list handles the keys for all its options. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{number}"
        class={['column', { ahead: number > current, within: player.moment.event !== undefined, looped: isInLoop }]}
        role="option"
        aria-selected={number === current}
        aria-posinset={number + 1}
        aria-setsize={count}
        style:width="{edges[number + 1] - edges[number]}px"
        onclick={(event) => choose(event, number)}
      >
        <div
          class={['step', { fails: step?.failure }]}
          title={step && [step.text, choiceIn(step) ?? []].flat().join('\n')}
        >
          {#if step}
            <span class="number numeric">{number}</span>
            <span class="truncate">{shortenCall(step.text, widestColumn - trimming, 12)}</span>
          {:else}
            <span class="start" style:left="{labelWidth + (scrollLeft > 0 ? 16 : 6)}px">Start</span>
          {/if}
          {#if step?.failure}<CircleX size={13} role="img" aria-label="fails" />{/if}
          {#if isInLoop}<Repeat size={13} role="img" aria-label="repeats for ever" />{/if}
        </div>
        {#each rows as { label, values }, index (index)}
          {@const value = values[number]}
          {@const isChanged = values[number - 1] !== undefined && value !== values[number - 1]}
          <div
            class={['cell truncate', { changed: isChanged, true: value === true, false: value === false }]}
            title={String(value ?? '')}
          >
            <span class="visually-hidden">{label}:</span>
            {value}
          </div>
        {/each}
        {#each forks.get(number) ?? [] as fork (fork.path)}
          <div class="fork" data-path={fork.path} title="Switch to branch {fork.path + 1}: {fork.label}">
            <GitBranch size={12} role="img" aria-label="another branch" /><span class="numeric">
              {fork.path + 1}
            </span><span class="truncate">{fork.label}</span>
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .strip {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    user-select: none;
  }
  .strip:focus-visible {
    outline: none;
  }
  .track {
    display: flex;
  }
  .labels {
    position: sticky;
    left: 0;
    z-index: 1;
    flex: none;
    padding-top: 36px;
    background: var(--bg-panel);
    color: var(--text-muted);
  }
  /* The steps fade as they pass under the labels. */
  .over::after {
    content: '';
    position: absolute;
    inset: 0 auto 0 100%;
    width: 32px;
    background: linear-gradient(to right, var(--bg-panel) 10%, transparent);
    pointer-events: none;
  }
  .column {
    position: relative;
    flex: none;
    padding: var(--space-1) 3px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  .column:hover,
  .column[aria-selected='true'] {
    background: var(--bg-hover);
  }
  .strip:focus-visible [aria-selected='true'] {
    outline: 2px solid var(--accent-text);
    outline-offset: -2px;
  }
  .step,
  .fork {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 var(--space-2);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
  }
  .step {
    height: 28px;
    margin-bottom: var(--space-1);
    background: var(--bg-raised);
  }
  .step .truncate {
    flex: 1;
  }
  /* The word stays in sight while a part of its box is. */
  .start {
    position: sticky;
  }
  .number {
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  .ahead .step {
    border-color: var(--border);
    background: none;
    color: var(--text-muted);
  }
  .looped .step {
    box-shadow: 0 3px var(--accent);
  }
  [aria-selected='true'] .step {
    border-color: var(--accent-text);
    background: var(--accent-soft);
    font-weight: 600;
  }
  .within[aria-selected='true'] .step {
    border-style: dashed;
  }
  .column .step.fails {
    border-color: var(--fails);
    background: var(--fails-soft);
    color: var(--fails);
  }
  .cell {
    height: 22px;
    padding: 0 9px;
    border-radius: var(--radius-sm);
    line-height: 22px;
  }
  .labels .cell {
    padding-left: var(--space-3);
  }
  .changed {
    background: var(--changed-soft);
    font-weight: 600;
  }
  .true {
    color: var(--holds);
  }
  .false {
    color: var(--fails);
  }
  .fork {
    height: 24px;
    margin-top: var(--space-1);
    border-style: dashed;
    color: var(--text-muted);
  }
  .fork:hover {
    border-color: var(--accent-text);
    color: var(--accent-text);
  }
</style>
