import { showDialog } from './dialogs.ts';
import type { MenuItem, MenuPlace } from './menu-item.ts';
import MenuPopup from './MenuPopup.svelte';
import { showError } from './notices.svelte.ts';

export type { MenuItem };

type Anchor = MouseEvent | Element | { readonly x: number; readonly y: number };

function placeOf(anchor: Anchor): MenuPlace {
  if (anchor instanceof MouseEvent && anchor.type === 'click') return placeOf(anchor.currentTarget as Element);
  if (!(anchor instanceof Element)) return { x: anchor.x, y: anchor.y, otherX: anchor.x, otherY: anchor.y };
  const { left, right, top, bottom } = anchor.getBoundingClientRect();
  return { x: left, y: bottom + 4, otherX: right, otherY: top - 4 };
}

/**
 * Opens a menu under a button (its click, or the element), or at a point (a `contextmenu` event). In a menu bar,
 * `bar` holds all its buttons: the pointer and the arrow keys then lead on to their menus.
 */
export async function showMenu(
  anchor: Anchor,
  items: readonly MenuItem[],
  label = 'Actions',
  bar: readonly HTMLElement[] = [],
): Promise<void> {
  if (anchor instanceof MouseEvent) anchor.preventDefault();
  const chosen = await showDialog(MenuPopup, {
    items,
    label,
    place: placeOf(anchor),
    bar,
    own: bar.findIndex((button) => button === anchor),
  });
  try {
    await chosen?.run?.();
  } catch (error) {
    showError(error);
  }
}
