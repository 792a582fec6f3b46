<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import Plus from '@lucide/svelte/icons/plus';
  import type { AssociationOutline, Outline } from '../../../engine/tools/edit/outline.ts';
  import Button from '../../ui/Button.svelte';
  import { showMenu } from '../../ui/menu.ts';
  import { editOrTell } from '../editing/editing.ts';
  import Choice from './Choice.svelte';
  import EndProperties from './EndProperties.svelte';
  import Fields from './Fields.svelte';
  import NameField from './NameField.svelte';
  import Toggle from './Toggle.svelte';

  let { outline, shown }: { outline: Outline; shown: AssociationOutline } = $props();

  const KINDS = [
    { value: 'association', label: 'Association' },
    { value: 'aggregation', label: 'Aggregation' },
    { value: 'composition', label: 'Composition' },
  ] as const;

  const name = $derived(shown.name);

  function addEnd(event: MouseEvent): void {
    const items = outline.classes.map((each) => ({
      label: each.name,
      run: () => editOrTell({ kind: 'addEnd', owner: name, end: { class: each.name } }),
    }));
    void showMenu(event, items, 'Classes');
  }
</script>

<Fields>
  <NameField target={{ kind: 'association', name }} {name} />
  {#if shown.ends.length === 2}
    <Choice
      label="Kind"
      value={shown.kind}
      options={KINDS}
      action={(to) => ({ kind: 'setAssociationKind', name, to })}
    />
  {/if}
  <div>
    <Toggle
      label="Association class"
      value={shown.isAssociationClass}
      action={(isClass) => ({ kind: 'setAssociationClass', name, isClass })}
    />
    {#if shown.kind === 'association'}
      <Button small variant="ghost" icon={Plus} aria-haspopup="menu" onclick={addEnd}>End</Button>
    {:else}
      <Button
        small
        variant="ghost"
        icon={ArrowLeftRight}
        onclick={() => editOrTell({ kind: 'reverseAssociation', name })}
      >
        Reverse
      </Button>
    {/if}
  </div>
</Fields>
{#each shown.ends.keys() as index (index)}
  <EndProperties {outline} association={shown} {index} />
{/each}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
