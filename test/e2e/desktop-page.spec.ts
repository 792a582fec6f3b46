// The page's side of the desktop shell, in Chromium. A stand-in takes the place of the preload script.
import type { Page } from '@playwright/test';
import type { DesktopBridge, DesktopEvent, MenuEntry, WindowState } from '../../main/host/protocol/desktop.ts';
import { expect, test, textView, usesDesktop } from './fixture.ts';

interface StandIn {
  tell(event: DesktopEvent): void;
  menus?: readonly MenuEntry[];
  state?: WindowState;
  mayClose?: boolean;
  nextPath?: string;
}

declare const standIn: StandIn;

function installStandIn(): void {
  const shell: StandIn = { tell() {} };
  const clewDesktop: DesktopBridge = {
    requestHost() {
      const socket = new WebSocket(new URL('host', location.href.replace('http', 'ws')));
      const { port1, port2 } = new MessageChannel();
      socket.onopen = () => (port1.onmessage = ({ data }) => socket.readyState === socket.OPEN && socket.send(data));
      socket.onmessage = ({ data }) => port1.postMessage(data);
      socket.onclose = () => shell.tell({ kind: 'hostExited' });
      window.postMessage('clew:host-port', '*', [port2]);
    },
    choosePath: async () => shell.nextPath,
    exportFile: async () => undefined,
    pathOf: () => '',
    // Cloned as Electron would, which fails for what cannot cross.
    setMenus: (menus) => (shell.menus = structuredClone(menus)),
    setState: (state) => (shell.state = structuredClone(state)),
    answerClose: (mayClose) => (shell.mayClose = mayClose),
    listen: (listener) => (shell.tell = listener),
  };
  Object.assign(window, { clewDesktop, standIn: shell });
}

const tell = (page: Page, event: DesktopEvent) => page.evaluate((sent) => standIn.tell(sent), event);
const seen = (page: Page) => expect.poll(() => page.evaluate(() => ({ ...standIn, tell: undefined })));

test.use(textView);
test.skip(usesDesktop, 'Electron itself is under test');

test('the page works through a port, native menus and native dialogs', async ({ page, clew }) => {
  await page.addInitScript(installStandIn);
  await page.reload();
  await seen(page).toHaveProperty('menus.0.items.0', {
    id: 'file.new',
    label: 'New model',
    enabled: true,
    shortcut: 'Mod+N',
  });
  await expect(page.getByRole('menubar')).toHaveCount(0);

  const path = clew.write('a.use', 'model A\n');
  await tell(page, { kind: 'open', path });
  await seen(page).toMatchObject({ state: { path, isDirty: false } });

  await clew.window.killHost();
  await expect(page.getByText('The engine has been restarted')).toBeVisible();
  await clew.typeInModel('class B end');
  await seen(page).toMatchObject({ state: { isDirty: true } });

  await tell(page, { kind: 'closeRequested' });
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await seen(page).toMatchObject({ mayClose: false });

  await page.evaluate((next) => (standIn.nextPath = next), clew.path('b.use'));
  await tell(page, { kind: 'command', id: 'file.saveAs' });
  await seen(page).toMatchObject({ state: { path: clew.path('b.use'), isDirty: false } });
  expect(clew.read('b.use')).toContain('class B end');
  await tell(page, { kind: 'closeRequested' });
  await seen(page).toMatchObject({ mayClose: true });
});
