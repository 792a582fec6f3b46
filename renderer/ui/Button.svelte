<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'default' | 'primary' | 'ghost' | 'danger';
    small?: boolean;
    icon?: Icon;
  }

  let { variant = 'default', small = false, icon: Glyph, children, ...rest }: Props = $props();
</script>

<button type="button" {...rest} class={[variant, { small }, rest.class]}>
  {#if Glyph}<Glyph size={14} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  button:focus-visible {
    outline-offset: 1px;
  }
  button:disabled {
    opacity: 0.5;
  }
  .small {
    height: 24px;
    padding: 0 var(--space-2);
    font-size: var(--text-sm);
  }
  .default,
  .danger {
    border-color: var(--border-strong);
    background: var(--bg-raised);
    box-shadow: var(--shadow-sm);
  }
  .default:hover:enabled {
    background-image: linear-gradient(var(--bg-hover) 0 0);
  }
  .ghost:hover:enabled {
    background: var(--bg-hover);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .danger {
    color: var(--fails);
  }
  .danger:hover:enabled {
    background: var(--fails-soft);
  }
</style>
