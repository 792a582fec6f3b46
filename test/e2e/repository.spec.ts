import { execFileSync } from 'node:child_process';
import { gateFiles } from '../support/folders.ts';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

async function openGate(clew, files = gateFiles) {
  for (const [name, text] of Object.entries(files)) clew.write(`gate/${name}`, text);
  await clew.openFile(clew.path('gate/gate.use'));
}

test('a folder that is edited and saved shows only the intended lines in git', async ({ clew, page }) => {
  const git = (...args) => execFileSync('git', args, { cwd: clew.path('gate'), encoding: 'utf8' });
  const changedLines = () => git('diff', '-U0').match(/^[+-](?![+-]).*/gm) ?? [];
  await openGate(clew);
  git('init', '-q');
  git('add', '.');
  await page.locator('.joint-element', { hasText: 'passed' }).first().waitFor();
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await verify.choose('two pass');
  await verify.run('As expected');
  await verify.type('Goal', 'north.passed = 1');
  await clew.command('Save');
  await expect
    .poll(changedLines)
    .toEqual([
      '-    goal: >-',
      '-      north.position = Position::shut',
      '-      and north.passed = 2',
      '+    goal: north.passed = 1',
    ]);
  expect(git('ls-files', '--others')).toBe('');

  await clew.workspace('Model');
  const drag = async () => {
    const { x, y } = await page.locator('.joint-element', { hasText: 'passed' }).first().boundingBox();
    await page.mouse.move(x + 12, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + 92, y + 108, { steps: 4 });
    await page.mouse.up();
    await clew.command('Save');
  };
  await drag();
  await expect.poll(() => git('ls-files', '--others')).toBe('gate.workbench.yaml\n');
  git('add', '.');
  await drag();
  await expect.poll(changedLines).toEqual([expect.stringMatching(/^- +at: /), expect.stringMatching(/^\+ +at: /)]);
});

test('a question that another program adds joins the edits made here', async ({ clew, page }) => {
  await openGate(clew);
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await verify.choose('two pass');
  await verify.type('Goal', 'north.passed = 1');
  clew.write('gate/gate.questions.yaml', `${gateFiles['gate.questions.yaml']}  - {name: theirs, kind: prove} # new\n`);
  await verify.choose('theirs');
  await clew.command('Save');
  await expect.poll(() => clew.read('gate/gate.questions.yaml')).toMatch(/goal: north.passed = 1\n[^]*prove} # new/);
});

test('a model opens though its questions file has a mistake, which stays as it is', async ({ clew, page }) => {
  await openGate(clew, { ...gateFiles, 'gate.questions.yaml': 'questoins: []\n' });
  await expect(page.getByText("has no key 'questoins'")).toBeVisible();
  await clew.command('Save');
  expect(clew.read('gate/gate.questions.yaml')).toBe('questoins: []\n');
});

test('the meaning of a change is drawn', async ({ clew, page }) => {
  await openGate(clew);
  const old = clew.write(
    'old.use',
    gateFiles['gate.use'].replace('passed <= 2', 'passed <= 5').replace('passed + 1', 'passed + 2'),
  );
  await clew.window.choosePath(old, () => clew.command('Compare meaning with a file'));
  const dialog = page.getByRole('dialog', { name: /^Meaning/ });
  await expect(dialog.getByRole('status').first()).toContainText('Different', { timeout: 60_000 });
  await expect(dialog.locator('.joint-element', { hasText: 'Gate1' })).toContainText(/passed = [345]/);
  await dialog.getByRole('button', { name: 'Gate::pass: another effect' }).click();
  await expect(dialog).toContainText('Gate1.pass()');
  expect(await clew.accessibilityFindings()).toEqual([]);
});
