<script lang="ts">
  import type { TemporalOptions } from '../../engine/questions/temporal-options.ts';
  import { described } from '../model/outline.svelte.ts';
  import LimitFields from '../verify/form/LimitFields.svelte';
  import { withCreations } from '../verify/form/model-choices.ts';
  import StepFields from '../verify/form/StepFields.svelte';
  import type { FormProps } from '../verify/kind.ts';
  import PropertyFields from './PropertyFields.svelte';

  let { options, change, context }: FormProps<TemporalOptions> = $props();
</script>

<PropertyFields property={options} {change} context={withCreations(context, options)} outline={described.outline} />
<StepFields {options} {change} {context} />
<LimitFields {options} {change} />
