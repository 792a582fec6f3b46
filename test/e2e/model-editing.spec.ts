import fs from 'node:fs';
import { parseXml } from '@rgrove/parse-xml';
import { largeModel } from '../bench/large-model.ts';
import { expect, test } from './fixture.ts';
import { ModelPage } from './model-page.ts';

const library = fs.readFileSync('test/models/library.use', 'utf8');

test('diagram and text stay in step, with one history', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, library);
  await model.show('Both');
  const place = await model.placeOf('Book');
  await model.title('Book').dblclick();
  await model.enter('Edit class name', 'Title');
  await expect(model.text).toContainText('borrow(b : Title)');
  expect(await model.placeOf('Title')).toEqual(place);
  await expect.poll(() => model.source()).toBe(library.replaceAll('Book', 'Title'));

  await model.text.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('class Shelf ');
  await expect(page.getByText('This is the last good diagram')).toBeVisible();
  await expect(page.getByRole('listbox', { name: 'Problems' })).toContainText("'end' of 'Shelf'");
  await expect(model.boxes).toHaveText(['Member', 'Title']);
  expect(await clew.accessibilityFindings()).toEqual([]);
  await page.keyboard.type('end ');
  await expect(model.title('Shelf')).toBeAttached();
  expect(await model.overlaps()).toEqual([]);

  await model.diagram.focus();
  while (await page.getByRole('button', { name: /^Undo/ }).isEnabled()) {
    await page.keyboard.press('ControlOrMeta+z');
  }
  await expect(model.boxes).toHaveCount(2);
  await expect(model.title('Book')).toBeVisible();
  await expect.poll(() => model.source()).toBe(library);
  await page.keyboard.press('ControlOrMeta+y');
  await expect(model.title('Title')).toBeVisible();
});

test('a rename reaches bodies, snapshots and questions, and a delete first shows what depends on it', async ({
  page,
  clew,
}) => {
  const model = new ModelPage(clew);
  await clew.openExample('marriage');
  await model.element('attribute:Person:gender').dblclick();
  await model.enter('Edit attribute', 'sex : Gender');
  await model.element('operation:Person:marry').click();
  await expect(model.properties).toContainText('sex <> aSpouse.sex');
  await model.properties.getByRole('textbox', { name: 'Signature' }).fill('wed(partner : Person)');
  await page.keyboard.press('Enter');
  await expect(model.properties).toContainText('partner.civstat := #married');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await clew.workspace('Verify');
  await page.getByRole('option', { name: 'Three messages' }).click();
  await model.button('Run').click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('Found 3 traces');
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('cyd.wed(ada)');

  await clew.workspace('Model');
  await model.element('attribute:Person:sex').click();
  await page.keyboard.press('Delete');
  const dialog = page.getByRole('dialog', { name: 'Delete attribute Person::sex?' });
  await expect(dialog).toContainText('Precondition differentGenders of Person::wed');
  await expect(dialog).toContainText(/Snapshot '.*' loses 3 commands/);
  await page.keyboard.press('Escape');
  await expect(model.element('attribute:Person:sex')).toBeVisible();
  await page.keyboard.press('Delete');
  await dialog.getByRole('button', { name: 'Delete all' }).click();
  await expect(model.element('attribute:Person:sex')).toHaveCount(0);
  await expect(page.getByText('No problems in the model')).toBeVisible();
});

test('boxes are dragged, selected together, snapped and copied, and lines are bent', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, library);
  await model.button('Zoom out').dblclick();
  const [member, book] = [await model.placeOf('Member'), await model.placeOf('Book')];
  await model.drag(await model.at(0.02, 0.02), await model.at(0.98, 0.85));
  await expect(model.properties).toContainText('2 elements');
  const grip = await model.centreOf(model.title('Book'));
  await model.drag(grip, { x: grip.x + 7, y: grip.y - 101 });
  const moved = await model.placeOf('Book');
  expect(moved.y).toBeLessThan(book.y);
  expect([Math.abs(moved.x % 16), Math.abs(moved.y % 16)]).toEqual([0, 0]);
  expect((await model.placeOf('Member')).y - member.y).toBe(moved.y - book.y);

  const line = model.element('association:Reservation').locator('.d-line');
  const straight = await line.getAttribute('d');
  const middle = await model.centreOf(line);
  await model.drag(middle, { x: middle.x, y: middle.y + 120 });
  expect((await model.rectOf(line)).height).toBeGreaterThan(50);
  await page.locator('circle.bend').dblclick();
  await expect(line).toHaveAttribute('d', straight ?? '');

  await model.title('Member').click();
  await model.title('Book').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(model.boxes).toHaveText(['Member', 'Book', 'Member2', 'Book2']);
  await expect(model.label('Loan2')).toBeVisible();
  expect((await model.placeOf('Book2')).x - (await model.placeOf('Member2')).x).toBe(book.x - member.x);

  await model.button('Fit to window').click();
  await model.title('Book2').click();
  await model.title('Member').click({ modifiers: ['Shift'] });
  await model.button('Align left').click();
  expect((await model.placeOf('Book2')).x).toBe((await model.placeOf('Member')).x);
  await page.keyboard.press('ControlOrMeta+z');
  await model.title('Book2').click();
  await model.drag(model.title('Book2'), model.title('Member'));
  expect(await model.overlaps()).toEqual([]);
  await model.title('Book2').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete all' }).click();
  await expect(model.boxes).toHaveCount(3);

  const kept = await model.placeOf('Book');
  const project = await clew.saveAs('library.clew');
  await clew.newModel();
  await clew.openFile(project);
  expect(await model.placeOf('Book')).toEqual(kept);
});

