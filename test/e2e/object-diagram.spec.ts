import { depotText } from '../engine/tools/animate/depot.ts';
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';

test('a state is built from nothing with the mouse, with its values checked', async ({ page, clew }) => {
  await clew.openModel(`model Depots${depotText}`);
  await clew.workspace('Animate');
  const ui = new Animator(page);
  await expect(page.getByText('No objects yet')).toBeVisible();
  const create = async (name: string, className: string, x: number, y: number) => {
    await ui.diagram.dblclick({ position: { x, y } });
    await page.keyboard.type(name);
    await page.getByRole('dialog').getByLabel('Class').selectOption({ label: className });
    await ui.button('Create').click();
    await expect(ui.figure(`${name} : ${className}`)).toBeVisible();
  };
  await create('d', 'Depot', 160, 110);
  await create('c', 'Crate', 560, 300);
  await expect(ui.button('Snapshot')).toHaveAttribute('aria-current', 'true');
  const [paper, centre] = [(await ui.diagram.boundingBox())!, await ui.centreOf(ui.figure('c : Crate'))];
  expect(Math.hypot(centre.x - paper.x - 560, centre.y - paper.y - 300)).toBeLessThan(3);

  await ui.slot('c : Crate', 'weight').dblclick();
  await page.keyboard.type("'heavy'\n");
  await expect(page.getByRole('alert')).toContainText(/Integer/);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('6 * 2\n');
  await expect(ui.slot('c : Crate', 'weight')).toHaveText('weight = 12');
  await ui.slot('c : Crate', 'size').dblclick();
  await ui.pick('#large');
  await expect(ui.slot('c : Crate', 'size')).toHaveText('size = #large');

  await ui.connect('d : Depot', 'c : Crate');
  await ui.pick('Stores: c as crates');
  await expect(ui.slot('d : Depot', 'total')).toHaveText('/total = 12');
  await ui.connect('d : Depot', 'c : Crate');
  await ui.pick('Set d.last to c');
  await expect(ui.figure('d.last → c').locator('.o-arrow')).toHaveCount(1);

  await page.getByRole('button', { name: /Depot::light/ }).click();
  await expect(ui.figure('d : Depot')).toContainText('fails');
  await expect(page.getByRole('treeitem', { name: /c = c.*c\.weight < 10.*false.*decides/ })).toBeVisible();

  await ui.figure('Stores(d, c)').getByText('Stores').click();
  await page.keyboard.press('Delete');
  await expect(ui.figure('Stores(d, c)')).toHaveCount(0);
  await expect(ui.figure('d : Depot')).not.toContainText('fails');
  await ui.figure('c : Crate').locator('.o-title').click({ button: 'right' });
  await ui.pick('Rename…');
  await page.keyboard.type('box\n');
  await expect(ui.slot('d : Depot', 'last')).toHaveText('last = box');
  await ui.figure('box : Crate').locator('.o-title').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(ui.slot('d : Depot', 'last')).toHaveText('last = null');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(ui.figure('d.last → box')).toHaveCount(1);
});

