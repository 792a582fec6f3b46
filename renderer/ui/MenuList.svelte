<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { MenuAction, MenuItem, MenuPlace } from './menu-item.ts';
  import MenuList from './MenuList.svelte';
  import { moveFocus } from './roving.ts';
  import { shortcutLabel } from './shortcut.ts';

  interface Props {
    items: readonly MenuItem[];
    label: string;
    place: MenuPlace;
    /** Called with nothing to dismiss the whole menu. */
    onchoose: (chosen?: MenuAction) => void;
    /** Closes this submenu alone. */
    onback?: () => void;
  }

  let { items, label, place, onchoose, onback }: Props = $props();

  const margin = 4;
  let submenu = $state.raw<{ item: MenuAction; opener: HTMLElement; place: MenuPlace }>();

  function position(menu: HTMLElement): void {
    const fit = (at: number, other: number, size: number, room: number) =>
      `${Math.max(margin, at + size + margin > room ? other - size : at)}px`;
    const { x, y, otherX, otherY } = place;
    // Sizes are known only once the dialog around the menu is open.
    queueMicrotask(() => {
      menu.style.left = fit(x, otherX, menu.offsetWidth, innerWidth);
      menu.style.top = fit(y, otherY, menu.offsetHeight, innerHeight);
      menu.querySelector<HTMLElement>('button:enabled')?.focus();
    });
  }

  function enter(item: MenuAction, opener: HTMLElement): void {
    if (item.disabled || submenu?.item === item) return;
    opener.focus();
    const { left, right, top, bottom } = opener.getBoundingClientRect();
    submenu = item.items && { item, opener, place: { x: right, y: top - 5, otherX: left, otherY: bottom + 5 } };
  }

  function onkeydown(event: KeyboardEvent): void {
    const focused = event.target as HTMLElement;
    if (event.key === 'ArrowRight' && focused.ariaHasPopup) focused.click();
    else if (event.key === 'ArrowLeft' && onback) onback();
    else if (event.key === 'Tab') onchoose();
    else return void moveFocus(event, 'button:enabled', 'y');
    event.preventDefault();
  }

  function closeSubmenu(): void {
    submenu?.opener.focus();
    submenu = undefined;
  }
</script>

<div role="menu" aria-label={label} tabindex="-1" {onkeydown} {@attach position}>
  {#each items as item, index (index)}
    {#if item === 'separator'}
      <hr />
    {:else}
      {@const Glyph = item.checked ? Check : item.icon}
      <button
        type="button"
        role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
        aria-checked={item.checked}
        aria-haspopup={item.items && 'menu'}
        aria-expanded={item.items && submenu?.item === item}
        disabled={item.disabled}
        class:danger={item.danger}
        onpointerenter={(event) => enter(item, event.currentTarget)}
        onclick={(event) => (item.items ? enter(item, event.currentTarget) : onchoose(item))}
      >
        <span class="icon">
          {#if Glyph}<Glyph size={14} />{/if}
        </span>
        <span class="label truncate">{item.label}</span>
        {#if item.shortcut}<kbd aria-hidden="true">{shortcutLabel(item.shortcut)}</kbd>{/if}
        {#if item.items}<ChevronRight size={14} />{/if}
      </button>
    {/if}
  {/each}
</div>
{#if submenu}
  {#key submenu}
    <MenuList
      items={submenu.item.items ?? []}
      label={submenu.item.label}
      place={submenu.place}
      {onchoose}
      onback={closeSubmenu}
    />
  {/key}
{/if}

<style>
  div {
    position: fixed;
    width: max-content;
    min-width: 190px;
    max-width: 440px;
    max-height: calc(100vh - 8px);
    padding: var(--space-1);
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: var(--space-2);
    background: var(--bg-raised);
    box-shadow: var(--shadow);
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--row-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius-sm);
    outline: 0;
  }
  button:is(:focus, [aria-expanded='true']) {
    background: var(--accent-soft);
  }
  button:disabled {
    opacity: 0.45;
  }
  .danger {
    color: var(--fails);
  }
  .icon {
    display: flex;
    flex: 0 0 14px;
    opacity: 0.75;
  }
  .label {
    flex: 1;
  }
  kbd {
    margin-left: var(--space-5);
    color: var(--text-muted);
    font: var(--text-sm) var(--font-ui);
  }
  hr {
    margin: var(--space-1) calc(-1 * var(--space-1));
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
