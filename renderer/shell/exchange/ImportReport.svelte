<!-- @component What an import left out or carried over in another form, each at its place in both texts. -->
<script lang="ts">
  import type { SourceFile } from '../../../engine/language/syntax/source.ts';
  import type { Imported } from '../../../engine/tools/interchange/import/import.ts';
  import type { ImportNote } from '../../../engine/tools/interchange/import/report.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TextPreview from './TextPreview.svelte';

  interface Props {
    name: string;
    files: readonly SourceFile[];
    imported: Imported;
    onclose: () => void;
  }

  let { name, files, imported, onclose }: Props = $props();

  const notes = $derived([...imported.omitted, ...imported.changed]);
  let chosenIndex = $state(0);
  const chosen = $derived(notes[chosenIndex]);
  const source = $derived(files.find(({ path }) => path === chosen.file) ?? files[0]);
</script>

{#snippet list(label: string, listed: readonly ImportNote[], first: number, tone?: 'warning')}
  {#if listed.length > 0}
    <h3>{label} <Badge {tone}>{listed.length}</Badge></h3>
    <ul aria-label={label}>
      {#each listed as note, index (index)}
        <li>
          <button
            type="button"
            aria-current={chosenIndex === first + index}
            onclick={() => (chosenIndex = first + index)}
          >
            <span class="muted numeric">Line {note.line}</span><span>{note.message}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/if}
{/snippet}

<Dialog title="Imported {name}" width={1040} {onclose} onsubmit={() => onclose()}>
  <div class="report" role="region" aria-label="Report">
    {@render list('Not carried over', imported.omitted, 0, 'warning')}
    {@render list('Carried over in another form', imported.changed, imported.omitted.length)}
  </div>
  <div class="texts">
    <h3>{source.path}</h3>
    <h3>The model</h3>
    <div class="text">
      <TextPreview label="The imported file" text={source.text} from={chosen.start} to={chosen.end} />
    </div>
    <div class="text">
      <TextPreview label="The new model" text={imported.text} from={chosen.inModel?.start} to={chosen.inModel?.end} />
    </div>
  </div>
  {#snippet footer()}<Button type="submit" variant="primary">Go to the model</Button>{/snippet}
</Dialog>

<style>
  .report {
    max-height: 32vh;
    overflow: auto;
  }
  h3 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin: var(--space-2) 0;
    font-size: var(--text-md);
    font-weight: 600;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  button {
    display: grid;
    grid-template-columns: 5.5em 1fr;
    gap: var(--space-3);
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border: none;
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    cursor: pointer;
    outline-offset: -2px;
  }
  button:hover {
    background: var(--bg-hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .texts {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: var(--space-3);
  }
  .text {
    height: 30vh;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg-input);
  }
</style>
