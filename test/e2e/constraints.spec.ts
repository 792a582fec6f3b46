import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const card = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const completions = (page: Page) => page.getByRole('listbox', { name: 'Completions' }).getByRole('option');

const select = (page: Page, name: string) =>
  page.getByRole('listbox', { name: 'Elements' }).getByRole('option', { name, exact: true }).click();

const showText = (page: Page) => page.getByRole('radio', { name: 'Text' }).click();

/** Moves the pointer onto a word in an editor. */
async function pointAt(page: Page, name: string, word: string): Promise<void> {
  const { x, y } = await field(page, name).evaluate((editor, wanted) => {
    const walker = document.createTreeWalker(editor, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.textContent?.includes(wanted));
    const range = document.createRange();
    const start = walker.currentNode.textContent?.indexOf(wanted) ?? 0;
    range.setStart(walker.currentNode, start);
    range.setEnd(walker.currentNode, start + wanted.length);
    const box = range.getBoundingClientRect();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }, word);
  await page.mouse.move(x, y, { steps: 2 });
}

test('an invariant is added with completion, shown broken, switched off, renamed and deleted', async ({
  page,
  clew,
}) => {
  await clew.openExample('marriage');
  await select(page, 'Person');
  await expect(card(page, 'atMostOneWife')).toContainText('holds');
  await expect(page.getByText('Checked in the snapshot ‘abc-single’')).toBeVisible();

  await page.getByRole('button', { name: 'Add an invariant to Person' }).click();
  await page.keyboard.type('self.');
  await expect(completions(page).filter({ hasText: 'civstat' })).toContainText('CivilStatus');
  await page.keyboard.type('wif');
  await expect(completions(page).first()).toContainText('wife');
  await completions(page).first().click();
  await page.keyboard.type('->');
  await expect(completions(page).filter({ hasText: 'forAll' })).toHaveCount(1);
  await expect(completions(page).filter({ hasText: 'civstat' })).toHaveCount(0);
  await page.keyboard.type('notEmpty() or gendr = #female ');
  await expect(page.getByText("Did you mean 'gender'?")).toBeVisible();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type("gender = #female and '<b>x</b>' <> '' ");
  await page.keyboard.press('Enter');

  const added = card(page, 'inv1');
  await expect(added).toContainText("'<b>x</b>'");
  await expect(added).toContainText('broken by 2');
  await expect(page.getByRole('button', { name: 'Add an invariant to Person' })).toBeFocused();
  expect(await clew.accessibilityFindings()).toEqual([]);
  await added.getByRole('button', { name: 'broken' }).click();
  await expect(page.getByRole('tab', { name: 'Animate', selected: true })).toBeVisible();
  await expect(page.locator('.o-flagged')).toHaveCount(2);

  await clew.workspace('Model');
  await added.getByRole('checkbox').uncheck();
  await expect(added).not.toContainText('broken');
  await added.getByRole('textbox', { name: 'Name of inv1' }).fill('womenOnly');
  await page.keyboard.press('Enter');
  await expect(card(page, 'womenOnly').getByRole('checkbox')).not.toBeChecked();
  await clew.workspace('Verify');
  await page.getByRole('button', { name: 'Run', exact: true }).last().click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('Switched off: Person::womenOnly');

  await clew.workspace('Model');
  await page.getByRole('button', { name: 'Delete womenOnly' }).click();
  await expect(card(page, 'womenOnly')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(card(page, 'womenOnly')).toBeVisible();
});

test("an operation's contract and body are edited in the panel, and the text keeps its shape", async ({
  page,
  clew,
}) => {
  await clew.openModel(`model Bank
class Account
attributes
  balance : Integer -- in cents
operations
  deposit(amount : Integer)
    pre small: amount > 0 and
      amount < 100
end
`);
  await select(page, 'deposit');
  await field(page, 'Body of deposit').click();
  await page.keyboard.type('self.balance := self.balance + amount ');
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.getByRole('button', { name: 'Add a postcondition' }).click();
  await page.keyboard.type('balance = balance@pre + ');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Not written to the model');
  await page.keyboard.type('amount ');
  await page.keyboard.press('Enter');
  await expect(card(page, 'post1')).toBeVisible();

  await field(page, 'Precondition small').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('0');
  await page.keyboard.press('Enter');
  await page.getByRole('radio', { name: 'Both' }).click();
  await expect(field(page, 'Model text')).toContainText('< 1000');
  await field(page, 'Precondition small').click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Precondition small')).toHaveText(/< 100$/);
  await page.keyboard.press('ControlOrMeta+y');
  await expect(field(page, 'Precondition small')).toHaveText(/< 1000$/);
  await card(page, 'post1').getByRole('checkbox').uncheck();
  await expect(card(page, 'post1')).toContainText('off');
  await pointAt(page, 'Postcondition post1', 'amount');
  await expect(page.locator('.code-hover')).toContainText('amount : Integer');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await pointAt(page, 'Postcondition post1', 'balance');
  await page.keyboard.down('ControlOrMeta');
  await page.mouse.down();
  await page.mouse.up();
  await page.keyboard.up('ControlOrMeta');
  await expect(field(page, 'Model text')).toBeFocused();
  await expect(page.locator('.cm-activeLine')).toHaveText('  balance : Integer -- in cents');

  await clew.command('Save');
  await expect.poll(() => clew.read('model.use')).toContain('post post1: true or (balance = balance@pre + amount)');
  expect(clew.read('model.use')).toContain('self.balance := self.balance + amount');
  expect(clew.read('model.use')).toContain('    pre small: amount > 0 and\n      amount < 1000\n');

  await select(page, 'deposit');
  await page.getByRole('checkbox', { name: 'Run this body' }).uncheck();
  await expect(field(page, 'Model text')).toContainText('/* switched off: begin');
  await expect(field(page, 'Body of deposit')).toHaveText(/^begin\s*self.balance := self.balance \+ amount\s*end$/);
  await page.getByRole('checkbox', { name: 'Run this body' }).check();
  await expect(field(page, 'Model text')).not.toContainText('switched off');
});

test('the text shows errors while typing, finds definitions, renames, folds, and shares the undo history', async ({
  page,
  clew,
}) => {
  await clew.openModel('model M\nclass A\nattributes\n  size : Integer\nend\n');
  await showText(page);
  const text = field(page, 'Model text');
  await expect(text.locator('.code-keyword').first()).toHaveText('model');
  await text.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('constraints context A inv big: 0 < sise ');
  await expect(text.locator('.cm-lintRange-error')).toHaveText('sise');
  for (let count = 0; count < 3; count++) await page.keyboard.press('Backspace');
  await page.keyboard.press('Control+Space');
  await completions(page).filter({ hasText: 'size' }).first().click();
  await expect(text.locator('.cm-lintRange-error')).toHaveCount(0);
  await page.keyboard.press('F12');
  await expect(page.locator('.cm-activeLine')).toHaveText('  size : Integer');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('size');
  await expect(text.locator('.cm-searchMatch')).toHaveCount(2);
  expect(await clew.accessibilityFindings()).toEqual([]);
  await page.keyboard.press('Escape');

  await page.keyboard.press('F2');
  await expect(field(page, 'New name, for every use')).toBeFocused();
  await page.keyboard.type('end\n');
  await expect(page.getByRole('dialog', { name: 'Rename attribute A::size' })).toContainText('keyword');
  await page.keyboard.type('mass\n');
  await expect(text).toContainText('inv big: 0 < mass');
  await expect(text).toBeFocused();
  await page.getByTitle('Fold', { exact: true }).filter({ visible: true }).first().click();
  await expect(text).not.toContainText('attributes');

  await select(page, 'A');
  await page.getByRole('button', { name: 'Delete big' }).click();
  await expect(text).not.toContainText('inv big');
  await text.click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(text).toContainText('inv big: 0 < mass');
});

test('an operation without a body shows what it may change', async ({ page, clew }) => {
  await clew.openModel(`model M class Die attributes face : Integer rolls : Integer
    operations
      roll() post moved: face <> face@pre and rolls@pre >= 0
      @Modifies(rolls) count() post counted: rolls = face
    end`);
  const entries = page.getByRole('list', { name: 'May change' }).getByRole('listitem');
  await select(page, 'roll');
  await expect(entries).toHaveText(['Die::face']);
  await select(page, 'count');
  await expect(entries).toHaveText(['Die::rolls']);
  await expect(page.getByText('By its @Modifies annotation')).toBeVisible();
});
