<!-- @component A text of the model. Enter, or leaving the field, writes it; Escape takes the typing back. -->
<script lang="ts">
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import type { ElementRef } from '../../../engine/tools/edit/element.ts';
  import Field from '../../ui/Field.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import { FieldDraft } from '../constraints/field-draft.svelte.ts';

  interface Props {
    target: ElementRef;
    label: string;
    /** Which of the element's fields; the label unless given. */
    field?: string;
    value: string;
    action: (text: string) => EditAction;
    choices?: readonly string[];
    hint?: string;
    /** The label is then only its accessible name. */
    bare?: boolean;
    placeholder?: string;
  }

  let { target, label, field, value, action, choices, hint, bare = false, placeholder }: Props = $props();

  const listId = $props.id();
  const draft = new FieldDraft(() => ({ target, field: field ?? label.toLowerCase(), written: value, action }));
  const error = $derived(draft.refusal);

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') void draft.write();
    if (key === 'Escape') draft.discard();
  }

  /** A choice from the list is complete; typing may not be. */
  function oninput(event: Event & { currentTarget: HTMLInputElement }): void {
    draft.text = event.currentTarget.value;
    if (!(event instanceof InputEvent) || event.inputType === 'insertReplacementText') void draft.write();
  }
</script>

{#snippet input()}
  <TextInput
    value={draft.text}
    data-draft
    label={bare ? label : undefined}
    list={choices && listId}
    invalid={error !== undefined}
    {placeholder}
    {onkeydown}
    {oninput}
    onblur={() => queueMicrotask(() => draft.leave())}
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
