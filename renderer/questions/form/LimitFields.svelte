<script lang="ts" generics="Options extends object">
  import { untrack } from 'svelte';
  import type { OptionTable } from '../../../engine/questions/common/options.ts';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import OptionFields from './OptionFields.svelte';
  import { filledIn } from './sections.ts';

  let { table, options, change }: Omit<FormProps<Options>, 'context'> & { table: OptionTable<Options> } = $props();

  const count = $derived(filledIn(table, 'limits', options) || undefined);
</script>

<Section title="Limits" {count} open={untrack(() => count !== undefined)} padded>
  <div><OptionFields {table} section="limits" {options} {change} /></div>
</Section>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3) var(--space-2);
  }
</style>
