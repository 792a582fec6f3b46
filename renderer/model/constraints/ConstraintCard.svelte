<!-- @component One invariant, pre- or postcondition: its name, its switch and its code. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import type { RefOf } from '../../../engine/tools/edit/element.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { confirmDelete } from '../editing/editing.ts';
  import { FieldDraft } from './field-draft.svelte.ts';

  interface Props {
    target: RefOf<'invariant' | 'pre' | 'post'>;
    isOn: boolean;
    onswitch: (isOn: boolean) => void;
    status?: Snippet;
    children: Snippet;
  }

  let { target, isOn, onswitch, status, children }: Props = $props();

  const name = new FieldDraft(() => ({
    target,
    field: 'name',
    written: target.name,
    action: (text) => ({ kind: 'rename', target, name: text.trim() }),
  }));

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') void name.write();
    if (key === 'Escape') name.discard();
  }
</script>

<div class="card" role="group" aria-label={target.name}>
  <div class="head">
    <Checkbox label="{target.name} is switched on" hideLabel checked={isOn} onchange={onswitch} />
    <input
      class="truncate"
      class:off={!isOn}
      aria-label="Name of {target.name}"
      spellcheck="false"
      data-draft
      bind:value={name.text}
      {onkeydown}
      onblur={() => queueMicrotask(() => name.leave())}
    />
    {#if isOn}{@render status?.()}{:else}<span class="muted note">off</span>{/if}
    <IconButton small icon={Trash} label="Delete {target.name}" onclick={() => confirmDelete([target])} />
  </div>
  {#if name.refusal}<p class="note refusal" role="alert">{name.refusal}</p>{/if}
  {@render children()}
</div>

<style>
  .card {
    display: flex;
    flex-direction: column;
    gap: 2px;
  }
  .head {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  input {
    flex: 1;
    padding: 2px var(--space-1);
    border: 0;
    border-radius: var(--radius-sm);
    background: none;
    font-size: var(--text-sm);
    font-weight: 500;
  }
  input:hover {
    background: var(--bg-hover);
  }
  .off {
    color: var(--text-muted);
    text-decoration: line-through;
  }
  .refusal {
    color: var(--fails);
  }
  .note {
    font-size: var(--text-sm);
  }
</style>
