<!-- @component One invariant, pre- or postcondition: its name, its switch and its code. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import type { RefOf } from '../../engine/edit/element.ts';
  import { edit } from '../model/editing.ts';
  import { toast } from '../state/notices.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    target: RefOf<'invariant' | 'pre' | 'post'>;
    isOn: boolean;
    onswitch: (isOn: boolean) => void;
    status?: Snippet;
    children: Snippet;
  }

  let { target, isOn, onswitch, status, children }: Props = $props();

  async function rename(input: HTMLInputElement): Promise<void> {
    const outcome = await edit({ kind: 'rename', target, name: input.value.trim() });
    if (outcome.ok) return;
    input.value = target.name;
    toast(outcome.message, { tone: 'fails' });
  }

  async function remove(): Promise<void> {
    const outcome = await edit({ kind: 'delete', targets: [target] });
    if (!outcome.ok) toast(outcome.message, { tone: 'fails' });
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
      value={target.name}
      onchange={(event) => rename(event.currentTarget)}
    />
    {#if isOn}{@render status?.()}{:else}<span class="muted note">off</span>{/if}
    <IconButton small icon={Trash} label="Delete {target.name}" onclick={remove} />
  </div>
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
  .note {
    font-size: var(--text-sm);
  }
</style>
