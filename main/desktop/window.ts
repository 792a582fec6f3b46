// The one window, its host, and the messages between its page and the system.
import {
  app,
  BrowserWindow,
  type IpcMainEvent,
  type IpcMainInvokeEvent,
  Menu,
  MessageChannelMain,
  nativeTheme,
  screen,
  type UtilityProcess,
  utilityProcess,
} from 'electron';
import { z } from 'zod';
import { graceMilliseconds } from '../host/protocol/contract.ts';
import type { DesktopEvent, MenuEntry, WindowState } from '../host/protocol/desktop.ts';
import { builtPath, resourcePath } from '../paths.ts';
import { channels } from './channels.ts';
import { exportFile } from './export-file.ts';
import { choosePath } from './file-dialog.ts';
import { outsideArchive } from './file-names.ts';
import { menuTemplate } from './menu.ts';
import { exportRequest, isOwnAddress, menuEntries, pageAddress, pathRequest, windowState } from './messages.ts';
import { fitToScreens, lastPlacement } from './placement.ts';

function createWindow(): BrowserWindow {
  const { bounds, maximized } = lastPlacement.read();
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    ...fitToScreens(bounds, screens),
    minWidth: 900,
    minHeight: 560,
    title: 'Clew',
    icon: resourcePath('icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#191b21' : '#ffffff',
    webPreferences: {
      preload: builtPath('desktop/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on('close', () => lastPlacement.write({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  return window;
}

const isFromPage = ({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean => isOwnAddress(senderFrame?.url);

export class WorkbenchWindow {
  readonly #window = createWindow();
  #host?: UtilityProcess;
  /** Absent until the page listens for events. */
  #state?: WindowState;
  #waitingFile?: string;
  #mayClose = false;

  constructor(file: string | undefined) {
    this.#listen(channels.requestHost, z.undefined(), () => this.#startHost());
    this.#listen(channels.setMenus, menuEntries, (menus) => this.#setMenus(menus));
    this.#listen(channels.setState, windowState, (state) => this.#setState(state));
    this.#listen(channels.answerClose, z.boolean(), (mayClose) => {
      this.#mayClose = mayClose;
      if (mayClose) this.#window.close();
    });
    this.#answer(channels.choosePath, pathRequest, (request) => choosePath(this.#window, request));
    this.#answer(channels.exportFile, exportRequest, ({ name, bytes }) => exportFile(this.#window, name, bytes));
    this.#window.on('close', (event) => this.#askBeforeLosingWork(event));
    // Windows closes no window when it shuts down or the user logs off; it only asks this.
    this.#window.on('query-session-end', (event) => this.#askBeforeLosingWork(event));
    // A page that never started would only crash again.
    this.#window.webContents.on('render-process-gone', (_, { reason }) => {
      if (this.#state && reason !== 'clean-exit') setImmediate(() => this.#load(this.#state?.path));
    });
    this.#load(file);
  }

  /** Comes to the front, and opens the file if there is one. */
  present(file: string | undefined): void {
    if (this.#window.isDestroyed()) return;
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.focus();
    if (file && this.#state) this.#tell({ kind: 'open', path: file });
    else this.#waitingFile = file ?? this.#waitingFile;
  }

  /** Resolves once the host has stored what its running searches have found, and ended. */
  hostEnded(): Promise<unknown> {
    return new Promise((resolve) => (this.#host ? this.#host.once('exit', resolve) : resolve(undefined)));
  }

  #load(file: string | undefined): void {
    this.#state = undefined;
    this.#window.loadURL(pageAddress(file)).catch(console.error);
  }

  #listen<Message>(channel: string, schema: z.ZodType<Message>, handle: (message: Message) => void): void {
    this.#window.webContents.ipc.on(channel, (event, message) => {
      const parsed = schema.safeParse(message);
      if (parsed.success && isFromPage(event)) handle(parsed.data);
    });
  }

  #answer<Request>(channel: string, schema: z.ZodType<Request>, handle: (request: Request) => Promise<unknown>): void {
    this.#window.webContents.ipc.handle(channel, (event, request) =>
      isFromPage(event) ? handle(schema.parse(request)) : undefined,
    );
  }

  #askBeforeLosingWork(event: { preventDefault(): void }): void {
    if (this.#mayClose || !this.#state?.isDirty) return;
    event.preventDefault();
    this.#tell({ kind: 'closeRequested' });
  }

  #tell(event: DesktopEvent): void {
    if (!this.#window.isDestroyed()) this.#window.webContents.send(channels.event, event);
  }

  #startHost(): void {
    // Its port has closed, so an earlier host ends by itself unless it is stuck.
    const earlier = this.#host;
    setTimeout(() => earlier?.kill(), graceMilliseconds);
    const host = utilityProcess.fork(outsideArchive(builtPath('node/host.js')), [], { serviceName: 'Clew engine' });
    const { port1, port2 } = new MessageChannelMain();
    this.#host = host;
    host.postMessage(null, [port1]);
    this.#window.webContents.postMessage(channels.hostPort, null, [port2]);
    // A fatal error is followed by `exit`; without a listener it would be thrown here.
    host.on('error', (type) => console.error(`The engine failed: ${type}`));
    host.once('exit', () => {
      if (this.#host !== host) return;
      this.#host = undefined;
      this.#tell({ kind: 'hostExited' });
    });
  }

  /** A page may open a file chooser only after a gesture of the user, and knows nothing of one in a native menu. */
  async #run(id: string): Promise<void> {
    const asUserGesture = true;
    await this.#window.webContents.executeJavaScript('', asUserGesture).catch(console.error);
    this.#tell({ kind: 'command', id });
  }

  #setMenus(menus: readonly MenuEntry[]): void {
    const template = menuTemplate(menus, process.platform === 'darwin', (id) => void this.#run(id));
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  #setState(state: WindowState): void {
    if (state.path && state.path !== this.#state?.path) app.addRecentDocument(state.path);
    this.#state = state;
    nativeTheme.themeSource = state.theme;
    if (process.platform === 'darwin') {
      this.#window.setRepresentedFilename(state.path ?? '');
      this.#window.setDocumentEdited(state.isDirty);
    }
    if (this.#waitingFile) this.#tell({ kind: 'open', path: this.#waitingFile });
    this.#waitingFile = undefined;
  }
}
