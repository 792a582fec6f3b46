<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { AssociationOutline, Outline } from '../../../engine/tools/edit/outline.ts';
  import { attributeSignature } from '../../../engine/tools/edit/signature-text.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { confirmDelete } from '../editing/editing.ts';
  import Choice from './Choice.svelte';
  import EditField from './EditField.svelte';
  import NameField from './NameField.svelte';
  import Toggle from './Toggle.svelte';

  let { outline, association, index }: { outline: Outline; association: AssociationOutline; index: number } = $props();

  const end = $derived(association.ends[index]);
  const target = $derived({ kind: 'end', owner: association.name, index } as const);
  const title = $derived(association.kind === 'association' ? `End ${index + 1}` : index === 0 ? 'Whole' : 'Part');
</script>

<Section {title} padded>
  {#snippet actions()}
    {#if association.ends.length > 2}
      <IconButton small icon={Trash} label="Delete end {index + 1}" onclick={() => confirmDelete([target])} />
    {/if}
  {/snippet}
  <div>
    <Choice
      label="Class"
      value={end.class}
      options={outline.classes.map(({ name }) => ({ value: name, label: name }))}
      action={(name) => ({ kind: 'setEnd', target, class: name })}
    />
    <NameField label="Role" {target} name={end.name} />
    <EditField
      {target}
      label="Multiplicity"
      value={end.multiplicity}
      choices={['1', '0..1', '*', '1..*']}
      action={(multiplicity) => ({ kind: 'setEnd', target, multiplicity })}
    />
    <span>
      <Toggle label="Ordered" value={end.isOrdered} action={(isOrdered) => ({ kind: 'setEnd', target, isOrdered })} />
      <Toggle label="Union" value={end.isUnion} action={(isUnion) => ({ kind: 'setEnd', target, isUnion })} />
    </span>
    <EditField
      {target}
      label="Subsets"
      value={end.subsets.join(', ')}
      placeholder="None, or roles"
      action={(subsets) => ({ kind: 'setEnd', target, subsets })}
    />
    <EditField
      {target}
      label="Redefines"
      value={end.redefines.join(', ')}
      placeholder="None, or roles"
      action={(redefines) => ({ kind: 'setEnd', target, redefines })}
    />
  </div>
  {#if association.ends.length === 2}
    <EditField
      {target}
      label="Qualifiers"
      value={end.qualifiers.map(attributeSignature).join(', ')}
      placeholder="None, or name : Type"
      action={(qualifiers) => ({ kind: 'setEnd', target, qualifiers })}
    />
  {/if}
</Section>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
  }

  span {
    display: flex;
    flex-direction: column;
    justify-content: end;
    gap: var(--space-1);
  }
</style>
