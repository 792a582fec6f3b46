import fs from 'node:fs';
import path from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { listExamples } from '../../main/folder/examples.ts';
import type { ClewWindow } from './window.ts';

/** What a user does in the frame, by mouse and keyboard. */
export class Driver {
  readonly window: ClewWindow;
  readonly page: Page;

  constructor(window: ClewWindow) {
    this.window = window;
    this.page = window.page;
  }

  path(name: string): string {
    return path.resolve(this.window.folder, name);
  }

  write(name: string, content: string | Uint8Array): string {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  /** Runs the palette's best match. */
  async command(title: string): Promise<void> {
    await this.page.getByRole('button', { name: 'Commands', exact: true }).click();
    await this.page.getByRole('combobox', { name: 'Command', exact: true }).fill(title);
    await this.page.getByRole('dialog').getByRole('option', { selected: true }).click();
  }

  /** From the menu bar, which on the desktop is not in the page: `menu('File', 'Import', 'Ecore…')`. */
  menu(...labels: string[]): Promise<void> {
    return this.window.menu(...labels);
  }

  async workspace(title: 'Model' | 'Animate' | 'Verify' | 'Sessions'): Promise<void> {
    await this.page.getByRole('tablist', { name: 'Workspaces' }).getByRole('tab', { name: title }).click();
  }

  async newModel(): Promise<void> {
    await this.command('New model');
    await this.#shows('untitled.use');
  }

  /** By the name of its folder, such as `marriage`. */
  async openExample(name: string): Promise<void> {
    await this.command(`Open example: ${listExamples().find((example) => example.name === name)?.title}`);
    await this.#shows(`${name}.use`);
  }

  async openFile(file: string): Promise<void> {
    await this.window.choosePath(file, () => this.command('Open…'));
    await this.#shows(path.basename(file));
  }

  /** Writes the text to a file, and opens that. */
  async openModel(text: string, name = 'model.use'): Promise<void> {
    await this.openFile(this.write(name, text));
  }

  get modelText(): Locator {
    return this.page.getByRole('textbox', { name: 'Model text' });
  }

  /** Adds text at the end of the model, whose editor must be shown. */
  async typeInModel(text: string): Promise<void> {
    await this.modelText.click();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(text);
  }

  /** As a project or as a model, by the name's extension. */
  async saveAs(name: string): Promise<string> {
    await this.window.choosePath(name, () => this.command('Save as…'));
    await this.#shows(path.basename(name));
    return this.path(name);
  }

  /** Gives `file` to the import that `trigger` starts. */
  async imported(file: string, trigger: () => Promise<void>): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(file);
  }

  /** The content of the file that `trigger` exports. */
  exported(trigger: () => Promise<void>): Promise<Buffer> {
    return this.window.exported(trigger);
  }

  /** What axe-core finds serious or critical on the screen as it is. */
  async accessibilityFindings(): Promise<string[]> {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode(true).analyze();
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  }

  #shows(name: string): Promise<void> {
    return this.page.getByRole('heading', { level: 1, name, exact: true }).waitFor();
  }
}
