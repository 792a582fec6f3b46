<!-- @component Makes a workspace when it is first shown, and keeps a fault in it from taking the window down. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Workspace } from '../../state/contribution.ts';
  import { pauseQueriesUnless } from '../../state/query.svelte.ts';
  import { workbench } from '../../state/workbench.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { messageOf } from '../../ui/notices.svelte.ts';

  let { workspace }: { workspace: Workspace } = $props();

  const isInFront = $derived(workbench.workspace === workspace.id);
  let wasShown = $state(false);
  $effect.pre(() => {
    if (isInFront) wasShown = true;
  });
  pauseQueriesUnless(() => isInFront);
</script>

<div id="workspace-{workspace.id}" role="tabpanel" aria-label={workspace.title} hidden={!isInFront}>
  {#if wasShown}
    <svelte:boundary onerror={(error) => console.error(error)}>
      <workspace.component />
      {#snippet failed(error, reset)}
        <EmptyState icon={TriangleAlert} title="This view met a fault. Your edits are safe." hint={messageOf(error)}>
          <Button onclick={reset}>Show it again</Button>
        </EmptyState>
      {/snippet}
    </svelte:boundary>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
</style>
