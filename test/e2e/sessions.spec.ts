import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { packageRoot } from '../../main/paths.ts';
import { Driver } from '../support/driver.ts';
import { openWindow } from '../support/window.ts';
import { expect, test } from './fixture.ts';

const sessionList = (page: Page) => page.getByRole('listbox', { name: 'Sessions' });
const session = (page: Page, name: string) =>
  sessionList(page)
    .getByRole('option')
    .filter({ has: page.getByText(name, { exact: true }) });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const heading = (page: Page, name: string | RegExp) => page.getByRole('heading', { name });
const figure = (page: Page, name: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
    .getByRole('cell');

async function ask(clew: Driver, question: string, keptAs: string) {
  await clew.workspace('Verify');
  await clew.page.getByRole('listbox', { name: 'Saved questions' }).getByText(question, { exact: true }).click();
  await clew.page.getByRole('button', { name: 'Run', exact: true }).last().click();
  await expect(clew.page.getByText(`Kept as the session ‘${keptAs}’`)).toBeVisible();
}

async function forbidRemarriage(clew: Driver) {
  const { page } = clew;
  await clew.workspace('Model');
  await page.getByRole('radio', { name: 'Text', exact: true }).click();
  await page.getByRole('textbox', { name: 'Model text' }).getByText('aSpouseDefined').click();
  await page.keyboard.press('End');
  await page.keyboard.insertText('\n    pre  firstTime: civstat = #single and aSpouse.civstat = #single');
}

/** Another process saves a search of the marriage world. */
function saveSearch(project: string, name: string, start: string, ...flags: string[]) {
  const args = ['search', 'marriage.use', '--from', start, '--save', project, '--name', name, ...flags];
  const cwd = path.join(packageRoot, 'test/models');
  expect(spawnSync(process.execPath, [path.join(packageRoot, 'main/bin/clew.js'), ...args], { cwd }).status).not.toBe(
    2,
  );
}

test('two sessions around an edit are reopened and compared after a restart', async ({ chromium }, testInfo) => {
  test.slow();
  fs.mkdirSync(testInfo.outputDir, { recursive: true });
  const project = testInfo.outputPath('marriage.clew');
  async function inApplication(use: (clew: Driver) => Promise<void>) {
    const window = await openWindow(chromium);
    await use(new Driver(window)).finally(() => window.close());
    expect(window.errors).toEqual([]);
  }

  await inApplication(async (clew) => {
    await clew.openExample('marriage');
    await clew.saveAs(project);
    await ask(clew, 'Invariants hold', 'Invariants hold');
    await forbidRemarriage(clew);
    await ask(clew, 'Invariants hold', 'Invariants hold 2');
    await clew.workspace('Sessions');
    await expect(session(clew.page, 'Invariants hold')).toContainText('Model changed');
  });

  await inApplication(async (clew) => {
    const { page } = clew;
    await clew.openFile(project);
    await clew.workspace('Sessions');
    await expect(session(page, 'Invariants hold 2')).not.toContainText('Model changed');
    await session(page, 'Invariants hold').click();
    await expect(page.getByText('The model has changed since.')).toBeVisible();
    await expect(figure(page, 'Complete')).toHaveText('Yes');

    await button(page, 'Compare with').click();
    await page.getByRole('menuitem', { name: 'Invariants hold 2' }).click();
    await expect(heading(page, 'A allows a trace that B does not')).toBeVisible();
    const states = page.getByRole('region', { name: 'States' }).getByRole('listitem');
    await expect(states).toHaveText([/Only in A\s*3/, /In both\s*5/, /Only in B\s*0/]);
    await expect(page.getByRole('region', { name: 'Constraints' })).toContainText('Person::marry::firstTime');
    await expect(page.getByRole('region', { name: 'Witness' }).getByRole('listitem')).toHaveCount(3);
    expect(await clew.accessibilityFindings()).toEqual([]);

    await button(page, 'Open in timeline').click();
    await expect(page.getByText('Step 3 of 3')).toBeVisible();
    await page.getByRole('radio', { name: /^In B/ }).click();
    await expect(page.getByText(/the precondition firstTime does not hold/).first()).toBeVisible();
  });
});

test('a session is resumed, browsed, noted, renamed, reported and deleted', async ({ page, clew }) => {
  const project = clew.path('work.clew');
  saveSearch(project, 'small', 'abc-single.soil');
  await clew.openFile(project);
  await clew.workspace('Sessions');
  saveSearch(project, 'cut', 'marriage-5x5.soil', '--max-states', '5000');
  await expect(heading(page, /in the part that was searched/)).toBeVisible();

  await button(page, 'Resume…').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Resume' }).click();
  await expect(figure(page, 'Transitions')).toHaveText('706,900');
  await page.getByRole('textbox', { name: 'Note' }).fill('<i>five couples</i>');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await page.getByRole('tab', { name: 'State graph' }).click();
  await expect(page.getByText('State 0', { exact: true }).last()).toBeVisible();

  await sessionList(page).press('F2');
  await page.getByRole('textbox', { name: 'Name' }).fill('<b>whole');
  await page.keyboard.press('Enter');
  await expect(session(page, '<b>whole')).toContainText('32,282 states');
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('<i>five couples</i>');
  expect(String(await clew.exported(() => button(page, 'Report').click()))).toContain('&#60;i&#62;five couples');

  await sessionList(page).press('Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(sessionList(page).getByRole('option')).toHaveCount(1);
  const before = fs.statSync(project).size;
  await page.getByRole('button', { name: /^Reclaim/ }).click();
  await expect.poll(() => fs.statSync(project).size).toBeLessThan(before / 2);
});

test('re-running all questions shows the verdict that an edit changed', async ({ page, clew }) => {
  const project = clew.path('work.clew');
  saveSearch(project, 'no errors', 'abc-single.soil');
  saveSearch(project, 'remarriage', 'abc-single.soil', '--goal', 'bob.civstat = #divorced and cyd.civstat = #married');
  await clew.openFile(project);
  await forbidRemarriage(clew);
  await clew.command('Re-run all saved questions');
  await expect(heading(page, '2 questions asked; 1 verdict changed')).toBeVisible();
  const row = page.getByRole('row').filter({ hasText: 'remarriage' });
  await expect(row).toContainText(/As expected\s*changed to\s*Not as expected/);
  expect(await clew.accessibilityFindings()).toEqual([]);
  await row.getByRole('button', { name: 'Compare' }).click();
  await expect(figure(page, 'Verdict')).toHaveText(['As expected', 'Not as expected']);
});
