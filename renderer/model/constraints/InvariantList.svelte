<!-- @component The invariants of a class, each with whether it holds in the current state. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { ConstraintStatus } from '../../../engine/tools/animate/findings.ts';
  import type { ClassOutline } from '../../../engine/tools/edit/outline.ts';
  import { doc } from '../../state/document.svelte.ts';
  import { draftAt } from '../../state/drafts.svelte.ts';
  import { explainInAnimate } from '../../state/requests.svelte.ts';

  import Badge from '../../ui/Badge.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Section from '../../ui/Section.svelte';
  import CodeField from './CodeField.svelte';
  import ConstraintCard from './ConstraintCard.svelte';
  import { switchConstraint } from './ignored.ts';

  interface Props {
    owner: ClassOutline;
    /** By `Class::name`. */
    statuses: ReadonlyMap<string, ConstraintStatus>;
    title?: string;
  }

  let { owner, statuses, title = 'Invariants' }: Props = $props();

  let open = $state(true);
  let wantsNew = $state(false);
  const self = $derived({ kind: 'class', name: owner.name } as const);
  const isAdding = $derived(wantsNew || draftAt(self, 'new invariant') !== undefined);
</script>

<Section {title} count={owner.invariants.length} padded bind:open>
  {#snippet actions()}
    <IconButton small icon={Plus} label="Add an invariant to {owner.name}" onclick={() => (open = wantsNew = true)} />
  {/snippet}
  {#each owner.invariants as { name, expression, comment }, index (index)}
    {@const target = { kind: 'invariant', owner: owner.name, name } as const}
    {@const fullName = `${owner.name}::${name}`}
    {@const found = statuses.get(fullName)}
    <ConstraintCard
      {target}
      isOn={!doc.ignored.includes(fullName)}
      onswitch={(isOn) => switchConstraint(fullName, isOn)}
    >
      {#snippet status()}
        {#if found?.status === 'fails'}
          <button type="button" title="Show the objects that break it" onclick={() => explainInAnimate(fullName)}>
            <Badge tone="fails">broken{found.objects.length > 0 ? ` by ${found.objects.length}` : ''}</Badge>
          </button>
        {:else if found?.status === 'holds'}
          <Badge tone="holds" label="It holds in the current snapshot">holds</Badge>
        {:else if found?.status === 'unknown'}
          <Badge tone="inconclusive" label="It cannot be evaluated in the current snapshot">unknown</Badge>
        {/if}
      {/snippet}
      <CodeField
        {target}
        field="text"
        text={expression.text + comment}
        label="Invariant {name}"
        context={{ self: owner.name, invariant: name, expected: 'Boolean' }}
        action={(code) => ({ kind: 'setExpression', target, expression: code })}
      />
    </ConstraintCard>
  {:else}
    {#if !isAdding}<p class="muted">Press + to state what is true of every {owner.name} at all times.</p>{/if}
  {/each}
  {#if isAdding}
    <CodeField
      target={self}
      field="new invariant"
      text=""
      label="New invariant"
      placeholder="OCL about self, then Enter"
      autofocus={wantsNew}
      context={{ self: owner.name, expected: 'Boolean' }}
      action={(expression) => ({ kind: 'addInvariant', owner: owner.name, expression })}
      ondone={() => (wantsNew = false)}
    />
  {/if}
</Section>

<style>
  p {
    font-size: var(--text-sm);
  }
</style>
