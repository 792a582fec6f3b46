<!-- @component A modal dialog, open for as long as it is mounted. A submit button in `footer` calls `onsubmit`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import { modal } from './modal.ts';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    onsubmit?: () => void;
    footer?: Snippet;
    children: Snippet;
  }

  let { title, width = 440, onclose, onsubmit, footer, children }: Props = $props();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog aria-label={title} style:width="{width}px" {@attach modal(() => onclose())}>
  <form onsubmit={submit}>
    <h2>{title}</h2>
    <div class="body">{@render children()}</div>
    {#if footer}<footer>{@render footer()}</footer>{/if}
    <span class="close"><IconButton icon={X} label="Close" onclick={() => onclose()} /></span>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: var(--backdrop);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 96px);
  }
  h2 {
    flex: none;
    padding: var(--space-4) 48px var(--space-2) var(--space-4);
    font-size: var(--text-lg);
    overflow-wrap: anywhere;
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
  .body {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    min-height: 0;
    padding: var(--space-1) var(--space-4) var(--space-4);
    overflow: auto;
    overflow-wrap: anywhere;
  }
  footer {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--bg-panel);
  }
</style>
