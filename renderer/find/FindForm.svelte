<script lang="ts">
  import type { FindOptions } from '../../engine/solve/question.ts';
  import ScopeFields from '../solve/ScopeFields.svelte';
  import SolverSection from '../solve/SolverSection.svelte';
  import FieldGroup from '../verify/form/FieldGroup.svelte';
  import MainFields from '../verify/form/MainFields.svelte';
  import NumberInput from '../verify/form/NumberInput.svelte';
  import type { FormProps } from '../verify/kind.ts';
  import GoalField from './GoalField.svelte';

  let { options, change, context }: FormProps<FindOptions> = $props();
</script>

<MainFields>
  <GoalField {options} {change} {context} undoesDocument />
  <ScopeFields {options} {change} />
  <FieldGroup label="Snapshots to find">
    <NumberInput
      label="Snapshots to find"
      placeholder="1"
      value={options.solutions}
      onchange={(solutions) => change({ solutions })}
    />
  </FieldGroup>
</MainFields>

<SolverSection {options} {change} />
