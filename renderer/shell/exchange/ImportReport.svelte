<!-- @component What an import left out, and what it carried over in another form. -->
<script lang="ts">
  import type { Diagnostic } from '../../../engine/language/syntax/source.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NoteList from './NoteList.svelte';

  interface Props {
    name: string;
    omitted: readonly Diagnostic[];
    changed: readonly Diagnostic[];
    onclose: () => void;
  }

  let { name, omitted, changed, onclose }: Props = $props();

  const placeOf = ({ line }: Diagnostic) => `Line ${line}`;
</script>

<Dialog title="Imported {name}" width={680} {onclose} onsubmit={() => onclose()}>
  <!-- A long report must scroll by keyboard too. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="report" role="region" aria-label="Report" tabindex="0">
    {#if omitted.length > 0}
      <h3>Not carried over <Badge tone="warning">{omitted.length}</Badge></h3>
      <NoteList label="Not carried over" notes={omitted} {placeOf} />
    {/if}
    {#if changed.length > 0}
      <h3>Carried over in another form <Badge>{changed.length}</Badge></h3>
      <NoteList label="Carried over in another form" notes={changed} {placeOf} />
    {/if}
  </div>
  {#if omitted.length > 0}
    <p class="muted">OCL that could not be added is kept in comments at the end of the model.</p>
  {/if}
  {#snippet footer()}<Button type="submit" variant="primary">Go to the model</Button>{/snippet}
</Dialog>

<style>
  .report {
    display: grid;
    gap: var(--space-2);
    min-height: 0;
    overflow: auto;
  }
  h3 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
