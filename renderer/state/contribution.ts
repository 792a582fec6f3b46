// What a folder of the renderer adds to the frame, as the default export of its `contribution.ts`.
import type { Component } from 'svelte';
import type { Icon } from '../ui/icon.ts';

export interface KeyGroup {
  readonly title: string;
  /** What is done, and the shortcuts that do it. */
  readonly keys: readonly (readonly [string, ...string[]])[];
}

export interface Workspace {
  readonly id: string;
  readonly title: string;
  readonly icon: Icon;
  /** Its place among the tabs, from 1. */
  readonly order: number;
  /** Made when first shown, and kept, hidden, until another document is opened. */
  readonly component: Component;
  /** Keys that work only in one of its views, for the list of shortcuts. */
  readonly keys?: readonly KeyGroup[];
}

export type MenuName = 'File' | 'Edit' | 'View' | 'Run' | 'Help';

export interface Command {
  readonly id: string;
  /** In sentence case; ends in an ellipsis if it asks for more. */
  readonly title: string;
  readonly icon?: Icon;
  /** `Mod+Shift+L`, `F5`. `Mod` is Ctrl, or Cmd on a Mac. A key that a view has handled never gets here. */
  readonly shortcut?: string;
  /** Every command is in the palette. This also puts it in a menu, whose groups are sorted by name. */
  readonly menu?: { readonly name: MenuName; readonly group: string; readonly submenu?: string };
  /** Offered only while this workspace is in front. */
  readonly workspace?: string;
  /** Offered on the start page too. */
  readonly withoutDocument?: boolean;
  enabled?(): boolean;
  /** An error that it throws is shown to the user. */
  run(): unknown;
}

export interface Contribution {
  readonly workspace?: Workspace;
  readonly commands?: readonly Command[];
}

export const contribute = (contribution: Contribution): Contribution => contribution;
