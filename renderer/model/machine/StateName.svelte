<!-- @component A field over a state, for its name. It is made anew for each state. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { centreOf } from '../../diagrams/canvas/geometry.ts';
  import { writeBeforeSaving } from '../../state/drafts.svelte.ts';
  import TextInput from '../../ui/TextInput.svelte';
  import { toast } from '../../ui/notices.svelte.ts';
  import { editOrExplain } from '../editing/editing.ts';
  import type { MachineEditor } from './editor.svelte.ts';

  let props: { editor: MachineEditor; name: string } = $props();

  const { editor, name } = untrack(() => ({ ...props }));
  const target = editor.stateRef(name);

  let input = $state<HTMLInputElement>();
  let value = $state(name);
  let error = $state<string>();
  let isDone = false;

  const box = $derived(editor.picture.drawing.boxes.get(name));
  const centre = $derived(box && centreOf(editor.viewport.toPixels(box)));

  function close(): void {
    isDone = true;
    if (document.activeElement === input) editor.surface?.focus();
    if (editor.naming === name) editor.naming = undefined;
  }

  async function submit(): Promise<void> {
    if (isDone) return;
    isDone = true;
    const refusal = [name, ''].includes(value.trim())
      ? undefined
      : await editOrExplain({ kind: 'rename', target, name: value });
    if (refusal && document.activeElement === input) return void ([error, isDone] = [refusal, false]);
    if (refusal) toast(refusal);
    close();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) void submit();
    if (event.key === 'Escape') close();
  }

  writeBeforeSaving({ isChanged: () => ![name, ''].includes(value.trim()), write: submit });

  onMount(() => {
    input?.focus({ preventScroll: true });
    input?.select();
  });
</script>

<div style:left="{centre?.x}px" style:top="{centre?.y}px">
  <TextInput
    bind:element={input}
    bind:value
    label="Edit state name"
    invalid={error !== undefined}
    {onkeydown}
    oninput={() => (error = undefined)}
    onblur={() => document.hasFocus() && submit()}
  />
  {#if error}<p role="alert">{error}</p>{/if}
</div>

<style>
  div {
    position: absolute;
    z-index: 2;
    width: 160px;
    translate: -50% calc(var(--control-height) / -2);
  }

  div :global(input) {
    font-weight: 600;
    text-align: center;
  }

  p {
    margin-top: var(--space-1);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--fails-soft);
    color: var(--fails);
    font-size: var(--text-sm);
  }
</style>
