<!-- @component Values to try and constraints to switch off, for a kind that has only some of the options on steps. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { StepOptions } from '../../../engine/execution/steps/step-options.ts';
  import { described } from '../../state/outline.svelte.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import DomainList from './DomainList.svelte';
  import { constraintNames } from './model-choices.ts';
  import NameList from './NameList.svelte';

  let { options, change, context, children }: FormProps<StepOptions> & { children?: Snippet } = $props();

  const { operations, domains, within, step, ignore } = $derived(options);
  const count = $derived([operations, domains, within, step, ignore].flat().filter(Boolean).length || undefined);
</script>

<Section title="Steps" {count} open={untrack(() => count !== undefined)} padded>
  {@render children?.()}
  <DomainList {domains} {context} undoesDocument onchange={(domains) => change({ domains })} />
  <NameList
    label="Switched off"
    noun="constraint to switch off"
    hint="Only those that are switched off in Model."
    names={constraintNames(described.outline)}
    entries={ignore}
    onchange={(ignore) => change({ ignore })}
  />
</Section>