test('a larger model is laid out, zoomed, panned, fitted and searched', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, largeModel(20));
  expect(await model.overlaps()).toEqual([]);
  const box = model.element('class:Concept7');
  const fitted = await model.rectOf(box);

  const { x, y } = await model.centreOf(box);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(async () => (await model.rectOf(box)).width).toBeGreaterThan(fitted.width * 1.2);
  expect((await model.centreOf(box)).x).toBeCloseTo(x, -0.5);
  await model.drag({ x, y }, { x: x + 60, y }, 'right');
  expect((await model.centreOf(box)).x).toBeCloseTo(x + 60, -0.5);
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.keyboard.press('0');
  expect(await model.rectOf(box)).toEqual(fitted);

  const laidOut = await model.placeOf('Concept7');
  await model.drag(model.title('Concept7'), await model.at(0.05, 0.05));
  expect(await model.placeOf('Concept7')).not.toEqual(laidOut);
  await model.button('Lay out automatically').click();
  await expect.poll(() => model.placeOf('Concept7')).toEqual(laidOut);

  await page.keyboard.press('ControlOrMeta+f');
  await expect(page.getByRole('searchbox', { name: 'Find by name' })).toBeFocused();
  await page.keyboard.type('count19\n');
  await expect(model.element('attribute:Concept19:count19')).toHaveClass(/d-selected/);
  await expect(model.element('class:Concept19')).toBeInViewport({ ratio: 1 });
  expect((await model.rectOf(model.element('class:Concept19'))).width).toBeGreaterThan(150);
});

test('HTML stays text on the screen and in exports', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, "model M\nclass A\nattributes\n  s : String init = '<b>&amp;</b>'\nend\n");
  await expect(model.element('attribute:A:s')).toHaveText("s : String = '<b>&amp;</b>'");
  await model.title('A').dblclick();
  await model.enter('Edit class name', '<img src=x onerror=alert(1)>');
  await expect(page.getByRole('alert')).toContainText("'<img src=x onerror=alert(1)>' is not a name");
  await expect(page.locator('img[src="x"], .class-diagram b')).toHaveCount(0);
  await page.keyboard.press('Escape');

  const exportAs = (format: string) =>
    clew.exported(async () => {
      await model.button('Export picture').click();
      await page.getByRole('menuitem', { name: `Export as ${format}` }).click();
    });
  const svg = (await exportAs('SVG')).toString();
  const { root } = parseXml(svg);
  expect(root?.text).toContain("s : String = '<b>&amp;</b>'");
  expect(svg).toContain('src:url(data:font/woff2;base64,');
  expect(svg).not.toMatch(/var\(--|class=|stroke-width="2/);
  const png = await exportAs('PNG');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(
    [root?.attributes.width, root?.attributes.height].map((side) => 2 * Number(side)),
  );
});

test('the properties edit attributes and associations, and refuse what cannot be', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, library);
  const field = (name: string) => model.properties.getByLabel(name, { exact: true });
  await model.title('Book').click();
  await field('Add attribute').click();
  await model.enter('Add attribute', 'pages');
  await model.properties.getByRole('button', { name: 'pages : String' }).click();
  await field('Type').fill('Integer');
  await model.properties.getByRole('textbox', { name: 'Initial value' }).click();
  await page.keyboard.type('100\n');
  await expect(model.element('attribute:Book:pages')).toHaveText('pages : Integer = 100');

  await model.label('Loan').click();
  await model.properties.getByRole('combobox', { name: 'Kind' }).selectOption('Aggregation');
  await expect(model.element('association:Loan').locator('[data-head="aggregation"]')).toBeVisible();
  await model.properties.getByRole('checkbox', { name: 'Association class' }).check();
  await expect(model.title('Loan')).toBeAttached();
  await field('Role').last().fill('reserved');
  await page.keyboard.press('Enter');
  await expect(model.properties.getByRole('alert')).toContainText('reserved');
  await page.keyboard.press('Escape');
  await expect(field('Role').last()).toHaveValue('loans');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await expect
    .poll(() => model.source())
    .toContain(
      'associationclass Loan between\n  Member [0..1] role borrower\n  Book [0..2] role loans\naggregation end',
    );
});
