<script lang="ts" generics="Value">
  import type { ChoiceProps } from './choice.ts';
  import { moveFocus } from './roving.ts';

  let { value = $bindable(), options, label, onchange }: ChoiceProps<Value> = $props();
</script>

<div role="radiogroup" aria-label={label} tabindex="-1" onkeydown={(event) => moveFocus(event, 'button', 'x')?.click()}>
  {#each options as option (option.value)}
    {@const selected = option.value === value}
    <button
      type="button"
      role="radio"
      aria-checked={selected}
      tabindex={selected ? 0 : -1}
      onclick={() => {
        value = option.value;
        onchange?.(option.value);
      }}
    >
      {#if option.icon}<option.icon size={14} />{/if}
      {option.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--bg-hover);
  }
  button {
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 0 10px;
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-checked='true'] {
    background: var(--bg-chosen);
    box-shadow:
      var(--shadow-sm),
      0 0 0 1px var(--border);
    color: var(--text);
  }
</style>
