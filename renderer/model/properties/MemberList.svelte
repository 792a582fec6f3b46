<!-- @component The attributes, operations or literals of a box: each leads to its own properties. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { untrack } from 'svelte';
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import { keyOf } from '../../../engine/tools/edit/element.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { preference } from '../../ui/preferences.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import { confirmDelete } from '../editing/editing.ts';
  import { selection } from '../editing/selection.svelte.ts';
  import EditField from './EditField.svelte';

  interface Props {
    title: string;
    kind: 'attribute' | 'operation' | 'literal';
    owner: string;
    names: readonly string[];
    /** How a new one is written. */
    pattern: string;
    add: (text: string) => EditAction;
  }

  let { title, kind, owner, names, pattern, add }: Props = $props();

  const target = $derived({ kind: kind === 'literal' ? 'enumeration' : 'class', name: owner } as const);

  // Who folds these away to see the invariants wants them to stay so for the next class.
  const isOpen = preference(`model.list.${untrack(() => kind)}`, true);
</script>

<Section {title} count={names.length} bind:open={isOpen.value}>
  <ul>
    {#each names as name (name)}
      {@const ref = { kind, owner, name }}
      <li class="list-row">
        <button type="button" class="truncate" onclick={() => selection.set([ref])}>
          {selection.entries.get(keyOf(ref))?.text}
        </button>
        <IconButton small icon={Trash} label="Delete {name}" onclick={() => confirmDelete([ref])} />
      </li>
    {/each}
  </ul>
  <div class="new">
    <EditField {target} field="new {kind}" bare label="Add {kind}" placeholder="Add: {pattern}" value="" action={add} />
  </div>
</Section>

<style>
  li {
    padding-right: 6px;
  }

  li > button.truncate {
    flex: 1;
    align-self: stretch;
  }

  li:not(:hover, :focus-within) > :global(button:last-child) {
    opacity: 0;
  }

  .new {
    padding: var(--space-1) var(--space-3);
  }
</style>
