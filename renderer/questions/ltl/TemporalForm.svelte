<script lang="ts">
  import { type TemporalOptions, temporalOptions } from '../../../engine/questions/ltl/options.ts';
  import { described } from '../../state/outline.svelte.ts';
  import type { FormProps } from '../answer/view.ts';
  import CommonFields from '../form/CommonFields.svelte';
  import { withCreations } from '../form/model-choices.ts';
  import PropertyFields from './PropertyFields.svelte';

  let { options, change, context }: FormProps<TemporalOptions> = $props();
</script>

<PropertyFields property={options} {change} context={withCreations(context, options)} outline={described.outline} />
<CommonFields table={temporalOptions} {options} {change} {context} />
