<!-- @component Shows an export as it will be written, and saves or copies it. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import { untrack } from 'svelte';
  import type { Diagnostic } from '../../../engine/language/syntax/source.ts';
  import type { ExportFormat } from '../../../engine/tools/interchange/formats.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { stemOf } from '../../state/paths.ts';
  import { query } from '../../state/query.svelte.ts';
  import { saveFile } from '../../state/transfer.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { showError } from '../../ui/notices.svelte.ts';
  import Spinner from '../../ui/Spinner.svelte';
  import { ExportChoices } from './choices.svelte.ts';
  import ExportOptions from './ExportOptions.svelte';
  import { exchangeHost } from './host.ts';
  import NoteList from './NoteList.svelte';
  import TextPreview from './TextPreview.svelte';

  let { format, onclose }: { format: ExportFormat; onclose: () => void } = $props();

  const formats = {
    maude: { title: 'Translation to Maude', extension: 'maude', hint: 'Maude 3 runs the file as it is.' },
    xmi: { title: 'Model as XMI', extension: 'uml', hint: 'UML 2.5, as Eclipse Papyrus keeps it.' },
    plantuml: { title: 'Diagram as PlantUML', extension: 'puml', hint: '' },
    mermaid: { title: 'Diagram as Mermaid', extension: 'mmd', hint: '' },
    dot: { title: 'State graph as DOT', extension: 'dot', hint: 'Graphviz draws it: dot -Tsvg' },
  };

  let choices = $state.raw(untrack(() => new ExportChoices(format)));
  let copied = $state<string>();
  const { title, extension, hint } = $derived(formats[format]);
  const exported = query(exchangeHost.export, () => choices.subject && { model: doc.model, subject: choices.subject });
  const text = $derived(exported.loading ? undefined : exported.value?.text);

  const placeOf = ({ file, line, column, lineText }: Diagnostic): string =>
    file === '--ltl' ? `Formula, column ${column}` : lineText ? `${file}, line ${line}` : file;

  function save(): void {
    if (text === undefined) return;
    const kind = choices.subject?.kind;
    saveFile(
      `${stemOf(doc.model.path)}${kind === 'object' || kind === 'sequence' ? `-${kind}` : ''}.${extension}`,
      text,
    );
    onclose();
  }

  const copy = () => navigator.clipboard.writeText(text ?? '').then(() => (copied = text), showError);
</script>

<Dialog {title} width={980} {onclose} onsubmit={save}>
  <ExportOptions bind:choices />
  <div class="preview" aria-busy={exported.loading}>
    {#if !choices.subject}
      <EmptyState
        icon={ListOrdered}
        title="There is no trace to draw"
        hint="Make some calls in Animate, or run a question in Verify, and export again."
      />
    {:else if exported.error}
      <div class="faults" role="alert">
        <h3><Badge tone="fails" label="Error" />This cannot be exported</h3>
        {#if exported.error.diagnostics.length > 0}
          <NoteList label="Reasons" notes={exported.error.diagnostics} {placeOf} />
        {:else}
          <p>{exported.error.message}</p>
        {/if}
      </div>
    {:else if exported.value}
      <!-- The library comes first in a translation, but the model is what one wants to see. -->
      <TextPreview text={exported.value.text} label={title} from={exported.value.text.indexOf('\nmod MODEL is') + 1} />
    {/if}
  </div>
  {#snippet footer()}
    <p class="status muted" role="status">
      {#if exported.loading}
        <Spinner label="Exporting" />
      {:else if exported.value?.note}
        <Badge tone="warning" />{exported.value.note}
      {:else if text !== undefined}
        {copied === text ? 'Copied.' : hint}
      {/if}
    </p>
    <Button icon={Copy} disabled={text === undefined} onclick={copy}>Copy</Button>
    <Button type="submit" variant="primary" disabled={text === undefined}>Save…</Button>
  {/snippet}
</Dialog>

<style>
  .preview {
    height: min(64vh, 720px);
    min-height: 120px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg-input);
  }
  .preview:focus-within {
    border-color: var(--accent);
  }
  .faults {
    display: grid;
    gap: var(--space-3);
    padding: var(--space-4);
  }
  h3,
  .status {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  h3 {
    font-size: var(--text-md);
    font-weight: 600;
  }
  .status {
    flex: 1;
  }
</style>
