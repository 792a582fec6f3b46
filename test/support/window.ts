// A window of the built workbench, with a scratch folder and settings of its own. For tests, benchmarks and screenshots.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { _electron, type Browser, type ElectronApplication, expect, type Page } from '@playwright/test';
import { electronBinary } from '../../main/cli/desktop.ts';
import { packageRoot } from '../../main/paths.ts';
import { hasDisplay } from '../../main/web/browser.ts';
import { serve } from './served.ts';

export interface WindowOptions {
  readonly size?: { readonly width: number; readonly height: number };
  readonly theme?: 'light' | 'dark';
  /** As for someone who has never started Clew. */
  readonly firstStart?: boolean;
  /** As if chosen in an earlier run. */
  readonly preferences?: Readonly<Record<string, unknown>>;
}

export interface ClewWindow {
  readonly page: Page;
  /** The working folder. It is removed at the end. */
  readonly folder: string;
  /** Console errors and uncaught exceptions so far. */
  readonly errors: string[];
  /** Chooses from the menu bar, be it the page's or the system's. A label may be given by its beginning. */
  menu(...labels: string[]): Promise<void>;
  /** Answers the next file dialog, which `trigger` opens. */
  choosePath(file: string, trigger: () => Promise<void>): Promise<void>;
  /** The content of the file that `trigger` exports. */
  exported(trigger: () => Promise<void>): Promise<Buffer>;
  killHost(): Promise<void>;
  /** Only on the desktop. */
  readonly app?: ElectronApplication;
  close(): Promise<void>;
}

type Shell = Omit<ClewWindow, 'folder' | 'errors'>;

interface Launch extends Required<Omit<WindowOptions, 'firstStart' | 'preferences'>> {
  readonly cwd: string;
  readonly env: Record<string, string>;
}

/** Electron where it has its binary and a display, unless CLEW_SHELL says `web` or `desktop`. */
export const usesDesktop =
  (process.env.CLEW_SHELL ?? (electronBinary() && hasDisplay() ? 'desktop' : 'web')) === 'desktop';

async function launchWeb(browser: Browser, { cwd, env, size, theme }: Launch): Promise<Shell> {
  const server = await serve([process.execPath, path.join(packageRoot, 'main/bin/clew.js')], { cwd, env });
  const context = await browser.newContext({ viewport: size, colorScheme: theme });
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const page = await context.newPage();
  await page.goto(server.address, { waitUntil: 'commit' });
  return {
    page,
    async menu(...labels) {
      const starting = (label: string) => ({ name: new RegExp(`^${label.replace(/[^\w ]/g, '\\$&')}`) });
      await page.getByRole('menubar').getByRole('menuitem', starting(labels[0])).click();
      for (const label of labels.slice(1)) {
        await page.getByRole('menu').last().getByRole('menuitem', starting(label)).first().click();
      }
    },
    async choosePath(file, trigger) {
      await trigger();
      await page.getByLabel('File name').fill(file);
      await page.keyboard.press('Enter');
    },
    async exported(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      return fs.readFileSync(await download.path());
    },
    async killHost() {
      const children = execFileSync('pgrep', ['-P', String(server.pid)], { encoding: 'utf8' });
      for (const pid of children.trim().split('\n')) process.kill(Number(pid), 'SIGKILL');
    },
    async close() {
      await context.close();
      await server.stop();
    },
  };
}

const clickNativeMenu = (app: ElectronApplication, labels: readonly string[]): Promise<boolean> =>
  app.evaluate(({ Menu }, wanted) => {
    let menu = Menu.getApplicationMenu() ?? undefined;
    let item: Electron.MenuItem | undefined;
    for (const label of wanted) {
      item = menu?.items.find((each) => each.enabled && each.label.replaceAll('&&', '&').startsWith(label));
      menu = item?.submenu;
    }
    item?.click();
    return item !== undefined;
  }, labels);

async function launchDesktop({ cwd, env, size, theme }: Launch): Promise<Shell> {
  const app = await _electron.launch({
    executablePath: electronBinary(),
    args: ['--disable-gpu', packageRoot],
    cwd,
    env,
    colorScheme: theme,
  });
  const page = await app.firstWindow();
  await page.setViewportSize(size);
  // While anyone listens, no system dialog opens. To begin listening only when one is due would be a race.
  page.on('filechooser', () => {});
  const answerDialogs = (file: string) =>
    app.evaluate(
      ({ dialog }, filePath) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      },
      path.resolve(cwd, file),
    );
  return {
    page,
    app,
    async menu(...labels) {
      await expect(page.locator('dialog[open]')).toHaveCount(0);
      // The page sends its menus a moment after they change.
      await expect.poll(() => clickNativeMenu(app, labels), { message: labels.join(' > ') }).toBe(true);
    },
    async choosePath(file, trigger) {
      await answerDialogs(file);
      await trigger();
    },
    async exported(trigger) {
      const folder = fs.mkdtempSync(path.join(cwd, '.exported-'));
      const written = () => fs.readdirSync(folder).filter((name) => name.startsWith('file'));
      await answerDialogs(path.join(folder, 'file'));
      await trigger();
      await expect.poll(written).toHaveLength(1);
      return fs.readFileSync(path.join(folder, written()[0]));
    },
    async killHost() {
      const processes = await app.evaluate(({ app }) => app.getAppMetrics());
      for (const { name, pid } of processes) if (name === 'Clew engine') process.kill(pid, 'SIGKILL');
    },
    async close() {
      if (page.isClosed()) return app.close();
      // Past the question about unsaved work.
      await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().forEach((window) => window.destroy()));
      await app.close();
    },
  };
}

/** Without a browser, the window is Electron's. */
export async function openWindow(browser: Browser | undefined, options: WindowOptions = {}): Promise<ClewWindow> {
  const { size = { width: 1280, height: 800 }, theme = 'light', firstStart = false } = options;
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'clew-window-')));
  const settings = path.join(folder, '.settings');
  fs.mkdirSync(settings);
  fs.writeFileSync(
    path.join(settings, 'preferences.json'),
    JSON.stringify({ welcomed: !firstStart, ...options.preferences }),
  );

  const launch = { cwd: folder, env: { ...process.env, CLEW_HOME: settings }, size, theme };
  const shell = await (browser ? launchWeb(browser, launch) : launchDesktop(launch));
  const errors: string[] = [];
  shell.page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  shell.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const close = async () => {
    await shell.close();
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  return { ...shell, folder, errors, close };
}
