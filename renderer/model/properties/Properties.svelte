<!-- @component The properties and constraints of the selection, or of the model where nothing is selected. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Trash from '@lucide/svelte/icons/trash';
  import { openPath } from '../../state/files.ts';
  import { described } from '../../state/outline.svelte.ts';
  import { fileName } from '../../state/paths.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { showError } from '../../ui/notices.svelte.ts';
  import Panel from '../../ui/Panel.svelte';
  import { alignActions } from '../diagram/aligning.ts';
  import type { DiagramEditor } from '../diagram/editor.svelte.ts';
  import { confirmDelete } from '../editing/editing.ts';
  import { byName, holderOf } from '../editing/elements.ts';
  import { selection } from '../editing/selection.svelte.ts';
  import ElementProperties from './ElementProperties.svelte';

  let { editor }: { editor: DiagramEditor } = $props();

  const count = $derived(selection.refs.length);
  const chosen = $derived(selection.only ?? ({ kind: 'model' } as const));
  // The ends of an association are shown together.
  const ref = $derived(chosen.kind === 'end' ? holderOf(chosen) : chosen);
  const holder = $derived(holderOf(ref));
  const nature = $derived(ref.kind === 'class' ? byName(described.outline?.classes, ref.name)?.nature : undefined);
  const kind = $derived(
    nature === 'dataType' ? 'data type' : ref.kind === 'machine' ? 'state machine' : (nature ?? ref.kind),
  );
</script>

<Panel title="Properties">
  {#snippet header()}
    {#if holder !== ref && 'name' in holder}
      <button type="button" class="truncate" onclick={() => selection.set([holder])}>{holder.name}</button>
      <ChevronRight size={14} />
    {/if}
    <h2>{count > 1 ? 'Selection' : kind}</h2>
  {/snippet}
  {#snippet actions()}
    {#if count > 0 && !selection.importedFrom}
      <IconButton
        icon={Trash}
        label="Delete selection"
        onclick={() => confirmDelete(count > 1 ? selection.refs : [ref])}
      />
    {/if}
  {/snippet}
  {#if count > 1}
    <EmptyState title="{count} elements" hint="Drag one to move them all, or copy or delete them together.">
      {#if editor.selectedNodes.size > 1}
        <div role="group" aria-label="Align">
          {#each alignActions(editor) as { label, icon, disabled, run } (label)}
            <IconButton {icon} {label} {disabled} onclick={run} />
          {/each}
        </div>
      {/if}
    </EmptyState>
  {:else if described.outline}
    {@const { importedFrom } = selection}
    {#if importedFrom}
      <p class="imported">
        <span>Imported from {fileName(importedFrom)}, and edited there.</span>
        <Button small onclick={() => openPath(importedFrom).catch(showError)}>Open</Button>
      </p>
    {/if}
    {#key selection.choices}<ElementProperties outline={described.outline} {ref} />{/key}
  {:else if described.isStale}
    <EmptyState title="No model yet" hint="Correct the errors in the text to edit its elements here." />
  {/if}
</Panel>

<style>
  h2,
  button {
    font-size: var(--text-sm);
  }

  h2::first-letter {
    text-transform: uppercase;
  }

  .imported {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    background: var(--accent-soft);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }

  button {
    color: var(--accent-text);
  }

  button:hover {
    text-decoration: underline;
  }
</style>
