<!-- @component The file dialog of the web shell. A browser's own would not tell the file's path. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import FileText from '@lucide/svelte/icons/file-text';
  import Folder from '@lucide/svelte/icons/folder';
  import House from '@lucide/svelte/icons/house';
  import { onMount } from 'svelte';
  import type { PathRequest } from '../../main/host/protocol/desktop.ts';
  import type { Listing } from '../../main/host/protocol/files.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { confirm } from '../ui/dialogs.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import TextInput from '../ui/TextInput.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import { filesHost } from './model-keeper.svelte.ts';
  import { fileName } from './paths.ts';

  let {
    mode,
    title,
    filters,
    folder,
    name = '',
    onclose,
  }: PathRequest & { onclose: (path?: string) => void } = $props();

  let listing = $state.raw<Listing>();
  let selected = $state(-1);
  let error = $state<string>();

  const extensions = $derived(filters.flatMap((filter) => filter.extensions).map((extension) => `.${extension}`));
  const fits = (file: string) => extensions.some((extension) => file.toLowerCase().endsWith(extension));
  const entries = $derived(listing?.entries.filter((entry) => entry.kind === 'folder' || fits(entry.name)) ?? []);
  const kinds = $derived(filters.map((filter) => `${filter.name} (.${filter.extensions.join(', .')})`).join(' or '));

  const locate = (typed: string) => filesHost.locate({ folder: listing?.folder ?? folder ?? '.', name: typed });

  async function attempt(action: () => Promise<void>): Promise<void> {
    error = undefined;
    await action().catch((fault: unknown) => (error = messageOf(fault)));
  }

  async function enter(wanted: string | undefined): Promise<void> {
    listing = await filesHost.list({ folder: wanted });
    selected = -1;
  }

  async function chooseTarget(typed: string): Promise<void> {
    const { path, kind } = await locate(fits(typed) ? typed : typed + extensions[0]);
    const question = { title: `Replace ${fileName(path)}?`, message: 'A file of that name exists already.' };
    if (kind === 'missing' || (await confirm({ ...question, action: 'Replace', danger: true }))) onclose(path);
  }

  async function accept(typed: string): Promise<void> {
    const { path, kind } = await locate(typed);
    if (kind === 'folder') {
      await enter(path);
      if (typed === name.trim()) name = '';
    } else if (mode === 'save') await chooseTarget(typed);
    else if (kind === 'file') onclose(path);
    else error = 'There is no such file.';
  }

  const go = (typed: string) => attempt(() => accept(typed));

  onMount(() => void attempt(() => enter(folder).catch(() => enter(undefined))));
</script>

<Dialog {title} width={620} {onclose} onsubmit={() => go(name.trim() || entries[selected].path)}>
  <div class="place">
    <IconButton icon={ArrowUp} label="Parent folder" disabled={!listing?.parent} onclick={() => go('..')} />
    <IconButton icon={House} label="Home folder" onclick={() => go('~')} />
    <span class="truncate" title={listing?.folder}>{listing?.folder}</span>
  </div>
  <div class="entries">
    {#if entries.length}
      <VirtualList
        label="Files"
        items={entries}
        bind:selected
        onselect={(entry) => {
          if (entry.kind === 'file') name = entry.name;
          else if (mode === 'open') name = '';
        }}
        onactivate={(entry) => go(entry.path)}
      >
        {#snippet row(entry)}
          {@const Glyph = entry.kind === 'folder' ? Folder : FileText}
          <Glyph size={15} color="var(--{entry.kind === 'folder' ? 'text-muted' : 'accent-text'})" />
          <span class="truncate">{entry.name}</span>
        {/snippet}
      </VirtualList>
    {:else if listing}
      <EmptyState title="No models or projects here" hint="Go to another folder, or type a name or a path below." />
    {/if}
  </div>
  <Field label="File name" hint={kinds} {error}>
    <TextInput bind:value={name} invalid={Boolean(error)} oninput={() => (error = undefined)} />
  </Field>
  {#snippet footer()}
    <Button variant="ghost" onclick={() => onclose()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!name.trim() && selected < 0}>
      {mode === 'open' ? 'Open' : 'Save'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .place {
    display: flex;
    align-items: center;
    margin-bottom: calc(-1 * var(--space-1));
  }
  .place span {
    margin-left: var(--space-2);
    font-weight: 500;
  }
  .entries {
    display: flex;
    flex-direction: column;
    height: 288px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
