<!-- @component A list box that fills its parent and draws only the rows in view. All rows have one height. -->
<script lang="ts" generics="Item">
  import { type Snippet, untrack } from 'svelte';

  interface Props {
    items: readonly Item[];
    label: string;
    rowHeight?: number;
    /** An index, or -1. */
    selected?: number;
    /** False where another element keeps the focus and passes its keys to `handleKey`. */
    focusable?: boolean;
    /** One click activates a row, as in a menu. */
    activateOnClick?: boolean;
    id?: string;
    onselect?: (item: Item, index: number) => void;
    /** Enter, or a double click. */
    onactivate?: (item: Item, index: number) => void;
    /** The content of a row. It must hold no control. */
    row: Snippet<[Item, number]>;
  }

  const ownId = $props.id();
  let {
    items,
    label,
    rowHeight = 26,
    selected = $bindable(-1),
    focusable = true,
    activateOnClick = false,
    id = ownId,
    onselect,
    onactivate,
    row,
  }: Props = $props();

  const spareRows = 6;
  let list: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  const first = $derived(Math.max(0, Math.floor(scrollTop / rowHeight) - spareRows));
  const visible = $derived(items.slice(first, first + Math.ceil(height / rowHeight) + 2 * spareRows));

  $effect(() => {
    const top = selected * rowHeight;
    if (selected < 0 || !untrack(() => height || list.clientHeight)) return;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowHeight - list.clientHeight));
  });

  function select(wanted: number): void {
    const index = Math.max(0, Math.min(wanted, items.length - 1));
    selected = index;
    onselect?.(items[index], index);
  }

  export function handleKey(event: KeyboardEvent): void {
    const page = Math.floor(height / rowHeight);
    const moves = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page }));
    if (focusable) moves.set('Home', -Infinity).set('End', Infinity);
    const move = moves.get(event.key);
    if (move !== undefined && items.length) select(selected + move);
    else if (event.key === 'Enter' && selected in items) onactivate?.(items[selected], selected);
    else return;
    event.preventDefault();
  }
</script>

<div
  bind:this={list}
  bind:clientHeight={height}
  {id}
  class="list"
  role="listbox"
  aria-label={label}
  aria-activedescendant={selected - first in visible ? `${id}-${selected}` : undefined}
  tabindex={focusable ? 0 : -1}
  onscroll={() => (scrollTop = list.scrollTop)}
  onkeydown={handleKey}
>
  <div role="presentation" style:height="{items.length * rowHeight}px" style:padding-top="{first * rowHeight}px">
    {#each visible as item, offset (first + offset)}
      {@const index = first + offset}
      <!-- The list handles the keys for all its options. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        class="list-row"
        role="option"
        aria-selected={index === selected}
        aria-posinset={index + 1}
        aria-setsize={items.length}
        style:height="{rowHeight}px"
        onclick={() => (activateOnClick ? onactivate?.(item, index) : select(index))}
        ondblclick={() => onactivate?.(item, index)}
      >
        {@render row(item, index)}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    flex: 1 1 0;
    height: 100%;
    min-height: 0;
    overflow: hidden auto;
    overflow-anchor: none;
  }
  .list-row {
    min-height: 0;
    cursor: pointer;
    user-select: none;
  }
</style>
