<!-- @component The document's watched expressions with their values in one state, and a field for another. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Reading } from '../../../engine/tools/animate/findings.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import CodeText from '../../editor/CodeText.svelte';
  import { doc } from '../../state/document.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';

  interface Props {
    readings: ReadonlyMap<string, Reading>;
    /** A script that builds the objects that an expression may name. */
    snapshot: string | undefined;
    selected?: string;
    onselect: (text: string) => void;
  }

  let { readings, snapshot, selected, onselect }: Props = $props();

  let draft = $state('');

  function add(): void {
    const text = draft.trim();
    if (text && !doc.watches.includes(text)) doc.edit('Add watch', { watches: [...doc.watches, text] });
    draft = '';
  }

  const remove = (text: string): void =>
    doc.edit('Remove watch', { watches: doc.watches.filter((other) => other !== text) });
</script>

<ul>
  {#each doc.watches as text, index (index)}
    {@const reading = readings.get(text)}
    <li>
      <button type="button" class="list-row mono" aria-pressed={text === selected} onclick={() => onselect(text)}>
        <span class="text truncate" title={text}><CodeText {text} /></span>
        {#if reading && 'error' in reading}
          <span class="value error truncate" title={reading.error}>{reading.error}</span>
        {:else if reading}
          <span class="value truncate" title="{reading.value} : {reading.type}">{reading.value}</span>
        {/if}
      </button>
      <IconButton small icon={X} label="Stop watching {text}" onclick={() => remove(text)} />
    </li>
  {/each}
</ul>
<div>
  <CodeInput
    bind:value={draft}
    label="New watch"
    placeholder="Watch an OCL expression"
    context={{ snapshot, allowPre: true }}
    onSubmit={add}
  />
</div>

<style>
  ul {
    max-height: 18vh;
    overflow: auto;
  }
  li {
    display: flex;
    align-items: center;
    padding-right: 6px;
  }
  .list-row {
    flex-wrap: wrap;
    row-gap: 0;
    min-width: 0;
    padding-block: var(--space-1);
    padding-right: var(--space-1);
  }
  .value {
    margin-left: auto;
    font-weight: 600;
  }
  .error {
    color: var(--fails);
    font: var(--text-sm) var(--font-ui);
  }
  div {
    padding: var(--space-1) var(--space-3) 0;
  }
</style>
