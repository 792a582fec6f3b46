<!-- @component The preconditions or the postconditions of an operation. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { readSwitch, switchedOff } from '../../../engine/language/model/switched-off.ts';
  import type { EditAction } from '../../../engine/tools/edit/action.ts';
  import type { RefOf } from '../../../engine/tools/edit/element.ts';
  import type { ConstraintOutline } from '../../../engine/tools/edit/outline.ts';
  import { draftAt } from '../../state/drafts.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { editOrTell } from '../editing/editing.ts';
  import CodeField from './CodeField.svelte';
  import ConstraintCard from './ConstraintCard.svelte';

  interface Props {
    operation: RefOf<'operation'>;
    when: 'pre' | 'post';
    conditions: readonly ConstraintOutline[];
  }

  let { operation, when, conditions }: Props = $props();

  let open = $state(true);
  let wantsNew = $state(false);
  const isPost = $derived(when === 'post');
  const noun = $derived(isPost ? 'Postcondition' : 'Precondition');
  const newField = $derived(`new ${noun.toLowerCase()}`);
  const isAdding = $derived(wantsNew || draftAt(operation, newField) !== undefined);
  const context = $derived({
    self: operation.owner,
    operation: operation.name,
    part: when,
    expected: 'Boolean' as const,
  });

  const setting = (target: RefOf<'pre' | 'post'>, code: string, isOn: boolean): EditAction => ({
    kind: 'setExpression',
    target,
    expression: isOn ? code : switchedOff(code),
  });
</script>

<Section title="{noun}s" count={conditions.length} padded bind:open>
  {#snippet actions()}
    <IconButton small icon={Plus} label="Add a {noun.toLowerCase()}" onclick={() => (open = wantsNew = true)} />
  {/snippet}
  {#each conditions as condition, index (index)}
    {@const target = { kind: when, owner: operation.owner, operation: operation.name, name: condition.name }}
    {@const { expression: code, isOn } = readSwitch(condition.expression.text)}
    {@const expression = code + condition.comment}
    <ConstraintCard {target} {isOn} onswitch={(wanted) => editOrTell(setting(target, expression, wanted))}>
      <CodeField
        {target}
        field="text"
        text={expression}
        label="{noun} {condition.name}"
        {context}
        action={(typed) => setting(target, typed, isOn)}
      />
    </ConstraintCard>
  {:else}
    {#if !isAdding}
      <p class="muted">Press + to state {isPost ? 'what a call must achieve' : 'when it may be called'}.</p>
    {/if}
  {/each}
  {#if isAdding}
    <CodeField
      target={operation}
      field={newField}
      text=""
      label="New {noun.toLowerCase()}"
      placeholder={isPost ? 'OCL, with @pre for old values' : 'OCL about self and the parameters'}
      autofocus={wantsNew}
      {context}
      action={(expression) => ({ kind: 'addCondition', target: operation, when, expression })}
      ondone={() => (wantsNew = false)}
    />
  {/if}
</Section>

<style>
  p {
    font-size: var(--text-sm);
  }
</style>
