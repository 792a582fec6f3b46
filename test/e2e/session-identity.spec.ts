import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../../main/paths.ts';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

const models = path.join(packageRoot, 'test/models');

function save(project: string, name: string, ...args: string[]) {
  const command = [path.join(packageRoot, 'main/bin/clew.js'), ...args, '--save', project, '--name', name];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: models, encoding: 'utf8' });
  expect(status, stderr).not.toBe(2);
}

const edited = (model: string, from: string, to: string) =>
  fs.readFileSync(path.join(models, model), 'utf8').replace(from, to);

async function rename({ page }: VerifyPage, name: string) {
  await page.getByRole('dialog').getByRole('textbox', { name: 'Name' }).fill(name);
  await page.keyboard.press('Enter');
}

test('a question and a session keep their history through renames, and Verify follows', async ({ page, clew }) => {
  const verify = new VerifyPage(page);
  const project = clew.path('work.clew');
  const goal = 'bob.civstat = #divorced and cyd.civstat = #married';
  save(project, 'again', 'search', 'marriage.use', '--from', 'abc-single.soil', '--goal', goal);
  await clew.openFile(project);
  await clew.workspace('Verify');
  await verify.run('Found 1 such state (there may be more)');
  await verify.button('Actions for this question').click();
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await rename(verify, 'remarriage');

  await clew.workspace('Model');
  await page.getByRole('radio', { name: 'Text', exact: true }).click();
  await clew.typeInModel(
    '\ncontext Person::marry(aSpouse : Person) pre once: civstat = #single and aSpouse.civstat = #single',
  );
  await clew.command('Re-run all saved questions');
  await expect(page.getByRole('heading', { name: '1 question asked; 1 verdict changed' })).toBeVisible();

  const sessions = page.getByRole('listbox', { name: 'Sessions' });
  await verify.button('Open').click();
  await sessions.press('F2');
  await rename(verify, 'broken');
  await sessions.getByText('again', { exact: true }).click();
  await sessions.press('F2');
  await rename(verify, 'remarriage');
  await verify.button('Last run').click();
  await verify.button('Open').click();
  await expect(page.getByRole('heading', { name: 'broken', exact: true })).toBeVisible();

  await clew.workspace('Verify');
  await expect(page.getByText('Last answered in the session ‘broken’')).toBeVisible();
  await expect(verify.verdict).toBeHidden();
  await verify.run('Kept as the session ‘remarriage 2’');
  await clew.workspace('Sessions');
  await sessions.getByText('remarriage 2', { exact: true }).click();
  await sessions.press('Delete');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await clew.workspace('Verify');
  await expect(verify.verdict).toContainText('Its session has been deleted');
});

test('a double click runs, a resume needs a higher limit, and a stopped re-run says so', async ({ page, clew }) => {
  const verify = new VerifyPage(page);
  const project = clew.path('work.clew');
  save(project, 'cut', 'search', 'marriage.use', '--from', 'marriage-5x5.soil', '--max-states', '20000');
  await clew.openFile(project);
  await clew.workspace('Verify');
  await verify.button('Run').dblclick({ delay: 20 });
  await expect(verify.verdict).toContainText('at the limit of 20,000 states');

  await clew.workspace('Sessions');
  await verify.button('Resume…').click();
  await page.getByRole('textbox', { name: 'States, at most' }).fill('100');
  await expect(page.getByText('The search has reached 20,000 already')).toBeVisible();
  await page.getByRole('textbox', { name: 'States, at most' }).fill('300,000');
  await verify.button('Resume').click();
  await clew.workspace('Verify');
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText('No step can end in an error');

  save(project, 'long', 'search', 'marriage.use', '--from', 'marriage-20x20.soil', '--timeout', '0.1');
  await verify.choose('long');
  await verify.type('Seconds', '600');
  await clew.command('Re-run all saved questions');
  await expect(page.getByRole('heading', { name: 'Asking ‘long’' })).toBeVisible();
  await verify.button('Stop').click();
  await expect(page.getByRole('heading', { name: 'Stopped before the end' })).toBeVisible();
});

test('a comparison shows the mended trace, what was not reached, and how the questions differ', async ({
  page,
  clew,
}) => {
  const project = clew.path('work.clew');
  const free = 'and room.bookings->forAll(b | b = self or b.firstDay <> lastDay + 1)';
  const mended = clew.write('rooms.use', edited('rooms.use', 'lastDay < 3', `lastDay < 3 ${free}`));
  const asked = ['--from', 'rooms-1.soil', '--domain', 'Integer=Set{1..3}', '--error', 'inv'];
  save(project, 'before', 'search', 'rooms.use', ...asked);
  save(project, 'after', 'search', mended, ...asked, '--depth', '50');
  await clew.openFile(project);
  await clew.workspace('Sessions');
  await page.getByRole('button', { name: 'Compare with' }).click();
  await page.getByRole('menuitem', { name: 'before' }).click();
  await expect(page.getByRole('heading', { name: 'A trace that fails in A is refused in B' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Witness' }).getByRole('listitem').last()).toContainText('extend()');
  await expect(page.getByRole('region', { name: 'States' })).toContainText('In B, not yet reached in A');
  await expect(page.getByRole('region', { name: 'The questions differ' })).toContainText(
    /Steps in a trace\s*Not given\s*50/,
  );
});

test('two proofs that both fail, but in other cells, are different', async ({ page, clew }) => {
  const project = clew.path('work.clew');
  const counter = (step: string) =>
    `model M class C attributes n : Integer operations a() begin self.n := -1 end b() begin self.n := ${step} end constraints inv up: n >= 0 end`;
  save(project, 'before', 'prove', clew.write('a.use', counter('-1')), '--scope', 'C=1');
  save(project, 'after', 'prove', clew.write('b.use', counter('1')), '--scope', 'C=1');
  await clew.openFile(project);
  await clew.workspace('Sessions');
  await page.getByRole('button', { name: 'Compare with' }).click();
  await page.getByRole('menuitem', { name: 'before' }).click();
  await expect(page.getByRole('heading', { name: 'Their tables of verdicts differ' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Verdicts that differ' })).toContainText(/C::b\s*Fails\s*Holds/);
});

test('a generated snapshot goes when its goal is edited, and leaves no session', async ({ page, clew }) => {
  const form = new VerifyPage(page);
  await clew.openExample('marriage');
  await clew.saveAs('work.clew');
  await clew.workspace('Animate');
  await page.getByRole('button', { name: 'Generate a snapshot…' }).click();
  await form.button('Generate').click();
  await expect(form.verdict).toContainText('A snapshot meets', { timeout: 60_000 });
  await form.type('Goal', '1 = 2 ');
  await expect(form.verdict).toBeHidden();
  await expect(form.button('Keep')).toBeHidden();
  await form.button('Cancel').click();
  await clew.workspace('Sessions');
  await expect(page.getByText('No sessions yet')).toBeVisible();
});
