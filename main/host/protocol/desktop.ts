// What the desktop shell offers the page, as `window.clewDesktop`. A browser has none of it.

export interface FileFilter {
  readonly name: string;
  /** Without the dot. */
  readonly extensions: readonly string[];
}

export interface PathRequest {
  readonly mode: 'open' | 'save';
  readonly title: string;
  readonly filters: readonly FileFilter[];
  /** Where to start; the shell's own choice unless given. */
  readonly folder?: string;
  /** The name to suggest when saving. */
  readonly name?: string;
}

export type MenuEntry =
  | 'separator'
  | {
      readonly id: string;
      readonly label: string;
      readonly enabled: boolean;
      readonly shortcut?: string;
      readonly items?: readonly MenuEntry[];
    };

export interface WindowState {
  readonly path?: string;
  readonly isDirty: boolean;
  readonly theme: 'system' | 'light' | 'dark';
}

export type DesktopEvent =
  | { readonly kind: 'command'; readonly id: string }
  | { readonly kind: 'open'; readonly path: string }
  | { readonly kind: 'closeRequested' }
  | { readonly kind: 'hostExited' };

export interface DesktopBridge {
  /** Starts a host. Its port arrives as a message to the window whose data is `clew:host-port`. */
  requestHost(): void;
  choosePath(request: PathRequest): Promise<string | undefined>;
  /** Asks where to, and writes the file. Gives the reason if that fails. */
  exportFile(name: string, bytes: Uint8Array): Promise<string | undefined>;
  pathOf(droppedFile: unknown): string;
  setMenus(menus: readonly MenuEntry[]): void;
  setState(state: WindowState): void;
  /** The answer to `closeRequested`. */
  answerClose(mayClose: boolean): void;
  listen(listener: (event: DesktopEvent) => void): void;
}
