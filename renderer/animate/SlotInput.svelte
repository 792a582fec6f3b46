<!-- @component A field over one row of an object. Enter sets the value, if it is of the attribute's type. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import { writeBeforeSaving } from '../state/drafts.svelte.ts';
  import TextInput from '../ui/TextInput.svelte';
  import { textOf } from './blanks.ts';
  import type { OpenSlot, StateEditor } from './state-editor.svelte.ts';

  let { editor, open, onclose }: { editor: StateEditor; open: OpenSlot; onclose: () => void } = $props();

  let text = $derived(textOf(open.object, open.blank));
  let error = $state<string>();

  const overRow: Attachment<HTMLElement> = (form) => {
    const [row, frame] = [open.row.getBoundingClientRect(), form.offsetParent?.getBoundingClientRect()];
    form.style.left = `${row.left - (frame?.left ?? 0)}px`;
    form.style.top = `${row.top - (frame?.top ?? 0) - 6}px`;
    form.style.width = `${Math.max(row.width, 220)}px`;
    form.querySelector('input')?.select();
  };

  const write = (): Promise<unknown> =>
    editor.setValue(open.object, open.blank, text).then(onclose, (thrown: Error) => (error = thrown.message));

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void write();
  }

  // The slot closes a moment before this field goes.
  writeBeforeSaving({
    isChanged: () => editor.openSlot !== undefined && text !== textOf(open.object, open.blank),
    write,
  });
</script>

<form onsubmit={submit} {@attach overRow}>
  <TextInput
    mono
    bind:value={text}
    label="{open.blank.name} : {open.blank.type}"
    placeholder="null"
    invalid={error !== undefined}
    onkeydown={(event) => event.key === 'Escape' && onclose()}
    onblur={() => queueMicrotask(() => (editor.openSlot = undefined))}
  />
  {#if error}<p class="error" role="alert">{error}</p>{:else}<p class="muted">
      {open.blank.name} : {open.blank.type}
    </p>{/if}
</form>

<style>
  form {
    position: absolute;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--bg-raised);
    box-shadow: var(--shadow);
  }
  p {
    padding: var(--space-1) var(--space-1) 0;
    font-size: var(--text-sm);
  }
  .error {
    color: var(--fails);
  }
</style>
