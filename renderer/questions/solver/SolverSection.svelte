<!-- @component The rarer options of a question for the solver. -->
<script lang="ts" generics="Options extends SolveOptions">
  import { type Snippet, untrack } from 'svelte';
  import type { SolveOptions } from '../../../engine/checkers/solver/data/question.ts';
  import type { OptionTable } from '../../../engine/questions/common/options.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import { constraintNames } from '../form/model-choices.ts';
  import NameList from '../form/NameList.svelte';
  import OptionFields from '../form/OptionFields.svelte';
  import { filledIn } from '../form/sections.ts';

  let {
    table,
    options,
    change,
    children,
  }: Omit<FormProps<Options>, 'context'> & { table: OptionTable<Options>; children?: Snippet } = $props();

  const isUsed = untrack(() => options.ignore !== undefined || filledIn(table, 'advanced', options) > 0);
</script>

<Section title="Advanced" open={isUsed} padded>
  {@render children?.()}
  <NameList
    label="Switched off"
    noun="constraint to switch off"
    hint="All constraints count."
    names={constraintNames(described.outline)}
    entries={options.ignore}
    onchange={(ignore) => change({ ignore } as Partial<Options>)}
  />
  <OptionFields {table} section="advanced" {options} {change} />
</Section>
