<!-- @component A menu over an invisible modal layer, which takes the click that dismisses it. -->
<script lang="ts">
  import type { MenuAction, MenuItem, MenuPlace } from './menu-item.ts';
  import MenuList from './MenuList.svelte';
  import { modal } from './modal.ts';

  interface Props {
    items: readonly MenuItem[];
    label: string;
    place: MenuPlace;
    onclose: (chosen?: MenuAction) => void;
  }

  let { items, label, place, onclose }: Props = $props();
</script>

<dialog
  aria-label={label}
  {@attach modal(() => onclose())}
  onpointerdown={(event) => event.target === event.currentTarget && onclose()}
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
