<script lang="ts">
  import { isMachinePart, type ElementRef } from '../../../engine/tools/edit/element.ts';
  import type { Outline } from '../../../engine/tools/edit/outline.ts';
  import { operationSignature } from '../../../engine/tools/edit/signature-text.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import ConstraintPanel from '../constraints/ConstraintPanel.svelte';
  import { byName, holderOf } from '../editing/elements.ts';
  import AssociationProperties from './AssociationProperties.svelte';
  import AttributeProperties from './AttributeProperties.svelte';
  import ClassProperties from './ClassProperties.svelte';
  import EditField from './EditField.svelte';
  import Fields from './Fields.svelte';
  import MachineProperties from './MachineProperties.svelte';
  import MemberList from './MemberList.svelte';
  import NameField from './NameField.svelte';

  let { outline, ref }: { outline: Outline; ref: ElementRef } = $props();

  /** More are listed only on request, as they would slow down each keystroke in the text. */
  const FEW_INVARIANTS = 40;
  let wantsAll = $state(false);
  const invariantCount = $derived(outline.classes.reduce((sum, { invariants }) => sum + invariants.length, 0));

  const holder = $derived(holderOf(ref));
  const name = $derived('name' in holder ? holder.name : '');
  const owner = $derived(holder.kind === 'class' ? byName(outline.classes, name) : undefined);
  const enumeration = $derived(byName(outline.enumerations, name));
  const association = $derived(byName(outline.associations, name));
  const attribute = $derived(ref.kind === 'attribute' && byName(owner?.attributes, ref.name));
  const operation = $derived(ref.kind === 'operation' && byName(owner?.operations, ref.name));
</script>

{#if ref.kind === 'attribute' && attribute}
  <AttributeProperties {outline} target={ref} shown={attribute} />
{:else if ref.kind === 'operation' && operation}
  <Fields>
    <EditField
      target={ref}
      label="Signature"
      value={operationSignature(operation)}
      action={(signature) => ({ kind: 'setSignature', target: ref, signature })}
    />
  </Fields>
  <ConstraintPanel className={name} operation={operation.name} />
{:else if ref.kind === 'literal'}
  <Fields><NameField target={ref} name={ref.name} /></Fields>
{:else if ref.kind === 'generalisation'}
  <Fields>
    <p>
      {ref.owner} <span class="muted">inherits the attributes, operations, associations and invariants of</span>
      {ref.parent}
    </p>
  </Fields>
{:else if owner && isMachinePart(ref)}
  <MachineProperties {owner} target={ref} />
{:else if owner}
  {#if ref.kind === 'class'}<ClassProperties {outline} shown={owner} />{/if}
  <ConstraintPanel className={name} />
{:else if association}
  <AssociationProperties {outline} shown={association} />
  <ConstraintPanel association={name} />
{:else if enumeration}
  <Fields><NameField target={ref} {name} /></Fields>
  <MemberList
    title="Literals"
    kind="literal"
    owner={name}
    names={enumeration.literals}
    pattern="literal"
    add={(literal) => ({ kind: 'addLiteral', owner: name, name: literal })}
  />
{:else}
  <Fields><NameField target={{ kind: 'model' }} name={outline.name} /></Fields>
  {#if wantsAll || invariantCount <= FEW_INVARIANTS}
    <ConstraintPanel />
  {:else}
    <EmptyState title="{invariantCount} invariants" hint="Select a class to see its own.">
      <Button onclick={() => (wantsAll = true)}>Show all</Button>
    </EmptyState>
  {/if}
{/if}
