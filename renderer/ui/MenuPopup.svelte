<!-- @component A menu over an invisible modal layer, which takes the click that dismisses it. -->
<script lang="ts">
  import type { MenuAction, MenuItem, MenuPlace } from './menu-item.ts';
  import MenuList from './MenuList.svelte';
  import { modal } from './modal.ts';
  import { indexAfterKey } from './roving.ts';

  interface Props {
    items: readonly MenuItem[];
    label: string;
    place: MenuPlace;
    /** The buttons of the menu bar, if any, and which of them is this menu's. */
    bar: readonly HTMLElement[];
    own: number;
    onclose: (chosen?: MenuAction) => void;
  }

  let { items, label, place, bar, own, onclose }: Props = $props();

  function moveTo(index: number | undefined): void {
    if (index === undefined || index < 0 || index === own) return;
    const button = bar[index];
    const run = () => {
      button.focus();
      button.click();
    };
    onclose({ label: button.innerText, run });
  }

  function isUnder({ x, y }: PointerEvent, button: HTMLElement): boolean {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    return left <= x && x < right && top <= y && y < bottom;
  }
</script>

<dialog
  aria-label={label}
  {@attach modal(() => onclose())}
  onpointerdown={(event) => event.target === event.currentTarget && onclose()}
  onpointermove={(event) => moveTo(bar.findIndex((button) => isUnder(event, button)))}
  onkeydown={(event) => event.defaultPrevented || moveTo(indexAfterKey(event.key, own, bar.length, 'x'))}
  oncontextmenu={(event) => event.preventDefault()}
>
  <MenuList {items} {label} {place} onchoose={onclose} />
</dialog>

<style>
  dialog {
    width: 100vw;
    max-width: none;
    height: 100vh;
    max-height: none;
    border: 0;
    outline: 0;
    color: inherit;
  }
  dialog,
  dialog::backdrop {
    background: none;
  }
</style>
