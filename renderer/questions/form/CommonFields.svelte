<!-- @component The folded sections of a question that takes steps: its starts, steps, limits and rare options. -->
<script lang="ts" generics="Options extends StartOptions & StepOptions">
  import type { StartOptions, StepOptions } from '../../../engine/execution/steps/step-options.ts';
  import type { OptionTable } from '../../../engine/questions/common/options.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import LimitFields from './LimitFields.svelte';
  import OptionFields from './OptionFields.svelte';
  import StartFields from './StartFields.svelte';
  import StepFields from './StepFields.svelte';

  let { table, options, change, context }: FormProps<Options> & { table: OptionTable<Options> } = $props();

  const changeShared = (changed: StartOptions & StepOptions) => change(changed as Partial<Options>);
</script>

<StartFields {options} change={changeShared} {context} />
<StepFields {options} change={changeShared} {context} />
<LimitFields {table} {options} {change} />

<Section title="Advanced" open={false} padded>
  <OptionFields {table} section="advanced" {options} {change} {context} />
</Section>
