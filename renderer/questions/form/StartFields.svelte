<!-- @component Lets a question start from many states, which differ from its snapshot where it says. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { StartOptions } from '../../../engine/execution/steps/step-options.ts';
  import { startOptions } from '../../../engine/questions/common/shared-options.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import { variableNames } from './model-choices.ts';
  import NameList from './NameList.svelte';
  import OptionFields from './OptionFields.svelte';

  let { options, change, context }: FormProps<StartOptions> = $props();

  const count = $derived((options.vary?.length ?? 0) + Number(options.start !== undefined) || undefined);
</script>

<Section title="Many starts" {count} open={untrack(() => count !== undefined)} padded>
  <NameList
    label="Vary"
    noun="attribute or association to vary"
    hint="Nothing: runs begin in the snapshot. Add something, and they begin in each valid state that differs only there."
    names={variableNames(described.outline)}
    entries={options.vary}
    onchange={(vary) => change({ vary })}
  />
  <OptionFields table={startOptions} section="starts" {options} {change} {context} />
</Section>
