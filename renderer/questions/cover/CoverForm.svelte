<script lang="ts">
  import type { CoverQuestion } from '../../../engine/checkers/cover/data.ts';
  import { coverKind } from '../../../engine/questions/cover/kind.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import LimitFields from '../form/LimitFields.svelte';
  import { operationNames } from '../form/model-choices.ts';
  import NameList from '../form/NameList.svelte';
  import OptionFields from '../form/OptionFields.svelte';
  import ValueFields from '../form/ValueFields.svelte';

  let { options, change, context }: FormProps<CoverQuestion> = $props();

  const table = coverKind.options;
</script>

<ValueFields {options} {change} {context}>
  <NameList
    label="Operations"
    noun="operation"
    hint="All are tested."
    names={operationNames(described.outline)}
    entries={options.operations}
    onchange={(operations) => change({ operations })}
  />
  <OptionFields {table} section="restrictions" {options} {change} {context} />
</ValueFields>
<LimitFields {table} {options} {change} />
<Section title="Random tests" open={false} padded>
  <OptionFields {table} section="advanced" {options} {change} />
</Section>
