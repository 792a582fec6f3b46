import type { Icon } from './icon.ts';

export interface MenuAction {
  readonly label: string;
  readonly icon?: Icon;
  readonly shortcut?: string;
  readonly disabled?: boolean;
  readonly checked?: boolean;
  readonly danger?: boolean;
  /** Makes it a submenu. */
  readonly items?: readonly MenuItem[];
  run?(): unknown;
}

export type MenuItem = MenuAction | 'separator';

/** The corner of a menu, and where its opposite corner goes if there is no room. */
export interface MenuPlace {
  readonly x: number;
  readonly y: number;
  readonly otherX: number;
  readonly otherY: number;
}
