<!-- @component Each part of an expression with its value, opened at the parts that decide. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Explanation } from '../../../engine/execution/runtime/explain.ts';
  import CodeText from '../../editor/CodeText.svelte';
  import { doc } from '../../state/document.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import { moveFocus } from '../../ui/roving.ts';
  import { rowsOf, type TreeRow } from './tree-rows.ts';

  let { explanation, label }: { explanation: Explanation; label: string } = $props();

  const deepestIndent = 8;

  let tree: HTMLElement;
  // Both start anew with each explanation.
  let toggled = $derived(explanation && new Set<string>());
  let focused = $derived(explanation && '0');
  const rows = $derived(rowsOf(explanation, toggled));

  function toggle({ path, isOpen }: TreeRow): void {
    const next = new Set(toggled);
    if (isOpen !== undefined && !next.delete(path)) next.add(path);
    toggled = next;
  }

  /** Only where the text there is still this expression. */
  function revealInModel({ text, place }: Explanation): void {
    const written = doc.text.slice(place.start, place.end).replace(/\s*\n\s*/g, ' ');
    if (place.file === doc.model.path && written.startsWith(text.replace(/…$/, ''))) workbench.reveal(place);
  }

  const focusRow = (path: string): void => tree.querySelector<HTMLElement>(`[data-path="${path}"]`)?.focus();

  function key(event: KeyboardEvent, row: TreeRow): void {
    const { path, isOpen, node } = row;
    if (event.key === ' ' || event.key === (isOpen ? 'ArrowLeft' : 'ArrowRight')) toggle(row);
    else if (event.key === 'ArrowRight') focusRow(`${path}.0`);
    else if (event.key === 'ArrowLeft') focusRow(path.replace(/\.\d+$/, ''));
    else if (event.key === 'Enter') revealInModel(node);
    else return;
    event.preventDefault();
  }
</script>

{#snippet value(text: string, look?: string)}
  <span class={['value', look ?? { true: text === 'true', false: text === 'false' }]}>
    {#each text.split(/(?<=[,{])/) as piece, index (index)}{piece}<wbr />{/each}
  </span>
{/snippet}

<div
  bind:this={tree}
  role="tree"
  aria-label={label}
  tabindex="-1"
  onkeydown={(event) => moveFocus(event, '[role=treeitem]', 'y')}
>
  {#each rows as row (row.path)}
    {@const { node } = row}
    <div
      class={['row mono', { decisive: row.isDecisive }]}
      role="treeitem"
      data-path={row.path}
      aria-level={row.level}
      aria-expanded={row.isOpen}
      aria-selected={row.path === focused}
      tabindex={row.path === focused ? 0 : -1}
      style:--indent={Math.min(row.level - 1, deepestIndent)}
      onfocus={() => (focused = row.path)}
      onclick={(event) => (event.ctrlKey || event.metaKey ? revealInModel(node) : toggle(row))}
      onkeydown={(event) => key(event, row)}
    >
      <span class="twisty">
        {#if row.isOpen !== undefined}<ChevronRight size={13} />{/if}
      </span>
      <div class="parts">
        {#if node.binding}<span class="binding">{node.binding}</span>{/if}
        <span class="text" title={node.text}><CodeText text={node.text} wraps /></span>
        <span class="values">
          {#if node.now === undefined}
            {@render value(node.value, node.error ? 'false' : undefined)}
          {:else}
            <span><span class="when">before</span> {@render value(node.value)}</span>
            <span>
              <span class="when">now</span>
              {@render value(node.now, node.now === node.value ? undefined : 'now')}
            </span>
          {/if}
        </span>
        {#if node.error && !node.children.some(({ error }) => error)}<span class="note error">{node.error}</span>{/if}
        {#if node.omitted && row.isOpen !== false}
          <span class="note">{node.omitted.toLocaleString('en')} more not shown</span>
        {/if}
        {#if row.isDecisive && row.level > 1}<span class="visually-hidden">decides</span>{/if}
      </div>
    </div>
  {/each}
</div>

<style>
  .row {
    display: flex;
    max-width: 640px;
    padding: 3px var(--space-3) 3px calc(6px + var(--indent) * 10px);
    border-left: 2px solid transparent;
    cursor: default;
  }
  .row:hover {
    background: var(--bg-hover);
  }
  .decisive {
    border-left-color: var(--accent-text);
  }
  .twisty {
    flex: none;
    width: 16px;
    padding-top: 2px;
    color: var(--text-muted);
    line-height: 0;
  }
  [aria-expanded='true'] .twisty :global(svg) {
    rotate: 90deg;
  }
  .parts {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 1px var(--space-2);
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .text {
    display: -webkit-box;
    flex: 1 1 40%;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
  .binding,
  .note {
    width: 100%;
  }
  .binding {
    color: var(--accent-text);
    font-weight: 600;
  }
  .values {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 3px var(--space-2);
    margin-left: auto;
    text-align: right;
  }
  .value {
    padding: 1px 5px;
    border-radius: var(--radius-sm);
    background: var(--bg-active);
    box-decoration-break: clone;
  }
  .decisive .value {
    font-weight: 600;
  }
  .true {
    background: var(--holds-soft);
    color: var(--holds);
  }
  .false {
    background: var(--fails-soft);
    color: var(--fails);
  }
  .now {
    background: var(--changed-soft);
  }
  .when,
  .note {
    color: var(--text-muted);
    font: var(--text-xs) var(--font-ui);
  }
  .error {
    color: var(--fails);
  }
</style>
