import type { Locator, Page } from '@playwright/test';
import type { Driver } from '../support/driver.ts';
import { expect } from './fixture.ts';

/** The parts of the Verify workspace, and what a user does with them. */
export class VerifyPage {
  readonly page: Page;
  readonly form: Locator;
  readonly verdict: Locator;
  readonly solutions: Locator;
  readonly graph: Locator;
  readonly state: Locator;
  readonly timeline: Locator;

  constructor(page: Page) {
    this.page = page;
    this.form = page.getByRole('region', { name: 'Question', exact: true });
    this.verdict = page.getByRole('region', { name: 'Verdict' });
    this.solutions = page.getByRole('listbox', { name: 'Solutions' }).getByRole('option');
    this.graph = page.getByRole('application', { name: 'State graph' });
    this.state = page.getByRole('region', { name: 'Selected state' });
    this.timeline = page.getByRole('region', { name: 'Timeline', exact: true });
  }

  static async ofExample(clew: Driver, example: string): Promise<VerifyPage> {
    await clew.openExample(example);
    await clew.workspace('Verify');
    return new VerifyPage(clew.page);
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(name: string): Locator {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  /** By its title: `State 3`. */
  node(title: string): Locator {
    return this.graph
      .locator('.sg-node')
      .filter({ has: this.page.locator('.d-title').getByText(title, { exact: true }) });
  }

  async choose(question: string): Promise<void> {
    await this.page.getByRole('listbox', { name: 'Saved questions' }).getByRole('option', { name: question }).click();
  }

  async pick(label: string, option: string): Promise<void> {
    await this.form.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
  }

  async unfold(section: string): Promise<void> {
    await this.form.getByRole('button', { name: section, expanded: false }).click();
  }

  /** Replaces a field's text, key by key. */
  async type(name: string, text: string): Promise<void> {
    await this.field(name).click();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.type(text);
  }

  async run(expected: string): Promise<void> {
    await this.button('Run').click();
    await expect(this.verdict).toContainText(expected);
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole('tablist', { name: 'Parts of the answer' }).getByRole('tab', { name }).click();
  }
}
