// What the window around the page must know and do: its title, its menus, closing, and dropped files.
import { decodeSource } from '../../../engine/language/syntax/decode.ts';
import type { DesktopBridge, DesktopEvent } from '../../../main/host/protocol/desktop.ts';
import { desktop, onDesktopEvent } from '../../host/desktop.ts';
import { doc, documentOf } from '../../state/document.svelte.ts';
import { mayLeave, openCopy, openPath } from '../../state/files.ts';
import { storage } from '../../state/storage.svelte.ts';
import { themeChoice } from '../../state/theme.svelte.ts';
import { showError, toast } from '../../ui/notices.svelte.ts';
import { runFromNativeMenu } from './keyboard.ts';
import { menuBar } from './menus.ts';

async function answer(bridge: DesktopBridge, event: DesktopEvent): Promise<void> {
  if (event.kind === 'open') await openPath(event.path);
  else if (event.kind === 'command') await runFromNativeMenu(event.id);
  else if (event.kind === 'closeRequested') {
    let mayClose = false;
    try {
      mayClose = await mayLeave();
    } finally {
      bridge.answerClose(mayClose);
    }
  }
}

function linkToDesktop(bridge: DesktopBridge): void {
  const menus = $derived(JSON.stringify(menuBar()));
  $effect(() => onDesktopEvent((event) => void answer(bridge, event).catch(showError)));
  $effect(() => bridge.setMenus(JSON.parse(menus)));
  $effect(() => bridge.setState({ path: doc.file?.path, isDirty: storage.isDirty, theme: themeChoice.value }));
}

function linkToBrowser(): void {
  // Reloading the page then opens the same file.
  $effect(() => {
    const search = doc.file ? `?${new URLSearchParams({ open: doc.file.path })}` : '';
    history.replaceState(null, '', location.pathname + search);
  });
  $effect(() => {
    window.onbeforeunload = storage.isDirty ? (event) => event.preventDefault() : null;
  });
}

/** Lasts as long as the calling component. */
export function linkToShell(): void {
  $effect(() => {
    document.title = doc.id ? `${storage.isMarked ? '● ' : ''}${storage.name} – Clew` : 'Clew';
  });
  if (desktop) linkToDesktop(desktop);
  else linkToBrowser();
}

/** A browser does not tell where a dropped file is, so there a model opens as a copy. */
export async function openDropped(file: File): Promise<void> {
  if (!/\.(use|clew)$/i.test(file.name)) toast('Drop a model (.use) or a project (.clew) to open it.');
  else if (desktop) await openPath(desktop.pathOf(file));
  else if (/\.clew$/i.test(file.name)) toast('In a browser, open a project with File > Open.');
  else await openCopy(documentOf(decodeSource(file.name, new Uint8Array(await file.arrayBuffer()))));
}
