import { fileURLToPath } from 'node:url';
import type { Driver } from '../support/driver.ts';
import { expect, test } from './fixture.ts';

const fixture = (name: string) =>
  fileURLToPath(new URL(`../engine/tools/interchange/fixtures/${name}`, import.meta.url));

const importFile = (clew: Driver, entry: string, file: string) =>
  clew.imported(file, () => clew.menu('File', 'Import', entry));

const saved = async (clew: Driver) =>
  String(await clew.exported(() => clew.page.getByRole('dialog').getByRole('button', { name: 'Save…' }).click()));

test('each kind of model is imported, with a list of what is not carried over', async ({ page, clew }) => {
  for (const [entry, file, model, omission] of [
    ['UML XMI…', 'school.uml', 'model School', "Actor 'Clerk'"],
    ['Ecore…', 'shop.ecore', 'model shop', 'Order::audited'],
    ['PlantUML…', 'garage.puml', 'model Garage', 'no dependencies'],
  ]) {
    await importFile(clew, entry, fixture(file));
    if (file !== 'school.uml') await page.getByRole('button', { name: "Don't save" }).click();
    await expect(page.getByRole('list', { name: 'Not carried over' })).toContainText(omission);
    if (file === 'school.uml') expect(await clew.accessibilityFindings()).toEqual([]);
    await page.getByRole('button', { name: 'Go to the model' }).click();
    await clew.command('Show only the text');
    await expect(clew.modelText).toContainText(model);
  }
  await importFile(clew, 'UML XMI…', clew.write('broken.uml', '<uml:Model>'));
  await expect(page.getByText('This is not XML that can be read')).toBeVisible();
  await expect(clew.modelText).toContainText('model Garage');
});

test("the report leads to both texts, and a drawing's boxes keep their places", async ({ page, clew }) => {
  await importFile(clew, 'StarUML…', fixture('harbour.mdj'));
  await page.getByRole('button', { name: /cannot be overloaded/ }).click();
  await expect(page.getByLabel('The imported file').locator('.marked')).toHaveText(/"_id": "o2"/);
  await expect(page.getByLabel('The new model').locator('.marked')).toHaveText(/take2\(/);
  await page.getByRole('button', { name: 'Go to the model' }).click();
  const corner = async (id: string) =>
    (await page.locator(`[data-key="${id}"]`).first().boundingBox()) ?? { x: NaN, y: NaN };
  const [ship, crate, grade] = await Promise.all(['class:Ship', 'class:Crate', 'enumeration:Grade'].map(corner));
  expect(ship.y).toBeCloseTo(crate.y, -1);
  expect(crate.x).toBeCloseTo(grade.x, -1);
});

test('Complete OCL is added to the open model, as one step of its history', async ({ page, clew }) => {
  await clew.openModel('model M\nclass A\nend\n');
  await clew.command('Show only the text');
  await importFile(
    clew,
    'Complete OCL',
    clew.write('rules.ocl', 'package m context A def: n : Integer = 1 inv one: n = 1 endpackage'),
  );
  await expect(clew.modelText).toContainText('inv one: n = 1');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(clew.modelText).not.toContainText('Integer');
});

test('the model and its diagrams are exported, and Mermaid comes back', async ({ page, clew }) => {
  await clew.openExample('marriage');
  await clew.menu('File', 'Export', 'Model as XMI…');
  expect(await saved(clew)).toContain('xmi:type="uml:Class"');

  await clew.menu('File', 'Export', 'Diagram as PlantUML…');
  await page.getByRole('radio', { name: 'Sequence' }).click();
  await expect(page.getByText('There is no trace to draw')).toBeVisible();
  await page.getByRole('radio', { name: 'Objects' }).click();
  expect(await saved(clew)).toContain('object "ada : Person"');

  await clew.menu('File', 'Export', 'State graph as DOT…');
  await page.getByRole('combobox', { name: 'Question' }).selectOption({ label: 'Any error, from the current state' });
  expect((await saved(clew)).match(/ -> /g)).toHaveLength(24);

  await clew.menu('File', 'Export', 'Diagram as Mermaid…');
  const mermaid = clew.write('back.mmd', await saved(clew));
  await importFile(clew, 'Mermaid…', mermaid);
  await expect(page.getByText('All of back.mmd was carried over.')).toBeVisible();
  await expect(page.getByRole('heading', { level: 1, name: 'back.use' })).toBeVisible();
});

test('the trace in the timeline is exported as a sequence diagram', async ({ page, clew }) => {
  await clew.openExample('philosophers');
  await clew.workspace('Verify');
  await clew.command('Run the question');
  await expect(page.getByText(/p\d\.takeLeft\(\)/).first()).toBeVisible();
  await clew.menu('File', 'Export', 'Diagram as Mermaid…');
  await page.getByRole('radio', { name: 'Sequence' }).click();
  expect(await saved(clew)).toMatch(/p0 ->> p1: takeLeft/);
});

test('the translation to Maude is shown and saved, or refused with the place', async ({ page, clew }) => {
  await clew.openExample('marriage');
  await clew.menu('File', 'Export', 'Translation to Maude…');
  await expect(page.getByRole('textbox', { name: 'Translation to Maude' })).toContainText('subsort Person < Cid');
  expect(await clew.accessibilityFindings()).toEqual([]);
  expect(await saved(clew)).toMatch(/^search .* such that isSolution/m);

  await clew.menu('File', 'Export', 'Translation to Maude…');
  const formula = page.getByRole('textbox', { name: 'Temporal formula' });
  await formula.fill('allways true');
  await expect(page.getByRole('list', { name: 'Reasons' })).toContainText("Did you mean 'always'?");
  await formula.fill('always enabled(Person::marry)');
  expect(await saved(clew)).toContain('modelCheck(start, property1)');

  await clew.openModel("model M\nclass A constraints\ninv: '1'.toReal() = 1\nend\n");
  await clew.menu('File', 'Export', 'Translation to Maude…');
  await expect(page.getByRole('list', { name: 'Reasons' })).toContainText("line 3'toReal' on String is not translated");
  await expect(page.getByRole('button', { name: 'Save…' })).toBeDisabled();
});
