<script lang="ts">
  import { untrack } from 'svelte';
  import type { ExampleSummary } from '../../../main/folder/examples.ts';
  import { host } from '../../host/host.svelte.ts';
  import { checked } from '../../state/checked.svelte.ts';
  import { offerCommands } from '../../state/commands.svelte.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { keepStored } from '../../state/storage.svelte.ts';
  import { showError, toast } from '../../ui/notices.svelte.ts';
  import StartPage from '../start/StartPage.svelte';
  import { contributedCommands, workspaces } from './contributions.ts';
  import { frameCommands } from './frame-commands.ts';
  import { handleShortcut } from './keyboard.ts';
  import { linkToShell, openDropped } from './shell-link.svelte.ts';
  import StatusBar from './StatusBar.svelte';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';
  import WorkspaceSlot from './WorkspaceSlot.svelte';

  let { examples }: { examples: readonly ExampleSummary[] } = $props();

  offerCommands(() => [...frameCommands(examples), ...contributedCommands]);
  keepStored();
  linkToShell();

  $effect(() => {
    void [doc.id, doc.model, host.restarts];
    untrack(() => void checked.settled());
  });

  $effect(() => {
    if (host.restarts > 0) untrack(() => toast('The engine has been restarted. Your edits are intact.'));
  });

  /** Takes a dropped file before any view does, as the editor would paste its text. */
  function takeDrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    openDropped(file).catch(showError);
  }
</script>

<svelte:window
  onkeydown={handleShortcut}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondropcapture={takeDrop}
/>

<TopBar />
<main>
  {#if doc.id}
    {#key doc.id}
      {#each workspaces as workspace (workspace.id)}<WorkspaceSlot {workspace} />{/each}
    {/key}
  {:else}
    <StartPage {examples} />
  {/if}
</main>
<StatusBar />
<Toasts />

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
