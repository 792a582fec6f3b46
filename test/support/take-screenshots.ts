// Takes the pictures in docs/images anew. After a build: node test/support/take-screenshots.ts
import path from 'node:path';
import { packageRoot } from '../../main/paths.ts';
import { Animator } from '../e2e/animator.ts';
import { ModelPage } from '../e2e/model-page.ts';
import { drawCourses } from '../e2e/tutorial-model.ts';
import { VerifyPage } from '../e2e/verify-page.ts';
import { launchChromium } from './chromium.ts';
import { Driver } from './driver.ts';
import { openWindow } from './window.ts';

const browser = await launchChromium();

async function take(name: string, width: number, height: number, prepare: (clew: Driver) => Promise<void>) {
  const window = await openWindow(browser, { size: { width, height } });
  try {
    await prepare(new Driver(window));
    await window.page.mouse.move(width / 2, height - 8);
    // Nothing says when the last diagram has been fitted to its pane.
    await window.page.waitForTimeout(2000);
    await window.page.screenshot({ path: path.join(packageRoot, 'docs/images', `${name}.png`) });
  } finally {
    await window.close();
  }
}

await take('verify', 1800, 1080, async (clew) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await verify.choose('10,000 ways to a couple');
  await verify.run('Found 10,000 traces');
  await verify.tab('State graph');
  await verify.node('State 5').click();
});

await take('animate', 1440, 860, async (clew) => {
  const animator = await Animator.withExample(clew, 'marriage');
  await animator.take('ada.marry(bob)', 'bob.divorce()', 'cyd.marry(ada)');
  await clew.page.getByRole('listbox', { name: 'Refused calls' }).getByText('ada.marry(bob)').click();
});

await take('tutorial-verdict', 1440, 900, async (clew) => {
  const verify = await VerifyPage.ofExample(clew, 'rooms');
  await clew.saveAs('rooms.clew');
  await verify.form.getByRole('checkbox', { name: 'All', exact: true }).check();
  await verify.run('Not as expected');
});

await take('tutorial-model', 1280, 640, async (clew) => {
  await drawCourses(clew);
  await new ModelPage(clew).element('operation:Course:enrol').click();
});

await browser.close();
