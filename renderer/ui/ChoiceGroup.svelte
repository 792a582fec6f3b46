<!-- @component What Tabs and Segmented share: one of a row of buttons is chosen, by click or by arrow key. -->
<script lang="ts" generics="Value">
  import type { ChoiceProps } from './choice.ts';
  import { moveFocus } from './roving.ts';

  let {
    value = $bindable(),
    options,
    label,
    onchange,
    kind,
  }: ChoiceProps<Value> & { kind: 'tab' | 'radio' } = $props();
</script>

<div
  role={kind === 'tab' ? 'tablist' : 'radiogroup'}
  class={kind}
  aria-label={label}
  onkeydown={(event) => moveFocus(event, 'button', 'x')?.click()}
>
  {#each options as option (option.value)}
    {@const chosen = option.value === value}
    <button
      type="button"
      role={kind}
      class:chosen
      aria-selected={kind === 'tab' ? chosen : undefined}
      aria-checked={kind === 'radio' ? chosen : undefined}
      tabindex={chosen ? 0 : -1}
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
  button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 550;
    white-space: nowrap;
  }
  button:hover,
  .chosen {
    color: var(--text);
  }
  span {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--bg-active);
    font-size: var(--text-xs);
  }

  .tab {
    display: flex;
    flex: none;
    gap: var(--space-4);
    height: var(--header-height);
  }
  .tab .chosen {
    box-shadow: inset 0 -2px var(--accent-text);
  }

  .radio {
    display: inline-flex;
    flex: none;
    height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--bg-hover);
  }
  .radio button {
    flex: auto;
    padding: 0 10px;
    border-radius: var(--radius-sm);
    font-weight: 500;
  }
  .radio .chosen {
    background: var(--bg-chosen);
    box-shadow:
      var(--shadow-sm),
      0 0 0 1px var(--border);
  }
</style>
