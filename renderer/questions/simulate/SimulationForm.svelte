<script lang="ts">
  import type { SimulationQuestion } from '../../../engine/checkers/simulation/question.ts';
  import { simulationOptions } from '../../../engine/questions/simulate/options.ts';
  import type { FormProps } from '../answer/view.ts';
  import CommonFields from '../form/CommonFields.svelte';
  import MainFields from '../form/MainFields.svelte';
  import OptionFields from '../form/OptionFields.svelte';
  import TargetFields from '../search/TargetFields.svelte';

  let { options, change, context }: FormProps<SimulationQuestion> = $props();
</script>

<MainFields>
  <TargetFields {options} {change} {context} />
  <div><OptionFields table={simulationOptions} section="main" {options} {change} /></div>
</MainFields>
<CommonFields table={simulationOptions} {options} {change} {context} />

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1.1fr 0.8fr;
    gap: var(--space-2);
  }
</style>
