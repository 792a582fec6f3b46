<!-- @component The menus in a browser. The desktop shows the same ones natively. -->
<script lang="ts">
  import type { MenuEntry } from '../../../main/host/protocol/desktop.ts';
  import { allCommands, runCommand } from '../../state/commands.svelte.ts';
  import { type MenuItem, showMenu } from '../../ui/menu.ts';
  import { moveFocus } from '../../ui/roving.ts';
  import { type Menu, menuBar } from './menus.ts';

  let bar: HTMLElement;
  let opened = $state<string>();

  function itemOf(entry: MenuEntry): MenuItem {
    if (entry === 'separator') return entry;
    const { id, label, shortcut, enabled, items } = entry;
    const icon = allCommands().find((command) => command.id === id)?.icon;
    const run = () => void runCommand(id);
    return { label, icon, shortcut, disabled: !enabled, items: items?.map(itemOf), run };
  }

  async function open({ id, label, items = [] }: Menu, button: HTMLElement): Promise<void> {
    opened = id;
    await showMenu(button, items.map(itemOf), label, [...bar.querySelectorAll('button')]);
    if (opened === id) opened = undefined;
  }
</script>

<div
  bind:this={bar}
  role="menubar"
  aria-label="Menus"
  tabindex="-1"
  onkeydown={(event) => moveFocus(event, 'button', 'x')}
>
  {#each menuBar() as menu, index (menu.id)}
    <button
      type="button"
      role="menuitem"
      aria-haspopup="menu"
      aria-expanded={opened === menu.id}
      tabindex={index ? -1 : 0}
      onclick={(event) => open(menu, event.currentTarget)}
      onkeydown={(event) => event.key === 'ArrowDown' && event.currentTarget.click()}
    >
      {menu.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
  }
  button {
    height: 26px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  button:is(:hover, [aria-expanded='true']) {
    background: var(--bg-active);
    color: var(--text);
  }
</style>
