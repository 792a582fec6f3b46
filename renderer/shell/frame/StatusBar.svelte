<script lang="ts">
  import { version } from '../../../package.json';
  import { host } from '../../host/host.svelte.ts';
  import { checked } from '../../state/checked.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { stemOf } from '../../state/paths.ts';
  import { storage } from '../../state/storage.svelte.ts';
  import { saveFile } from '../../state/transfer.ts';
  import { reviewDrafts, saveState } from '../../state/unsaved-work.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Spinner from '../../ui/Spinner.svelte';

  const errors = $derived(checked.diagnostics.filter(({ severity }) => severity === 'error'));
  const warnings = $derived(checked.diagnostics.length - errors.length);
  const refused = $derived(doc.drafts.filter(({ refusal }) => refusal !== undefined).length);
  const counted = (count: number, noun: string) => (count ? [`${count} ${noun}${count > 1 ? 's' : ''}`] : []);

  function revealFirst(): void {
    const own = [...errors, ...checked.diagnostics].find(({ file }) => file === doc.model.path);
    workbench.reveal(own ?? { start: 0, end: 0 });
  }
</script>

<footer>
  {#if doc.id && checked.diagnostics.length}
    <button type="button" title="Show the first problem" onclick={revealFirst}>
      <Badge tone={errors.length ? 'fails' : 'warning'} label="Problems" />
      {[...counted(errors.length, 'error'), ...counted(warnings, 'warning')].join(', ')}
      {#if errors.length && checked.good}· the views show the last model without errors{/if}
    </button>
  {:else if doc.id && checked.good}
    <span><Badge tone="holds" label="Checked" />Model is valid</span>
  {/if}
  {#if host.status === 'lost'}
    <span role="status"><Spinner />Reconnecting to the engine. Your edits are kept in this window.</span>
    {#if doc.id}
      <button type="button" class="link" onclick={() => saveFile(`${stemOf(storage.name)}.use`, doc.text)}>
        Save a copy of the text
      </button>
    {/if}
  {/if}
  <span class="gap"></span>
  {#if doc.id}
    {#if refused > 0}
      <button type="button" title="Show the drafts" onclick={reviewDrafts}>
        <Badge tone="warning" label="Drafts" />{counted(refused, 'draft')} not in the model
      </button>
    {/if}
    <span title={doc.file?.path}>{saveState()}</span>
  {:else}
    <span>Clew {version}</span>
  {/if}
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-4);
    height: 25px;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--bg-frame);
    color: var(--text-muted);
    font-size: var(--text-sm);
    white-space: nowrap;
    user-select: none;
  }
  span,
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 100%;
  }
  button:hover {
    color: var(--text);
  }
  .link {
    color: var(--accent-text);
    text-decoration: underline;
  }
  .gap {
    flex: 1;
  }
</style>
