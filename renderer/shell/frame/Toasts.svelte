<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { type Notice, notices, showError } from '../../ui/notices.svelte.ts';

  async function act(notice: Notice): Promise<void> {
    notices.dismiss(notice);
    await notice.action?.run();
  }
</script>

<section aria-label="Notifications" aria-live="polite">
  {#each notices.all as notice (notice)}
    <div role={notice.tone === 'fails' ? 'alert' : undefined}>
      {#if notice.tone === 'holds'}<Badge tone="holds" label="Done" />{/if}
      {#if notice.tone === 'fails'}<Badge tone="fails" label="Error" />{/if}
      <p>{notice.message}</p>
      {#if notice.action}
        <Button variant="primary" onclick={() => act(notice).catch(showError)}>{notice.action.label}</Button>
      {/if}
      <IconButton icon={X} label="Dismiss" small onclick={() => notices.dismiss(notice)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    right: var(--space-4);
    bottom: 40px;
    z-index: 100;
    display: flex;
    flex-direction: column;
    align-items: flex-end;
    gap: var(--space-2);
    pointer-events: none;
  }
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    max-width: 480px;
    padding: 10px var(--space-2) 10px 14px;
    border: 1px solid var(--border-strong);
    border-radius: var(--space-2);
    background: var(--bg-raised);
    box-shadow: var(--shadow);
    pointer-events: auto;
    animation: rise 0.15s ease-out;
  }
  p {
    max-height: 30vh;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  @keyframes rise {
    from {
      translate: 0 6px;
    }
  }
</style>
