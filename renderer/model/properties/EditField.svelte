<!-- @component A text of the model. Enter, or leaving the field, writes it; Escape takes the typing back. -->
<script lang="ts">
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import Field from '../../ui/Field.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import { editOrExplain } from '../editing/editing.ts';

  interface Props {
    label: string;
    value: string;
    action: (text: string) => EditAction;
    choices?: readonly string[];
    hint?: string;
    /** The label is then only its accessible name. */
    bare?: boolean;
    placeholder?: string;
  }

  let { label, value, action, choices, hint, bare = false, placeholder }: Props = $props();

  const listId = $props.id();
  let typed = $derived(value);
  let error = $state<string>();
  let sent: string | undefined;

  async function write(): Promise<void> {
    const text = typed;
    if (text === value || text === sent) return;
    sent = text;
    error = await editOrExplain(action(text));
    sent = undefined;
    if (!error && typed === text) typed = value;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') void write();
    if (event.key === 'Escape') [typed, error] = [value, undefined];
  }

  /** A choice from the list is complete; typing may not be. */
  function oninput(event: Event & { currentTarget: HTMLInputElement }): void {
    [typed, error] = [event.currentTarget.value, undefined];
    if (!(event instanceof InputEvent) || event.inputType === 'insertReplacementText') void write();
  }
</script>

{#snippet input()}
  <TextInput
    value={typed}
    label={bare ? label : undefined}
    list={choices && listId}
    invalid={error !== undefined}
    {placeholder}
    {onkeydown}
    {oninput}
    onblur={write}
  />
{/snippet}

<div>
  {#if bare}
    {@render input()}
    {#if error}<p role="alert">{error}</p>{/if}
  {:else}
    <Field {label} {hint} {error}>{@render input()}</Field>
  {/if}
  {#if choices}
    <datalist id={listId}>
      {#each choices as choice (choice)}<option value={choice}></option>{/each}
    </datalist>
  {/if}
</div>

<style>
  div {
    flex: 1;
    min-width: 0;
  }

  p {
    margin-top: var(--space-1);
    color: var(--fails);
    font-size: var(--text-sm);
  }
</style>
