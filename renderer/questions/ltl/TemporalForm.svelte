<script lang="ts">
  import { type TemporalOptions, temporalOptions } from '../../../engine/questions/ltl/options.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import LimitFields from '../form/LimitFields.svelte';
  import { withCreations } from '../form/model-choices.ts';
  import OptionFields from '../form/OptionFields.svelte';
  import StepFields from '../form/StepFields.svelte';
  import PropertyFields from './PropertyFields.svelte';

  let { options, change, context }: FormProps<TemporalOptions> = $props();
</script>

<PropertyFields property={options} {change} context={withCreations(context, options)} outline={described.outline} />
<StepFields {options} {change} {context} />
<LimitFields table={temporalOptions} {options} {change} />

<Section title="Advanced" open={false} padded>
  <OptionFields table={temporalOptions} section="advanced" {options} {change} {context} />
</Section>
