<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import TextInput from '../../ui/TextInput.svelte';
  import type { ExportChoices } from './choices.svelte.ts';

  let { choices = $bindable() }: { choices: ExportChoices } = $props();

  const diagrams = [
    { value: 'class', label: 'Classes' },
    { value: 'object', label: 'Objects' },
    { value: 'sequence', label: 'Sequence' },
  ] as const;

  const numbered = (labels: readonly string[]) => labels.map((label, value) => ({ label, value }));
</script>

{#if choices.format === 'maude' || choices.format === 'dot'}
  <div class="options">
    <div class="choice">
      <Field label="Question">
        <Select
          value={choices.question}
          onchange={(index) => choices.chooseQuestion(index)}
          options={numbered(choices.questions.map(({ name }) => name))}
        />
      </Field>
    </div>
    {#if choices.format === 'maude'}
      <div class="formula">
        <Field label="Temporal formula to check in place of the search">
          <TextInput mono bind:value={choices.formula} placeholder={'always eventually {OCL}'} />
        </Field>
      </div>
      <div class="switch">
        <Checkbox label="Weak fairness" bind:checked={choices.isFair} disabled={choices.formula.trim() === ''} />
      </div>
    {/if}
  </div>
{:else if choices.format !== 'xmi'}
  <div class="options">
    <Segmented label="Diagram" bind:value={choices.diagram} options={diagrams} />
    <div class="choice">
      {#if choices.diagram === 'object'}
        <Select label="State" bind:value={choices.state} options={numbered(choices.states.map(({ label }) => label))} />
      {:else if choices.diagram === 'sequence' && choices.traces.length > 0}
        <Select label="Trace" bind:value={choices.trace} options={numbered(choices.traces.map(({ label }) => label))} />
      {/if}
    </div>
  </div>
{/if}

<style>
  .options {
    display: flex;
    flex: none;
    align-items: end;
    gap: var(--space-3);
    min-height: var(--control-height);
  }
  .choice {
    width: 300px;
  }
  .formula {
    flex: 1;
  }
  .switch {
    display: flex;
    align-items: center;
    height: var(--control-height);
  }
</style>
