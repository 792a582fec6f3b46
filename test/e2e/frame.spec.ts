import { expect, test, textView, usesDesktop } from './fixture.ts';

test.use(textView);

test.describe('at the first start', () => {
  test.use({ windowOptions: { firstStart: true } });

  test('one click finds traces in the marriage world, and the next start shows the start page', async ({ page }) => {
    await expect(page).toHaveTitle('marriage.use – Clew');
    await page.getByRole('button', { name: 'Find a trace' }).click();
    await expect(page.getByRole('option', { name: /bob\.divorce\(\)/ })).toBeVisible();
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  });
});

test('the start page lists recent files, and is accessible in both themes', async ({ page, clew }) => {
  const name = '<img src=x onerror=alert(1)> & co.use'.replaceAll(/[<>]/g, (sign) =>
    process.platform === 'win32' ? '' : sign,
  );
  await clew.openModel('model Mine', name);
  await clew.command('Close');
  const entry = page.getByRole('list', { name: 'Recent files' }).getByText(name, { exact: true });
  await expect(entry).toBeVisible();
  expect(await clew.accessibilityFindings()).toEqual([]);

  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(25, 27, 33)');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await page.keyboard.press('ControlOrMeta+K');
  await expect(page.getByRole('dialog', { name: 'Command palette' })).toBeVisible();
  expect(await clew.accessibilityFindings()).toEqual([]);
  await page.keyboard.press('Escape');

  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(25, 27, 33)');
  await entry.click();
  await expect(clew.modelText).toHaveText('model Mine');
});

test('the keyboard reaches the palette, the workspaces and the panes', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type('open ex');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('rooms.use – Clew');

  await page.keyboard.press('Alt+3');
  await expect(page.getByRole('tab', { name: 'Verify', selected: true })).toBeVisible();
  const handle = page.getByRole('separator', { name: 'Size of the left pane' }).first();
  const before = (await handle.boundingBox())!;
  await handle.press('ArrowRight');
  await expect.poll(async () => (await handle.boundingBox())!.x).toBe(before.x + 16);
  await page.mouse.move(before.x + 16, before.y + 100);
  await page.mouse.down();
  await page.mouse.move(before.x + 80, before.y + 100);
  await page.mouse.up();
  await expect.poll(async () => (await handle.boundingBox())!.x).toBe(before.x + 80);
  await page.keyboard.press('ControlOrMeta+B');
  await expect(handle).toBeHidden();

  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Command palette');
});

test('the menus work by keyboard', async ({ page }) => {
  test.skip(usesDesktop, 'The menus are native');
  await page.getByRole('menuitem', { name: 'Edit' }).press('ArrowLeft');
  for (const [key, focused] of [
    ['ArrowDown', 'New model'],
    ['ArrowLeft', 'Keyboard shortcuts'],
    ['ArrowRight', 'New model'],
    ['ArrowDown', 'Open…'],
    ['ArrowDown', 'Open example'],
    ['ArrowRight', 'Marriage world'],
    ['End', 'Shop'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole('menuitem', { name: focused })).toBeFocused();
  }
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('shop.use – Clew');
});

test('a host that dies is replaced, and the edits and their history stay', async ({ page, clew }) => {
  await clew.openModel('model M\n');
  await clew.typeInModel('class A < Missing end');
  await expect(page.getByRole('contentinfo')).toContainText('1 error');
  await clew.window.killHost();
  await expect(page.getByText('The engine has been restarted')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => clew.read('model.use')).toBe('model M\nclass A < Missing end');
  await clew.command('Restart the engine');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page.getByRole('contentinfo')).toContainText('Model is valid');
});
