<script lang="ts">
  import { untrack } from 'svelte';
  import type { Limits } from '../../../engine/checkers/explicit/data/question.ts';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Section from '../../ui/Section.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from './FieldGroup.svelte';
  import NumberInput from './NumberInput.svelte';

  let { options, change }: Omit<FormProps<Limits & { strict?: boolean }>, 'context'> = $props();

  const fields = [
    { key: 'depth', label: 'Steps in a trace', placeholder: 'No limit', least: 0 },
    { key: 'maxStates', label: 'States', placeholder: 'No limit' },
    { key: 'timeout', label: 'Seconds', placeholder: 'No limit', fractional: true, least: 0.001 },
    { key: 'maxMemory', label: 'Memory in MB', placeholder: 'Automatic' },
  ] as const;

  const count = $derived(
    fields.filter(({ key }) => options[key] !== undefined).length + Number(options.strict === true) || undefined,
  );
</script>

<Section title="Limits" {count} open={untrack(() => count !== undefined)} padded>
  <div>
    {#each fields as { key, ...field } (key)}
      <FieldGroup label={field.label}>
        <NumberInput {...field} value={options[key]} onchange={(value) => change({ [key]: value })} />
      </FieldGroup>
    {/each}
  </div>
  <Checkbox
    label="Strict: inconclusive if a caveat could overturn it"
    checked={options.strict === true}
    onchange={(strict) => change({ strict: strict || undefined })}
  />
</Section>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3) var(--space-2);
  }
</style>
