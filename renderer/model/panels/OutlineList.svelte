<!-- @component The elements of the model, and the field that finds one by name. -->
<script lang="ts">
  import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
  import TextInput from '../../ui/TextInput.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import ToolIcon from '../diagram/ToolIcon.svelte';
  import { confirmDelete } from '../editing/editing.ts';
  import type { Entry } from '../editing/elements.ts';
  import { selection } from '../editing/selection.svelte.ts';

  /** `onshow` hears of each element that is selected here, `onopen` of Enter and a double click. */
  let { onshow, onopen }: { onshow: (entry: Entry) => void; onopen: (entry: Entry) => void } = $props();

  /** In a model of more elements, members are listed only when they are searched for. */
  const FEW_ENTRIES = 120;
  const ICONS = new Map(
    Object.entries({
      class: 'class',
      enumeration: 'enumeration',
      association: 'association',
      attribute: 'attribute',
      operation: 'operation',
      invariant: 'invariant',
      literal: 'attribute',
      end: 'association',
    } as const),
  );

  let field = $state<HTMLInputElement>();
  let list = $state<VirtualList<Entry>>();
  let filter = $state('');

  const wanted = $derived(filter.trim().toLowerCase());
  const nameOf = ({ ref, text }: Entry) => ('name' in ref ? ref.name : text).toLowerCase();
  const rank = (entry: Entry) =>
    (nameOf(entry) === wanted ? 0 : nameOf(entry).startsWith(wanted) ? 2 : 4) + Number('owner' in entry.ref);

  const isListedAsClass = (ref: ElementRef) =>
    ref.kind === 'association' && selection.entries.has(keyOf({ ...ref, kind: 'class' }));

  const entries = $derived.by(() => {
    const all = [...selection.entries.values()].filter(({ ref }) => ICONS.has(ref.kind) && !isListedAsClass(ref));
    if (wanted) return all.filter((entry) => nameOf(entry).includes(wanted)).sort((a, b) => rank(a) - rank(b));
    const hidden = all.length > FEW_ENTRIES ? undefined : ['literal', 'end'];
    return all.filter(({ ref }) => !('owner' in ref) || (hidden && !hidden.includes(ref.kind)));
  });
  const selected = $derived(entries.findIndex(({ ref }) => selection.keys.has(keyOf(ref))));

  export function find(): void {
    field?.focus();
    field?.select();
  }

  function select(entry: Entry): void {
    selection.set([entry.ref]);
    onshow(entry);
  }

  function searchKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') filter = '';
    else if (event.key !== 'Enter') list?.handleKey(event);
    else if (entries.length > 0) select(entries[(selected + 1) % entries.length]);
  }

  function listKey(event: KeyboardEvent): void {
    if (event.key === 'Delete' && selected >= 0) void confirmDelete(selection.refs);
    if (event.key === 'F2' && selected >= 0) onopen(entries[selected]);
  }
</script>

<div class="find">
  <TextInput
    bind:value={filter}
    bind:element={field}
    type="search"
    label="Find by name"
    placeholder="Find by name"
    onkeydown={searchKey}
  />
</div>
{#if entries.length === 0}
  <p class="muted">{wanted ? 'Nothing has such a name.' : 'Classes, enumerations and associations are listed here.'}</p>
{:else}
  <div class="list" role="presentation" onkeydown={listKey}>
    <VirtualList bind:this={list} items={entries} label="Elements" {selected} onselect={select} onactivate={onopen}>
      {#snippet row({ ref, text })}
        {#if 'owner' in ref && !wanted}<span class="indent"></span>{/if}
        <ToolIcon id={ICONS.get(ref.kind) ?? 'class'} />
        <span class="truncate" title={text}>
          {'name' in ref ? ref.name : text}
          {#if 'owner' in ref && wanted}<span class="muted">in {ref.owner}</span>{/if}
        </span>
      {/snippet}
    </VirtualList>
  </div>
{/if}

<style>
  .find,
  p {
    padding: 0 var(--space-3) var(--space-2);
  }

  p {
    font-size: var(--text-sm);
  }

  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .indent {
    flex: none;
    width: var(--space-2);
  }
</style>
