<script lang="ts">
  import type { ProveOptions } from '../../../engine/checkers/solver/data/question.ts';
  import { proveKind } from '../../../engine/questions/prove/kind.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import { described } from '../../state/outline.svelte.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import MainFields from '../form/MainFields.svelte';
  import { operationNames } from '../form/model-choices.ts';
  import NameList from '../form/NameList.svelte';
  import ScopeFields from '../solver/ScopeFields.svelte';
  import SolverSection from '../solver/SolverSection.svelte';

  let { options, change }: FormProps<ProveOptions> = $props();

  const claims = [
    { value: 'inductive', label: 'The operations keep the invariants' },
    { value: 'property', label: 'The invariants imply a property' },
    { value: 'independent', label: 'No invariant follows from the others' },
  ] as const;

  const claim = $derived(
    options.property !== undefined ? 'property' : options.independent ? 'independent' : 'inductive',
  );
  /** A look at another claim does not lose the property. */
  let lastProperty = '';

  function choose(chosen: typeof claim): void {
    lastProperty = options.property ?? lastProperty;
    change({
      property: chosen === 'property' ? lastProperty : undefined,
      independent: chosen === 'independent' || undefined,
      operations: undefined,
      unbounded: (chosen !== 'independent' && options.unbounded) || undefined,
      strengthen: undefined,
    });
  }
</script>

<MainFields>
  <FieldGroup label="Prove">
    <Select label="Prove" options={claims} value={claim} onchange={choose} />
    {#if options.property !== undefined}
      <CodeInput
        label="Property"
        placeholder="The property, in OCL"
        undoesDocument
        value={options.property}
        context={{ expected: 'Boolean' }}
        onChange={(property) => change({ property })}
      />
    {/if}
  </FieldGroup>
  {#if claim !== 'independent'}
    <Checkbox
      label="For any number of objects"
      checked={options.unbounded === true}
      onchange={(isOn) => change({ unbounded: isOn || undefined })}
    />
  {/if}
  {#if claim === 'inductive'}
    <Checkbox
      label="Find lemmas that the proof needs"
      checked={options.strengthen === true}
      onchange={(isOn) => change({ strengthen: isOn || undefined })}
    />
  {/if}
  <ScopeFields label={options.unbounded ? 'Scope for counterexamples' : 'Scope'} {options} {change} />
</MainFields>

<SolverSection table={proveKind.options} {options} {change}>
  {#if claim === 'inductive'}
    <NameList
      label="Operations"
      noun="operation"
      hint="All that change a state."
      names={operationNames(described.outline)}
      entries={options.operations}
      onchange={(operations) => change({ operations })}
    />
  {/if}
</SolverSection>
