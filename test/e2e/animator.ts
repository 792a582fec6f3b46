// The parts of the Animate workspace, as tests find and use them.
import type { Locator, Page } from '@playwright/test';
import { depotStart, depotText } from '../engine/tools/animate/depot.ts';
import type { Driver } from '../support/driver.ts';
import { expect } from './fixture.ts';

export class Animator {
  readonly page: Page;
  readonly diagram: Locator;
  readonly sequence: Locator;
  readonly steps: Locator;
  readonly caption: Locator;

  constructor(page: Page) {
    this.page = page;
    this.diagram = page.getByRole('application', { name: 'Object diagram' });
    this.sequence = page.getByRole('application', { name: 'Sequence diagram' });
    this.steps = page.getByRole('listbox', { name: 'Steps' });
    this.caption = page.getByRole('region', { name: 'Timeline', exact: true }).getByRole('status');
  }

  static async withExample(clew: Driver, name: string): Promise<Animator> {
    await clew.openExample(name);
    await clew.workspace('Animate');
    return new Animator(clew.page);
  }

  /** With `more` added to the depot's start state. */
  static async withDepot(clew: Driver, more = ''): Promise<Animator> {
    await clew.openModel(`model Depots${depotText}`);
    await clew.workspace('Animate');
    const animator = new Animator(clew.page);
    const chooser = clew.page.waitForEvent('filechooser');
    await animator.menu('Add a snapshot', 'Import a script…');
    await (await chooser).setFiles(clew.write('start.soil', depotStart + more));
    await expect(animator.figure('d : Depot')).toBeVisible();
    await animator.laidOut();
    return animator;
  }

  /** Until then the boxes may have places for the time being. */
  async laidOut(): Promise<void> {
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** An object by its header, or a line by what it stands for. */
  figure(label: string): Locator {
    return this.diagram.locator(`[data-label=${JSON.stringify(label)}]`);
  }

  slot(label: string, name: string): Locator {
    return this.figure(label).locator(`[data-slot="${name}"]`);
  }

  async pick(item: string | RegExp): Promise<void> {
    await this.page.getByRole('menu').last().getByText(item, { exact: true }).click();
  }

  async menu(button: string, item: string | RegExp): Promise<void> {
    await this.button(button).click();
    await this.pick(item);
  }

  async take(...calls: string[]): Promise<void> {
    for (const call of calls) {
      // The last state's calls stay until the new ones come, and then the rows shift.
      const current = this.page.locator('.calls:not([data-stale])').getByRole('listbox', { name: 'Enabled calls' });
      await current.getByText(call, { exact: true }).click();
      await expect(this.steps.getByRole('option', { selected: true })).toContainText(call);
    }
  }

  /** Leaves the console in front. */
  async type(...lines: string[]): Promise<void> {
    await this.page.keyboard.press('Alt+C');
    await expect(this.page.getByRole('textbox', { name: 'Console command' })).toBeFocused();
    for (const line of lines) {
      await this.page.keyboard.insertText(line);
      await this.page.keyboard.press('Enter');
      await expect(this.page.getByRole('log').locator('.line').last()).toHaveText(line);
    }
  }

  async tab(name: 'Objects' | 'Sequence' | 'Timeline'): Promise<void> {
    await this.page.getByRole('tab', { name }).click();
  }

  async expectPosition(text: string): Promise<void> {
    await expect(this.page.getByRole('slider', { name: 'Position in the trace' })).toHaveAttribute(
      'aria-valuetext',
      text,
    );
  }

  async centreOf(locator: Locator): Promise<{ x: number; y: number }> {
    const { x, y, width, height } = (await locator.boundingBox())!;
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }

  async drag(from: Locator, to: { x: number; y: number }): Promise<void> {
    await from.hover();
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 3 });
    await this.page.mouse.up();
  }

  async connect(from: string, to: string): Promise<void> {
    await this.figure(from).locator('.o-title').click();
    await this.drag(
      this.page.getByTitle('Drag onto another object'),
      await this.centreOf(this.figure(to).locator('.o-title')),
    );
  }
}
