<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { ClassOutline, Outline } from '../../../engine/tools/edit/outline.ts';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import Section from '../../ui/Section.svelte';
  import { confirmDelete, editOrTell } from '../editing/editing.ts';
  import { addMachine, machines, machineTitle } from '../editing/shown-machine.svelte.ts';
  import Fields from './Fields.svelte';
  import MemberList from './MemberList.svelte';
  import NameField from './NameField.svelte';
  import Toggle from './Toggle.svelte';

  let { outline, shown }: { outline: Outline; shown: ClassOutline } = $props();

  const owner = $derived(shown.name);
  const candidates = $derived(
    outline.classes.filter(
      ({ name, nature, ancestors }) =>
        nature === shown.nature && !ancestors.includes(owner) && !shown.ancestors.includes(name),
    ),
  );

  function chooseParent(event: MouseEvent): void {
    const items = candidates.map(({ name: parent }) => ({
      label: parent,
      run: () => editOrTell({ kind: 'addGeneralisation', owner, parent }),
    }));
    void showMenu(event, items, 'Parents');
  }
</script>

<Fields>
  <NameField target={{ kind: 'class', name: owner }} name={owner} />
  <div class="line">
    <Toggle
      label="Abstract"
      value={shown.isAbstract}
      action={(isAbstract) => ({ kind: 'setAbstract', name: owner, isAbstract })}
    />
    {#if candidates.length > 0}
      <Button small variant="ghost" icon={Plus} aria-haspopup="menu" onclick={chooseParent}>Parent</Button>
    {/if}
  </div>
  {#each shown.parents as parent (parent)}
    <div class="line">
      <span class="truncate"><span class="muted">Inherits from</span> {parent}</span>
      <IconButton
        small
        icon={X}
        label="Stop inheriting from {parent}"
        onclick={() => confirmDelete([{ kind: 'generalisation', owner, parent }])}
      />
    </div>
  {/each}
</Fields>
<MemberList
  title="Attributes"
  kind="attribute"
  {owner}
  names={shown.attributes.map(({ name }) => name)}
  pattern="name : Type"
  add={(signature) => ({ kind: 'addAttribute', owner, signature })}
/>
<MemberList
  title="Operations"
  kind="operation"
  {owner}
  names={shown.operations.map(({ name }) => name)}
  pattern="name(parameter : Type)"
  add={(signature) => ({ kind: 'addOperation', owner, signature })}
/>
{#if shown.nature === 'class'}
  <Section title="State machines" count={shown.stateMachines.length}>
    {#snippet actions()}<IconButton
        small
        icon={Plus}
        label="Add state machine"
        onclick={() => addMachine(owner)}
      />{/snippet}
    {#each shown.stateMachines as { name } (name)}
      <button type="button" class="list-row" onclick={() => machines.show(machineTitle(owner, name))}>{name}</button>
    {/each}
  </Section>
{/if}

<style>
  .line {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
</style>
