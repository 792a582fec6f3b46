<script lang="ts">
  import type { Snippet } from 'svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import FieldGroup from '../form/FieldGroup.svelte';
  import NumberInput from '../form/NumberInput.svelte';

  interface Props {
    label: string;
    placeholder: string;
    least?: number;
    value: number | 'all' | undefined;
    onchange: (value: number | 'all' | undefined) => void;
    children?: Snippet;
  }

  let { label, placeholder, least, value, onchange, children }: Props = $props();
</script>

<FieldGroup {label}>
  <div role="group" aria-label={label}>
    <NumberInput
      {label}
      {least}
      placeholder={value === 'all' ? 'All' : placeholder}
      disabled={value === 'all'}
      value={value === 'all' ? undefined : value}
      {onchange}
    />
    <Checkbox label="All" checked={value === 'all'} onchange={(all) => onchange(all ? 'all' : undefined)} />
  </div>
  {@render children?.()}
</FieldGroup>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: var(--space-3);
  }
</style>
