<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';

  interface Props {
    value: Value;
    options: readonly { value: Value; label: string; disabled?: boolean }[];
    /** Its accessible name, where it is not inside a Field. */
    label?: string;
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, disabled, onchange }: Props = $props();

  function choose(index: number): void {
    const chosen = options[index].value;
    value = chosen;
    onchange?.(chosen);
  }
</script>

<span>
  <select
    class="control"
    aria-label={label}
    {disabled}
    {value}
    onchange={(event) => choose(event.currentTarget.selectedIndex)}
  >
    {#each options as option, index (index)}
      <option value={option.value} disabled={option.disabled}>{option.label}</option>
    {/each}
  </select>
  <ChevronDown size={14} />
</span>

<style>
  span {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }
  select {
    padding-right: 26px;
    appearance: none;
    text-overflow: ellipsis;
  }
  span :global(svg) {
    position: absolute;
    right: var(--space-2);
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