test('the keyboard alone makes objects, values and any kind of link', async ({ page, clew }) => {
  const ui = await Animator.withDepot(clew);
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys('Alt+O', 'Tab', 'c', 'Tab', 'x', 'Enter');
  await expect(page.getByRole('alert')).toContainText("'x'");
  expect(await clew.accessibilityFindings()).toEqual([]);
  await keys('Backspace', '3', 'Enter');
  await expect(ui.slot('Crate1 : Crate', 'weight')).toHaveText('weight = 3');

  const link = async (association: string, ...more: string[]) => {
    await keys('Alt+L');
    await page.keyboard.type(association);
    await keys(...more);
    await ui.button('Link').press('Enter');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await link('Carries');
  await link('Parks', 'Tab', 'Tab', '4');
  await link('Contract');
  await expect(ui.figure('Carries(d, eve, Crate1)')).toHaveCount(4);
  await expect(ui.figure('Parks(d, eve)')).toContainText('[4]');
  await expect(ui.figure('Contract1 is the object of Contract(d, eve)')).toHaveCount(1);

  await ui.diagram.focus();
  await keys('Escape', 'PageDown', 'Enter');
  await page.getByRole('dialog', { name: 'Contract1 : Contract' }).waitFor();
  await keys('9', 'Enter');
  await expect(ui.slot('Contract1 : Contract', 'wage')).toHaveText(/wage = 9/);
  await keys('Delete');
  await expect(ui.figure('Contract(d, eve)')).toHaveCount(0);
});

test('snapshots are kept under names, with their places, and can be compared', async ({ page, clew }) => {
  const ui = await Animator.withExample(clew, 'marriage');
  await ui.take('ada.marry(bob)');
  await ui.menu('Add a snapshot', 'Save this state as a snapshot…');
  await page.getByRole('dialog').getByLabel('Name').fill('wed');
  await page.keyboard.press('Enter');
  await ui.expectPosition('Step 0 of 0');
  await expect(ui.figure('ada.husband → bob')).toHaveCount(1);

  await ui.menu('Compare', 'ac-married-b-divorced');
  await expect(page.getByRole('listbox', { name: 'Differences' })).toContainText('ada.husband gains bob and loses cyd');
  await expect(ui.slot('ada : Person', 'husband').locator('.o-piece-removed')).toHaveText('cyd');
  await expect(ui.figure('ada.husband → cyd')).toHaveClass(/o-removed/);
  await ui.button('Stop comparing').click();
  await expect(ui.figure('ada.husband → cyd')).toHaveCount(0);

  const title = (name: string) => ui.figure(`${name} : Person`).locator('.o-title');
  const isCydAboveAda = async () => (await ui.centreOf(title('cyd'))).y < (await ui.centreOf(title('ada'))).y;
  expect(await isCydAboveAda()).toBe(false);
  const paper = (await ui.diagram.boundingBox())!;
  await ui.drag(title('cyd'), { x: paper.x + 300, y: paper.y + 8 });
  await ui.button('wed').press('F2');
  await page.getByRole('dialog').getByLabel('Name').fill('married');
  await page.keyboard.press('Enter');
  const project = await clew.saveAs('kept.clew');
  await clew.command('Close');
  await ui.button("Don't save").click();
  await clew.openFile(project);
  await clew.workspace('Animate');
  await ui.button('married').click();
  await expect(ui.figure('ada.husband → bob')).toHaveCount(1);
  await expect.poll(isCydAboveAda).toBe(true);
  await ui.button('Arrange objects').click();
  await expect.poll(isCydAboveAda).toBe(false);
  await ui.button('married').press('Delete');
  await expect(ui.button('married')).toHaveCount(0);
});

test('objects are found in a large state, and a snapshot that does not build can be mended', async ({ page, clew }) => {
  const ui = await Animator.withExample(clew, 'philosophers');
  await ui.button('philosophers-16').click();
  await page.getByRole('searchbox', { name: 'Find objects' }).fill('p7');
  await expect(ui.diagram.locator('.o-title')).toHaveText(['f7 : Fork', 'f8 : Fork', 'p7 : Philosopher']);

  const chooser = page.waitForEvent('filechooser');
  await ui.menu('Add a snapshot', 'Import a script…');
  await (await chooser).setFiles(clew.write('old.soil', "-- Laid for one\n!new Spoon('s')\n"));
  await expect(page.getByText(/snapshot:2:6: .*Spoon/)).toBeVisible();
  await ui.button('Edit the script…').click();
  await page.getByRole('textbox', { name: 'Script' }).fill("!new Fork('s')");
  await ui.button('Apply').click();
  await expect(ui.figure('s : Fork')).toBeVisible();
});

test('the scripts beside a model become snapshots, also those that open others or show a failure', async ({
  page,
  clew,
}) => {
  clew.write('base.soil', "!new Lamp('a')\n");
  clew.write('demo.cmd', "open base.soil\n!a.light()\n!a.light()\n!new Lamp('b')\n");
  await clew.openModel(
    'model Lamps class Lamp attributes on : Boolean init = false operations light() begin self.on := true end pre dark: not on end',
  );
  await clew.workspace('Animate');
  const ui = new Animator(page);
  await ui.button('Scripts in the folder 1').click();
  await ui.button('demo.cmd').click();
  await expect(ui.slot('a : Lamp', 'on')).toHaveText('on = true');
  await expect(ui.figure('b : Lamp')).toBeVisible();
  await expect(page.getByText(/leaves out 1 command that failed. demo.cmd:3: .*dark/)).toBeVisible();
  await expect(ui.button('demo.cmd')).toHaveCount(0);
  expect(await clew.accessibilityFindings()).toEqual([]);
  await ui.button('base').click();
  await expect(ui.slot('a : Lamp', 'on')).toHaveText('on = false');
});

test('the console works on the current state; HTML stays text, also in exports', async ({ page, clew }) => {
  const html = '<img src=x onerror=alert(1)>';
  const ui = await Animator.withDepot(clew, `!new Depot('<b>x</b>')\n`);
  const log = page.getByRole('log');
  await ui.type(`!d.motto := '${html}'`, '!d.receive(4)', 'd.crates', '??d.total > 5', 'd.nothing');
  await expect(log).toContainText('OrderedSet{Crate1} : OrderedSet(Crate)');
  await expect(log.getByRole('treeitem', { name: /d\.total 4/ })).toBeVisible();
  await expect(log.locator('.error')).toContainText('nothing');
  await ui.type("!Depot.byUseId('<b>x</b>').count(0)", 'd.motto');
  await expect(log).toContainText(`'${html}' : String`);
  await expect(ui.slot('d : Depot', 'motto')).toHaveText(`motto = '${html}'`);
  await expect(ui.figure('<b>x</b> : Depot')).toBeVisible();
  expect(await clew.accessibilityFindings()).toEqual([]);

  for (const view of ['Objects', 'Sequence'] as const) {
    await ui.tab(view);
    const svg = await clew.exported(() => ui.menu('Export picture', 'Export as SVG'));
    expect(svg.toString()).toContain('&lt;b&gt;x&lt;/b&gt; : Depot');
    expect(svg.toString()).not.toMatch(/<img|<b>|var\(--/);
    const png = await clew.exported(() => ui.menu('Export picture', 'Export as PNG'));
    expect(png.subarray(1, 4).toString()).toBe('PNG');
    expect(png.readUInt32BE(16)).toBeGreaterThan(600);
  }
  await ui.tab('Timeline');
  await expect(ui.steps).toContainText("'<b>x</b>'");
  await expect(page.locator('img[src="x"], b:text-is("x")')).toHaveCount(0);
});
