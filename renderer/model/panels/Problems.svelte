<script lang="ts">
  import type { Diagnostic } from '../../../engine/language/syntax/source.ts';
  import { offerFile } from '../../editor/assistance.ts';
  import { checked } from '../../state/checked.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { fileName } from '../../state/paths.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Panel from '../../ui/Panel.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';

  const isOwn = ({ file }: Diagnostic) => file === doc.model.path;

  const placeOf = (problem: Diagnostic) =>
    `${isOwn(problem) ? '' : `${fileName(problem.file)} `}${problem.line}:${problem.column}`;

  function show(problem: Diagnostic): void {
    if (isOwn(problem)) workbench.reveal(problem);
    else offerFile(problem.file);
  }
</script>

<Panel title="Problems">
  {#snippet actions()}
    {#if checked.diagnostics.length > 0}<Badge>{checked.diagnostics.length}</Badge>{/if}
  {/snippet}
  {#if checked.diagnostics.length === 0}
    <p class="list-row muted"><Badge tone="holds" label="Checked" /> No problems in the model.</p>
  {:else}
    <VirtualList items={checked.diagnostics} label="Problems" onactivate={show}>
      {#snippet row(problem)}
        <!-- The list passes Enter to `show`; the arrow keys must not, as the text would take the focus. -->
        <span class="problem" role="presentation" onclick={() => show(problem)}>
          <Badge tone={problem.severity === 'error' ? 'fails' : 'warning'} label={problem.severity} />
          <span class="truncate" title={problem.message}>{problem.message}</span>
          <span class="muted numeric place">{placeOf(problem)}</span>
        </span>
      {/snippet}
    </VirtualList>
  {/if}
</Panel>

<style>
  p.list-row {
    margin-top: var(--space-1);
    background: none;
  }

  .problem {
    display: flex;
    flex: 1;
    align-items: center;
    align-self: stretch;
    gap: var(--space-2);
    min-width: 0;
    cursor: pointer;
  }

  .place {
    flex: none;
  }
</style>
