<!-- @component The entries of a repeatable option, a row each, with buttons that add and remove one. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { type Snippet, tick } from 'svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import FieldGroup from './FieldGroup.svelte';

  interface Props {
    label: string;
    /** What one entry is: `call`. */
    noun: string;
    /** Shown while there is no entry. */
    hint: string;
    entries: readonly string[] | undefined;
    /** What a new entry starts as. Without it, none can be added. */
    fresh: string | undefined;
    onchange: (entries: string[] | undefined) => void;
    row: Snippet<[entry: string, change: (entry: string) => void, number: number]>;
  }

  let { label, noun, hint, entries = [], fresh, onchange, row }: Props = $props();

  const rows: (HTMLElement | null)[] = $state([]);
  const focusRow = (index: number) => rows[index]?.querySelector<HTMLElement>('.cm-content, input, select')?.focus();

  export async function add(): Promise<void> {
    if (fresh === undefined) return;
    onchange([...entries, fresh]);
    await tick();
    focusRow(entries.length - 1);
  }

  function remove(index: number): void {
    if (index === entries.length - 1) focusRow(index - 1);
    onchange(entries.length > 1 ? entries.toSpliced(index, 1) : undefined);
  }
</script>

<FieldGroup {label} hint={entries.length === 0 ? hint : undefined}>
  {#snippet action()}<IconButton
      small
      icon={Plus}
      label="Add {noun}"
      disabled={fresh === undefined}
      onclick={add}
    />{/snippet}
  {#each entries as entry, index (index)}
    <div class="row" bind:this={rows[index]}>
      <div class="fields">{@render row(entry, (changed) => onchange(entries.with(index, changed)), index + 1)}</div>
      <IconButton small icon={X} label="Remove {noun} {index + 1}" onclick={() => remove(index)} />
    </div>
  {/each}
</FieldGroup>

<style>
  .row {
    display: flex;
    align-items: start;
    gap: 2px;
  }
  .row > :global(button) {
    margin-top: 3px;
  }
  .fields {
    display: flex;
    flex: 1;
    align-items: start;
    gap: var(--space-1);
    min-width: 0;
  }
  .fields > :global(*) {
    flex: 1 1 0;
  }
</style>
