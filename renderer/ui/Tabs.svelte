<!-- @component The strip of tabs alone, as high as a panel's header. The caller shows the chosen content. -->
<script lang="ts" generics="Value">
  import type { ChoiceProps } from './choice.ts';
  import { moveFocus } from './roving.ts';

  let { value = $bindable(), options, label, onchange }: ChoiceProps<Value> = $props();
</script>

<div role="tablist" aria-label={label} tabindex="-1" onkeydown={(event) => moveFocus(event, 'button', 'x')?.click()}>
  {#each options as option (option.value)}
    {@const selected = option.value === value}
    <button
      type="button"
      role="tab"
      aria-selected={selected}
      tabindex={selected ? 0 : -1}
      onclick={() => {
        value = option.value;
        onchange?.(option.value);
      }}
    >
      {#if option.icon}<option.icon size={14} />{/if}
      {option.label}
      {#if option.count}<span class="numeric">{option.count.toLocaleString('en')}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: var(--space-4);
    height: var(--header-height);
  }
  button {
    display: flex;
    align-items: center;
    gap: 6px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 550;
    white-space: nowrap;
  }
  button:hover {
    color: var(--text);
  }
  button[aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent-text);
    color: var(--text);
  }
  span {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--bg-active);
    font-size: var(--text-xs);
  }
</style>
