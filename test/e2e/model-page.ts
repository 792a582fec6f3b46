import type { Locator, Page } from '@playwright/test';
import type { Driver } from '../support/driver.ts';
import { expect } from './fixture.ts';

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The parts of the Model workspace, and what a user does with them. */
export class ModelPage {
  readonly page: Page;
  readonly diagram: Locator;
  readonly boxes: Locator;
  readonly properties: Locator;
  readonly text: Locator;
  readonly #clew: Driver;

  constructor(clew: Driver) {
    this.#clew = clew;
    this.page = clew.page;
    this.diagram = this.page.getByRole('application', { name: 'Class diagram' });
    this.boxes = this.diagram.locator('.d-title');
    this.properties = this.page.getByRole('region', { name: 'Properties' });
    this.text = this.page.getByRole('textbox', { name: 'Model text' });
  }

  static async of(clew: Driver, text: string): Promise<ModelPage> {
    const model = new ModelPage(clew);
    await clew.openModel(text);
    await model.boxes.first().waitFor();
    await model.settled();
    return model;
  }

  /** By its key: `class:Person`, `attribute:Person:age`, `association:Loan`. */
  element(key: string): Locator {
    return this.diagram.locator(`[data-key="${key}"]`).first();
  }

  title(name: string): Locator {
    return this.boxes.getByText(name, { exact: true });
  }

  /** The first label of a line that says `text`. */
  label(text: string): Locator {
    return this.diagram.locator('.d-label').getByText(text, { exact: true }).first();
  }

  tool(name: string): Locator {
    return this.page.getByRole('toolbar', { name: 'Palette' }).getByRole('button', { name, exact: true });
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async show(view: 'Diagram' | 'Text' | 'Both'): Promise<void> {
    await this.page.getByRole('radiogroup', { name: 'View' }).getByRole('radio', { name: view }).click();
    await this.settled();
  }

  /** After the next frame, by when a change of size has been answered. */
  async settled(): Promise<void> {
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  async rectOf(locator: Locator): Promise<Point & { width: number; height: number }> {
    const rect = await locator.boundingBox();
    if (!rect) throw new Error(`${locator} is not on the screen.`);
    return rect;
  }

  async centreOf(locator: Locator): Promise<Point> {
    const { x, y, width, height } = await this.rectOf(locator);
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** A point of the diagram's pane, in parts of its width and height. */
  async at(across: number, down: number): Promise<Point> {
    const { x, y, width, height } = await this.rectOf(this.diagram);
    return { x: x + width * across, y: y + height * down };
  }

  /** Where a box stands in the diagram's own coordinates. */
  async placeOf(name: string): Promise<Point> {
    const transform = await this.element(`class:${name}`).getAttribute('transform');
    const [x, y] = (transform?.match(/-?[\d.]+/g) ?? []).map(Number);
    return { x, y };
  }

  async drag(from: Locator | Point, to: Locator | Point, button: 'left' | 'right' = 'left'): Promise<void> {
    const [start, end] = await Promise.all([from, to].map((each) => ('x' in each ? each : this.centreOf(each))));
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(end.x, end.y, { steps: 4 });
    await this.page.mouse.up({ button });
  }

  /** Types into the field that is about to get the focus, and presses Enter. */
  async enter(field: string, ...lines: string[]): Promise<void> {
    await expect(this.page.getByRole('textbox', { name: field, exact: true })).toBeFocused();
    for (const line of lines) await this.page.keyboard.type(`${line}\n`);
  }

  /** With the bar above the selected box. */
  async addTo(box: string, kind: 'Attribute' | 'Operation', ...rows: string[]): Promise<void> {
    await this.button(kind)
      .and(this.page.locator(`[aria-label="Add to ${box}"] *`))
      .click();
    await this.enter(`New ${kind.toLowerCase()}`, ...rows, '');
  }

  /** Adds a constraint with the button of that label, and replaces the name that it is given. */
  async constrain(button: string, name: string, code: string): Promise<void> {
    await this.button(button).click();
    await expect(this.properties.getByRole('textbox', { name: /^New (invariant|p\w+condition)$/ })).toBeFocused();
    await this.page.keyboard.insertText(`${code} `);
    await this.page.keyboard.press('Enter');
    await this.properties.getByRole('textbox', { name: /^Name of (inv|pre|post)\d+$/ }).fill(name);
    await this.page.keyboard.press('Enter');
    await expect(this.properties.getByRole('group', { name, exact: true })).toBeVisible();
  }

  async setBody(operation: string, code: string): Promise<void> {
    const body = this.page.getByRole('textbox', { name: `Body of ${operation}` });
    await body.click();
    await this.page.keyboard.insertText(code);
    await this.page.keyboard.press('ControlOrMeta+Enter');
    await expect(body).toContainText('begin');
  }

  /** The model's text, as a saved file holds it. */
  async source(): Promise<string> {
    await this.page.keyboard.press('ControlOrMeta+s');
    return this.#clew.read('model.use');
  }

  /** The pairs of boxes and labels that overlap on the screen. */
  overlaps(): Promise<string[]> {
    return this.diagram.locator('.joint-element > .d-box, .joint-link .d-backing').evaluateAll((shapes) =>
      shapes.flatMap((shape, index) =>
        shapes.slice(index + 1).flatMap((other) => {
          const [a, b] = [shape, other].map((each) => each.getBoundingClientRect());
          const depth = Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
          return depth > 1.5 ? [`${shape.parentElement?.textContent} / ${other.parentElement?.textContent}`] : [];
        }),
      ),
    );
  }
}
