<!-- @component A plain field for each option that its table puts in a section of the form. -->
<script lang="ts" generics="Options extends object">
  import type { FormSection, OptionTable } from '../../../engine/questions/common/options.ts';
  import type { CodeContext } from '../../../main/host/protocol/assist.ts';
  import CodeInput from '../../editor/CodeInput.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';
  import type { FormProps } from '../answer/view.ts';
  import FieldGroup from './FieldGroup.svelte';
  import NumberInput from './NumberInput.svelte';
  import { rowsIn } from './sections.ts';

  interface Props extends Omit<FormProps<Options>, 'context'> {
    table: OptionTable<Options>;
    section: FormSection;
    context?: CodeContext;
  }

  let { table, section, options, change, context }: Props = $props();
</script>

{#each rowsIn(table, section) as row (row.key)}
  {@const { type, label } = row}
  {@const value = row.valueIn(options)}
  {@const placeholder = row.field?.placeholder}
  {@const set = (next: unknown) => change(row.set({}, next))}
  {#if type.kind === 'switch'}
    <div class="wide"><Checkbox {label} checked={value === true} onchange={(isOn) => set(isOn || undefined)} /></div>
  {:else}
    <FieldGroup {label} hint={row.field?.hint}>
      {#if type.kind === 'count' || type.kind === 'seconds'}
        <NumberInput
          {label}
          {placeholder}
          least={type.kind === 'count' ? type.least : 0.001}
          fractional={type.kind === 'seconds'}
          value={typeof value === 'number' ? value : undefined}
          onchange={set}
        />
      {:else if type.kind === 'choice'}
        <Select
          {label}
          options={type.choices.map((choice) => ({ value: choice, label: choice }))}
          value={String(value ?? type.choices[0])}
          onchange={set}
        />
      {:else if type.kind === 'text'}
        <CodeInput
          {label}
          {placeholder}
          undoesDocument
          value={String(value ?? '')}
          context={{
            ...context,
            expected: type.holds === 'condition' ? 'Boolean' : undefined,
            allowPre: type.allowsPre,
          }}
          onChange={(text) => set(text || undefined)}
        />
      {/if}
    </FieldGroup>
  {/if}
{/each}

<style>
  .wide {
    grid-column: 1 / -1;
  }
</style>
