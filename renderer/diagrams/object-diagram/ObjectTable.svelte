<!-- @component The objects of one class at a player's moment, to sort and to filter. It fills its parent. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { SvelteMap } from 'svelte/reactivity';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Select from '../../ui/Select.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import NoTrace from '../playback/NoTrace.svelte';
  import type { TracePlayer } from '../playback/player.svelte.ts';
  import { focusOf } from './focus.svelte.ts';
  import { markSigns } from './object-box.ts';
  import { arrangedRows, nameColumn, tableOf, type Sorting } from './table.ts';

  /** `onshow` hears that an object is to be seen in the diagram. */
  let { player, onshow }: { player: TracePlayer; onshow: () => void } = $props();

  const rowHeight = 26;
  /** Only these rows, around those in view, are on the page. */
  const margin = 20;
  const widthInLetters = { least: 9, most: 36 };

  const filters = new SvelteMap<string, string>();
  let chosen = $state<string>();
  let sorting = $state.raw<Sorting>();
  let scrolled = $state(0);
  let height = $state(0);

  const classes = $derived(
    [...Map.groupBy(player.marked?.objects ?? [], (each) => each.className)].sort(([a], [b]) => a.localeCompare(b)),
  );
  const className = $derived((classes.find(([name]) => name === chosen) ?? classes.at(0))?.[0]);
  const table = $derived(player.marked && className ? tableOf(player.marked, className) : undefined);
  const rows = $derived(table ? arrangedRows(table, filters, sorting) : []);
  const first = $derived(Math.max(0, Math.min(Math.floor(scrolled / rowHeight), rows.length) - margin));
  const inView = $derived(rows.slice(first, first + Math.ceil(height / rowHeight) + 2 * margin));

  const counted = (count: number) => count.toLocaleString('en');
  const titleOf = (column: string) => (column === nameColumn ? 'Object' : column);

  /** From all rows, so that the columns keep still while the user scrolls or filters. */
  function widthOf(column: string, index: number): number {
    const longest = table?.rows.reduce(
      (most, { cells }) => Math.max(most, cells[index].text.length),
      column.length + 2,
    );
    return Math.min(Math.max(longest ?? 0, widthInLetters.least), widthInLetters.most) + 4;
  }

  function choose(name: string | undefined): void {
    [chosen, sorting] = [name, undefined];
    filters.clear();
  }

  function show(name: string): void {
    focusOf(player).ask('name', name);
    onshow();
  }
</script>

{#if !player.marked}
  <NoTrace {player} />
{:else if !table}
  <EmptyState title="This state has no objects" />
{:else}
  <div class="bar">
    <Select
      label="Class"
      value={className}
      options={classes.map(([name, { length }]) => ({ value: name, label: `${name} (${counted(length)})` }))}
      onchange={choose}
    />
    <span class="muted numeric" role="status">{counted(rows.length)} of {counted(table.rows.length)} objects</span>
  </div>
  <div class="scroller" bind:clientHeight={height} onscroll={(event) => (scrolled = event.currentTarget.scrollTop)}>
    <table class="mono" aria-label="Objects of {className}" aria-rowcount={rows.length + 2} style:--row="{rowHeight}px">
      <thead>
        <tr>
          {#each table.columns as column, index (index)}
            {@const own = sorting?.column === column ? sorting : undefined}
            <th
              style:width="{widthOf(column, index)}ch"
              aria-sort={own && (own.isDescending ? 'descending' : 'ascending')}
            >
              <button type="button" onclick={() => (sorting = { column, isDescending: own?.isDescending === false })}>
                <span class="truncate">{titleOf(column)}</span>
                {#if own?.isDescending}<ArrowDown size={13} />{:else if own}<ArrowUp size={13} />{/if}
              </button>
            </th>
          {/each}
        </tr>
        <tr>
          {#each table.columns as column, index (index)}
            <td>
              <TextInput
                type="search"
                label="Filter {titleOf(column)}"
                placeholder="Filter"
                title="A part of the text, or a comparison such as >= 3"
                value={filters.get(column) ?? ''}
                oninput={({ currentTarget }) => filters.set(column, currentTarget.value)}
              />
            </td>
          {/each}
        </tr>
      </thead>
      <tbody>
        <tr aria-hidden="true" style:height="{first * rowHeight}px"></tr>
        {#each inView as { mark, cells: [{ text: name }, ...cells] }, index (index)}
          <tr class={mark} aria-rowindex={first + index + 3}>
            <th scope="row" class="truncate">
              <button type="button" title="Show in the diagram" onclick={() => show(name)}>{name}</button>
              {#if mark === 'added' || mark === 'removed'}{markSigns[mark]}{/if}
            </th>
            {#each cells as { text, isChanged }, column (column)}
              <td class="truncate" class:isChanged title={text}>{text}</td>
            {/each}
          </tr>
        {/each}
        <tr aria-hidden="true" style:height="{(rows.length - first - inView.length) * rowHeight}px"></tr>
      </tbody>
    </table>
  </div>
{/if}

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2);
    font-size: var(--text-sm);
  }
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
    table-layout: fixed;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--bg-panel);
  }
  thead th {
    border-top: 1px solid var(--border);
  }
  thead button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    height: var(--row);
    padding: 0 var(--space-3);
    font-weight: 600;
  }
  thead td {
    padding: 0 var(--space-1) var(--space-1);
    border-bottom: 1px solid var(--border);
  }
  tbody :is(th, td) {
    height: var(--row);
    padding: 0 var(--space-3);
    box-shadow: inset 0 -1px var(--border);
    font-weight: 400;
    text-align: left;
  }
  tbody button {
    color: var(--accent-text);
  }
  tbody button:hover {
    text-decoration: underline;
  }
  .isChanged {
    background: var(--changed-soft);
    font-weight: 700;
  }
  .added {
    background: var(--holds-soft);
  }
  .removed {
    background: var(--fails-soft);
    text-decoration: line-through;
  }
</style>
