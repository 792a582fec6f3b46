<!-- @component The rarer options of a question for the solver. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { defaultTimeout, type SolveOptions } from '../../../engine/checkers/solver/data/question.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from '../form/FieldGroup.svelte';
  import { constraintNames } from '../form/model-choices.ts';
  import NameList from '../form/NameList.svelte';
  import NumberInput from '../form/NumberInput.svelte';

  let { options, change, children }: Omit<FormProps<SolveOptions>, 'context'> & { children?: Snippet } = $props();

  const isUsed = untrack(() => (options.ignore ?? options.maxItems ?? options.timeout) !== undefined);
</script>

<Section title="Advanced" open={isUsed} padded>
  {@render children?.()}
  <NameList
    label="Switched off"
    noun="constraint to switch off"
    hint="All constraints count."
    names={constraintNames(described.outline)}
    entries={options.ignore}
    onchange={(ignore) => change({ ignore })}
  />
  <FieldGroup
    label="Most items"
    hint="In an attribute such as a Set of Integers. Without a bound, nothing is proved about one."
  >
    <NumberInput
      label="Most items"
      placeholder="No bound"
      least={0}
      value={options.maxItems}
      onchange={(maxItems) => change({ maxItems })}
    />
  </FieldGroup>
  <FieldGroup label="Seconds">
    <NumberInput
      label="Seconds"
      placeholder={String(defaultTimeout)}
      fractional
      least={0.001}
      value={options.timeout}
      onchange={(timeout) => change({ timeout })}
    />
  </FieldGroup>
</Section>
