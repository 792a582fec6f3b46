<script lang="ts">
  import type { Diagnostic } from '../../../engine/language/syntax/source.ts';
  import type { HostError } from '../../host/host.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import { fieldLabels } from './field-labels.ts';

  let { error }: { error: HostError } = $props();

  const mostShown = 5;

  function placeOf({ file, line, column, lineText }: Diagnostic): string {
    return fieldLabels.get(file) ?? (lineText ? `${file}, line ${line}, column ${column}` : file);
  }
</script>

<div class="error" role="alert">
  <h2><Badge tone="fails" label="Error" />The question could not be answered</h2>
  {#each error.diagnostics.slice(0, mostShown) as diagnostic, index (index)}
    {@const { lineText, column, start, end } = diagnostic}
    {@const after = column - 1 + end - start}
    <div class="fault">
      <p><b>{placeOf(diagnostic)}:</b> {diagnostic.message}</p>
      {#if lineText.trim()}
        <pre>{lineText.slice(0, column - 1).trimStart()}<u>{lineText.slice(column - 1, after)}</u>{lineText.slice(
            after,
          )}</pre>
      {/if}
      {#if diagnostic.file === doc.model.path}
        <Button small onclick={() => workbench.reveal(diagnostic)}>Show in the model</Button>
      {/if}
    </div>
  {:else}
    <p>{error.message}</p>
  {/each}
</div>

<style>
  .error {
    display: grid;
    gap: var(--space-4);
    padding: var(--space-4);
    overflow: auto;
    overflow-wrap: anywhere;
  }
  h2 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-lg);
  }
  .fault {
    display: grid;
    justify-items: start;
    gap: var(--space-2);
  }
  b {
    font-weight: 600;
  }
  pre {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--bg-hover);
    white-space: pre-wrap;
  }
  u {
    text-decoration: underline wavy var(--fails) 1px;
    text-underline-offset: 3px;
  }
</style>
