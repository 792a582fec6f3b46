<script lang="ts">
  import type { FindOptions } from '../../../engine/checkers/solver/data/question.ts';
  import { findKind } from '../../../engine/questions/find/kind.ts';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import MainFields from '../form/MainFields.svelte';
  import NumberInput from '../form/NumberInput.svelte';
  import ScopeFields from '../solver/ScopeFields.svelte';
  import SolverSection from '../solver/SolverSection.svelte';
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

<SolverSection table={findKind.options} {options} {change} />
