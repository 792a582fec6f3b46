<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';
  import { shortcutLabel } from './shortcut.ts';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    /** Its accessible name and its tooltip. */
    label: string;
    shortcut?: string;
    /** Makes it a toggle. */
    pressed?: boolean;
    small?: boolean;
  }

  let { icon: Glyph, label, shortcut, pressed, small = false, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  aria-pressed={pressed}
  title={shortcut ? `${label} (${shortcutLabel(shortcut)})` : label}
  {...rest}
  class={[{ small }, rest.class]}
>
  <Glyph size={small ? 14 : 16} strokeWidth={1.8} />
</button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--control-height);
    height: var(--control-height);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  .small {
    width: 24px;
    height: 24px;
  }
  button:hover:enabled {
    background: var(--bg-hover);
    color: var(--text);
  }
  button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  button:disabled {
    opacity: 0.4;
  }
</style>
