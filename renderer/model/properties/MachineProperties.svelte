<!-- @component The properties of a state machine, or of one of its states or transitions. -->
<script lang="ts">
  import { machineOf, type MachinePartRef } from '../../../engine/tools/edit/element.ts';
  import type { ClassOutline, StateOutline } from '../../../engine/tools/edit/outline.ts';
  import Section from '../../ui/Section.svelte';
  import CodeField from '../constraints/CodeField.svelte';
  import { byName } from '../editing/elements.ts';
  import { eventsOf } from '../editing/shown-machine.svelte.ts';
  import Choice from './Choice.svelte';
  import Fields from './Fields.svelte';
  import NameField from './NameField.svelte';
  import Toggle from './Toggle.svelte';

  let { owner, target }: { owner: ClassOutline; target: MachinePartRef } = $props();

  const CONDITIONS = [
    { field: 'guard', title: 'Guard', part: 'pre', placeholder: 'What must hold before the call' },
    { field: 'post', title: 'Postcondition', part: 'post', placeholder: 'What must hold after it' },
  ] as const;

  const machine = $derived(byName(owner.stateMachines, machineOf(target).name));
  const state = $derived(target.kind === 'state' ? byName(machine?.states, target.name) : undefined);
  const transition = $derived(target.kind === 'transition' ? machine?.transitions.at(target.index) : undefined);

  const optionsOf = (names: readonly string[]) => names.map((value) => ({ value, label: value }));
  const statesBut = (...kinds: StateOutline['kind'][]) =>
    optionsOf((machine?.states ?? []).filter(({ kind }) => !kinds.includes(kind)).map(({ name }) => name));
</script>

{#if target.kind === 'machine'}
  <Fields>
    <NameField {target} name={target.name} />
    <p class="muted">
      Double-click in the diagram to add a state. For a transition, select a state and drag its arrow to another. An
      operation that no transition names can be called in every state.
    </p>
  </Fields>
{:else if target.kind === 'state' && state}
  <Fields>
    <NameField {target} name={state.name} />
    {#if state.kind !== 'initial'}
      <Toggle
        label="Final"
        value={state.kind === 'final'}
        action={(isFinal) => ({ kind: 'setState', target, isFinal })}
      />
    {/if}
  </Fields>
  {#if state.kind !== 'initial'}
    <Section title="Invariant" padded>
      <CodeField
        {target}
        field="invariant"
        text={state.invariant ?? ''}
        label="Invariant of {state.name}"
        placeholder="What holds in this state"
        context={{ self: owner.name, expected: 'Boolean' }}
        action={(invariant) => ({ kind: 'setState', target, invariant })}
      />
    </Section>
  {/if}
{:else if target.kind === 'transition' && transition}
  {@const { source, operation } = transition}
  <Fields>
    {#if operation}
      <Choice
        label="From"
        value={source}
        options={statesBut('initial', 'final')}
        action={(from) => ({ kind: 'setTransition', target, from })}
      />
    {/if}
    <Choice
      label={operation ? 'To' : 'New objects start in'}
      value={transition.target}
      options={statesBut('initial')}
      action={(to) => ({ kind: 'setTransition', target, to })}
    />
    {#if operation}
      <Choice
        label="Operation"
        value={operation}
        options={optionsOf([...new Set([...eventsOf(owner.name), operation])])}
        action={(name) => ({ kind: 'setTransition', target, operation: name })}
      />
    {/if}
  </Fields>
  {#each CONDITIONS.filter(({ field }) => operation ?? transition[field]) as { field, title, part, placeholder } (field)}
    <Section {title} padded>
      <CodeField
        {target}
        field={title.toLowerCase()}
        text={transition[field] ?? ''}
        label={title}
        {placeholder}
        context={{ self: owner.name, expected: 'Boolean', operation, part }}
        action={(code) => ({ kind: 'setTransition', target, [field]: code })}
      />
    </Section>
  {/each}
{/if}

<style>
  p {
    font-size: var(--text-sm);
  }
</style>
