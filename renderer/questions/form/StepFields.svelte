<!-- @component The options that say which steps there are, for any kind of question that takes steps. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { StepOptions } from '../../../engine/execution/steps/step-options.ts';
  import { stepOptions } from '../../../engine/questions/common/shared-options.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import { doc } from '../../state/document.svelte.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import DomainList from './DomainList.svelte';
  import EntryList from './EntryList.svelte';
  import {
    choicesAmong,
    constraintNames,
    creatableClasses,
    operationNames,
    sidesOf,
    withCreations,
  } from './model-choices.ts';
  import NameList from './NameList.svelte';
  import NumberInput from './NumberInput.svelte';
  import OptionFields from './OptionFields.svelte';
  import { filledIn } from './sections.ts';

  let { options, change, context: startContext }: FormProps<StepOptions> = $props();

  const { outline } = $derived(described);
  const context = $derived(withCreations(startContext, options));
  const classes = $derived(creatableClasses(outline));
  const uncreated = $derived(classes.find((name) => !context.mayCreate?.includes(name)));
  const countOf = (...parts: (string | readonly string[] | undefined)[]) =>
    parts.flat().filter(Boolean).length || undefined;
  const steps = $derived(countOf(options.messages, options.operations, options.creations, options.domains));
  const restrictions = $derived(
    filledIn(stepOptions, 'restrictions', options) + (countOf(options.ignore, doc.ignored) ?? 0) || undefined,
  );
  let messageList = $state<EntryList>();
</script>

<Section title="Steps" count={steps} open={untrack(() => steps !== undefined)} padded>
  <EntryList
    bind:this={messageList}
    label="Given calls"
    noun="call"
    hint="None: every possible call is tried. Given calls are each made at most once, in any order."
    entries={options.messages}
    fresh=""
    onchange={(messages) => change({ messages })}
  >
    {#snippet row(value, onChange, number)}
      <CodeInput
        label="Call {number}"
        language="statement"
        placeholder="object.operation(arguments)"
        undoesDocument
        {value}
        {context}
        {onChange}
        onSubmit={() => messageList?.add()}
      />
    {/snippet}
  </EntryList>

  {#if !options.messages?.length || options.operations?.length}
    <NameList
      label="Operations"
      noun="operation"
      hint="All are called."
      names={operationNames(outline)}
      entries={options.operations}
      onchange={(operations) => change({ operations })}
    />
  {/if}

  <EntryList
    label="New objects"
    noun="class to create"
    hint="None, but those that bodies create."
    entries={options.creations}
    fresh={uncreated && `${uncreated}=1`}
    onchange={(creations) => change({ creations })}
  >
    {#snippet row(entry, set, number)}
      {@const [name, count] = sidesOf(entry)}
      <Select
        label="Class to create {number}"
        value={name}
        options={choicesAmong(classes, name)}
        onchange={(chosen) => set(`${chosen}=${count}`)}
      />
      <div class="count">
        <span class="muted">up to</span>
        <NumberInput
          label="Most new objects of {name}"
          least={0}
          value={Number(count)}
          onchange={(most = 0) => set(`${name}=${most}`)}
        />
      </div>
    {/snippet}
  </EntryList>

  <DomainList domains={options.domains} {context} undoesDocument onchange={(domains) => change({ domains })} />
</Section>

<Section title="Restrictions" count={restrictions} open={untrack(() => restrictions !== undefined)} padded>
  <OptionFields table={stepOptions} section="restrictions" {options} {change} {context} />
  <NameList
    label="Switched off"
    noun="constraint to switch off"
    hint={doc.ignored.length > 0
      ? `Those switched off in Model: ${doc.ignored.join(', ')}.`
      : 'All invariants and multiplicities are checked.'}
    names={constraintNames(outline)}
    entries={options.ignore}
    onchange={(ignore) => change({ ignore })}
  />
</Section>

<style>
  .count {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: 92px;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
</style>
