// How the Model workspace answers in a model of 300 classes, beside one of 10. It needs a build.
import { launchChromium } from '../support/chromium.ts';
import { Driver } from '../support/driver.ts';
import { openWindow } from '../support/window.ts';
import { largeModel } from './large-model.ts';

const OPENINGS = 3;
const KEYSTROKES = 15;

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Milliseconds, by the page's clock, from the last `event` of `act` to the frame after `selector` first matches. */
async function timeOf({ page }: Driver, event: string, selector: string, act: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle(
    ([event, selector]) => {
      let start = 0;
      addEventListener(event, ({ timeStamp }) => (start = timeStamp), { capture: true });
      const elapsed = new Promise<number>((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(selector)) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(document.body, { subtree: true, childList: true, attributes: true });
      });
      return { elapsed };
    },
    [event, selector],
  );
  await act();
  return watch.evaluate(({ elapsed }) => elapsed);
}

async function timeOpening(clew: Driver, size: number): Promise<number> {
  const file = clew.write('model.use', largeModel(size));
  return timeOf(clew, 'keydown', `.class-diagram:not([data-routing]) [data-key^="class:"]`, () =>
    clew.window.choosePath(file, () => clew.command('Open…')),
  );
}

async function timeKeystrokes(clew: Driver): Promise<number[]> {
  const { page } = clew;
  await clew.command('Show diagram and text');
  await page.getByRole('textbox', { name: 'Model text' }).click();
  await page.keyboard.press('ControlOrMeta+End');
  const times = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    await page.keyboard.type(' ');
    await page.getByText('No problems in the model').waitFor();
    await page.waitForTimeout(400);
    times.push(await timeOf(clew, 'keydown', '[aria-label="Problems"] [role="option"]', () => page.keyboard.type('?')));
    await page.keyboard.press('Backspace');
  }
  return times;
}

async function timeNudges(clew: Driver, size: number): Promise<number[]> {
  const { page } = clew;
  if (size > 10) await page.getByRole('combobox', { name: 'Diagram shown' }).selectOption('All classes');
  await page
    .locator('.class-diagram:not([data-routing]) [data-key^="class:"]')
    .nth(size - 1)
    .waitFor({ state: 'attached', timeout: 120_000 });
  await page.getByRole('searchbox', { name: 'Find by name' }).fill(`Concept${size / 2}`);
  await page.keyboard.press('Enter');
  await page.getByRole('application', { name: 'Class diagram' }).focus();
  const box = `[data-key="class:Concept${size / 2}"]`;
  const times = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    const moved = `${box}:not([transform="${await page.locator(box).getAttribute('transform')}"])`;
    times.push(await timeOf(clew, 'keydown', moved, () => page.keyboard.press(count % 2 ? 'ArrowUp' : 'ArrowDown')));
  }
  return times;
}

/** In the diagram of all classes, from a move of the pointer to the box at its new place. */
async function timeDrag(clew: Driver, size: number): Promise<number[]> {
  const { page } = clew;
  const box = `[data-key="class:Concept${size / 2}"]`;
  const { x, y } = (await page.locator(`${box} .d-title`).boundingBox())!;
  await page.mouse.move(x + 4, y + 4);
  await page.mouse.down();
  const times = [];
  for (let count = 1; count <= KEYSTROKES; count++) {
    const moved = `${box}:not([transform="${await page.locator(box).getAttribute('transform')}"])`;
    times.push(await timeOf(clew, 'pointermove', moved, () => page.mouse.move(x + 4, y + 4 + (count % 2 ? 64 : 32))));
  }
  await page.mouse.up();
  return times;
}

const browser = await launchChromium();
const rows = [];
for (const size of [10, 300]) {
  const openings = [];
  for (let count = 1; count <= OPENINGS; count++) {
    const clew = new Driver(await openWindow(browser));
    openings.push(await timeOpening(clew, size));
    if (count === OPENINGS) {
      rows.push({
        classes: size,
        lines: largeModel(size).split('\n').length,
        'open and lay out (ms)': Math.round(median(openings)),
        'keystroke to error (ms)': Math.round(median(await timeKeystrokes(clew))),
        'move a box (ms)': Math.round(median(await timeNudges(clew, size))),
        'drag a box (ms)': Math.round(median(await timeDrag(clew, size))),
      });
    }
    await clew.window.close();
  }
}
await browser.close();
console.table(rows);
