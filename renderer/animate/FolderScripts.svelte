<!-- @component The scripts in the document's folder that are not snapshots yet. A click makes one a snapshot. -->
<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import { doc } from '../state/document.svelte.ts';
  import { filesHost } from '../state/model-keeper.svelte.ts';
  import { findNamed } from '../state/named.ts';
  import { folderOf, stemOf } from '../state/paths.ts';
  import { query } from '../state/query.svelte.ts';
  import { showError } from '../ui/notices.svelte.ts';
  import { moveFocus } from '../ui/roving.ts';
  import Section from '../ui/Section.svelte';
  import type { Session } from './session.svelte.ts';
  import { addScript } from './snapshot-actions.ts';

  let { session }: { session: Session } = $props();

  const listing = query(filesHost.list, () => doc.file && { folder: folderOf(doc.file.path) });
  const scripts = $derived(
    (listing.value?.entries ?? []).filter(
      ({ name, kind }) => kind === 'file' && /\.(soil|cmd)$/i.test(name) && !findNamed(doc.snapshots, stemOf(name)),
    ),
  );
  const isFirst = doc.snapshots.length === 0;

  const add = async (path: string) => addScript(session, await filesHost.read({ path }), true);
</script>

{#if scripts.length > 0}
  <Section title="Scripts in the folder" count={scripts.length} open={isFirst}>
    <div
      role="toolbar"
      aria-label="Scripts to load as snapshots"
      aria-orientation="vertical"
      tabindex="-1"
      onkeydown={(event) => moveFocus(event, '.list-row', 'y')}
    >
      {#each scripts as { name, path }, index (path)}
        <button
          type="button"
          class="list-row"
          title="Load {name} as a snapshot"
          tabindex={index === 0 ? 0 : -1}
          onclick={() => add(path).catch(showError)}
        >
          <FileInput size={14} class="muted" /><span class="truncate">{name}</span>
        </button>
      {/each}
    </div>
  </Section>
{/if}

<style>
  div {
    max-height: 24vh;
    overflow: auto;
  }
</style>
