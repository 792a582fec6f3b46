import { expect, test } from './fixture.ts';
import { ModelPage } from './model-page.ts';

test('each kind of line is drawn with the mouse, in UML notation', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, 'model M\n\nclass A\nend\n\nclass B\nend\n\nclass C\nend\n\nclass D\nend\n');
  await page.getByRole('button', { name: /^Zoom \d+%/ }).click();
  await model.drag(model.title('A'), await model.at(0.2, 0.22));
  await model.drag(model.title('D'), await model.at(0.7, 0.7));
  await model.drag(model.title('B'), await model.at(0.7, 0.22));
  await model.drag(model.title('C'), await model.at(0.2, 0.7));
  const draw = async (tool: string, from: string, to: string) => {
    await model.tool(tool).click();
    await model.drag(model.title(from), model.title(to));
  };

  await draw('Composition', 'A', 'B');
  await model.enter('Edit association name', 'Owns');
  await expect(model.element('association:Owns').locator('[data-head="composition"]')).toHaveClass('d-solid');
  await model.element('association:Owns').locator('[data-part="multiplicity"]').last().dblclick();
  await model.enter('Edit multiplicity', '1..*');
  await model.label('b').dblclick();
  await model.enter('Edit role', 'parts');
  await model.properties.getByRole('region', { name: 'Part' }).getByRole('checkbox', { name: 'Ordered' }).check();
  await expect(model.label('{ordered}')).toBeVisible();

  await draw('Aggregation', 'A', 'C');
  await model.enter('Edit association name', 'Has');
  await expect(model.element('association:Has').locator('[data-head="aggregation"]')).toHaveClass('d-hollow');

  await draw('Association class', 'C', 'D');
  await model.enter('Edit class name', 'Job');
  await expect(model.diagram.locator('[data-key="association:Job"] > .d-dashed')).toHaveCount(1);

  await model.tool('Association').click();
  await model.title('B').click();
  await model.title('B').click();
  await model.enter('Edit association name', 'Next');
  await expect(model.label('Next')).toBeVisible();

  await model.tool('N-ary association').click();
  for (const name of ['A', 'B', 'D']) await model.title(name).click();
  await model.enter('Edit association name', 'Trio');
  await expect(model.element('association:Trio')).toHaveClass(/joint-element/);

  const { x, y } = await model.at(0.88, 0.48);
  await page.mouse.dblclick(x, y);
  await model.enter('Edit class name', 'E');
  await model.properties.getByRole('checkbox', { name: 'Abstract' }).check();
  await expect(model.title('E')).toHaveCSS('font-style', 'italic');
  await model.title('D').click();
  await model.drag(page.locator('[data-handle="generalisation"]'), model.title('E'));
  await expect(model.element('generalisation:D:E').locator('[data-head="triangle"]')).toHaveClass('d-hollow');

  await model.title('C').click();
  await expect(model.element('association:Has')).toHaveClass(/d-related/);
  await model.label('Has').click();
  await model.drag(page.locator('circle.end').last(), model.title('Job'));
  await expect(model.label('job')).toBeVisible();
  await model.properties.getByRole('region', { name: 'Whole' }).getByLabel('Qualifiers').fill('key : String');
  await page.keyboard.press('Enter');
  await expect(model.diagram.locator('[data-part="qualifiers"]')).toHaveText('key : String');
  await model.properties.getByRole('region', { name: 'Part' }).getByLabel('Subsets').fill('nobody');
  await page.keyboard.press('Enter');
  await expect(model.properties).toContainText("has no role 'nobody' to subset");

  expect(await model.overlaps()).toEqual([]);
  await expect
    .poll(async () => (await model.source()).replace(/\s+/g, ' '))
    .toBe(
      'model M class A end class B end class C end class D < E end ' +
        'composition Owns between A [0..1] B [1..*] role parts ordered end ' +
        'aggregation Has between A [*] qualifier (key : String) Job [*] end associationclass Job between C [*] D [*] end abstract class E end ' +
        'association Next between B [*] B [*] role b2 end ' +
        'association Trio between A [*] role a2 B [*] D [*] end ',
    );
});

test('a model is built with the keyboard alone', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, 'model M\n\nclass A\nend\n');
  await model.diagram.focus();
  // With no pause for the field: what is typed ahead of it counts too.
  await page.keyboard.type('cB\n');
  await expect(model.title('B')).toBeVisible();
  await expect(model.diagram).toBeFocused();
  await page.keyboard.press('a');
  await model.enter('New attribute', 'size : Intger');
  await expect(page.getByRole('alert')).toContainText("Did you mean 'Integer'?");
  await page.keyboard.press('ControlOrMeta+a');
  await model.enter('New attribute', 'size : Integer = 1', '');
  await expect(model.element('attribute:B:size')).toHaveText('size : Integer = 1');

  const before = await model.placeOf('B');
  await page.keyboard.press('ArrowDown');
  expect(await model.placeOf('B')).toEqual({ x: before.x, y: before.y + 16 });

  await model.tool('Class').focus();
  for (let presses = 0; presses < 7; presses++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Add generalisation' })).toBeVisible();
  expect(await clew.accessibilityFindings()).toEqual([]);
  await page.getByRole('dialog').getByRole('button', { name: 'Add' }).press('Enter');
  await expect.poll(() => model.source()).toContain('class B < A\nattributes\n  size : Integer init = 1\nend');

  const line = model.element('generalisation:B:A');
  const bend = page.locator('circle.bend');
  const straight = await line.locator('.d-line').getAttribute('d');
  await model.diagram.focus();
  await page.keyboard.press('n');
  await expect(model.element('class:A')).toHaveClass(/d-selected/);
  await page.keyboard.press('Shift+N');
  await expect(line).toHaveClass(/d-selected/);
  await page.keyboard.press('b');
  const [x, y] = [Number(await bend.getAttribute('cx')), Number(await bend.getAttribute('cy'))];
  for (const key of ['ArrowRight', 'ArrowUp', 'Escape', 'n', 'ArrowRight']) await page.keyboard.press(key);
  await expect(bend).toHaveAttribute('cx', `${x + 32}`);
  await expect(bend).toHaveAttribute('cy', `${y - 16}`);
  await page.keyboard.press('Delete');
  await expect(bend).toHaveCount(0);
  await expect(line.locator('.d-line')).toHaveAttribute('d', straight ?? '');
});

test('a state machine is drawn, and follows its text', async ({ page, clew }) => {
  const model = await ModelPage.of(
    clew,
    `model M class Door attributes uses : Integer operations swing() scrap() statemachines psm Life
      states start : initial  ready [uses < 9]  gone : final
      transitions start -> ready {create}  ready -> ready {[uses < 8] swing() [uses > 0]}  ready -> gone {scrap()}
    end end`,
  );
  await model.title('Door').click();
  await model.properties.getByRole('button', { name: 'Life' }).click();
  const machine = page.getByRole('application', { name: 'State machine Door::Life' });
  await expect(machine.locator('.m-state text')).toHaveText(['ready', '[uses < 9]', 'gone']);
  await expect(machine.locator('.joint-link')).toHaveText(['create', '[uses < 8] swing() / [uses > 0]', 'scrap()']);
  await expect(machine.locator('[data-state="final"] circle')).toHaveCount(2);

  await machine.getByText('scrap()').dblclick();
  await expect(model.text).toBeFocused();
  await page.keyboard.insertText('ready -> gone {swing()}');
  await expect(machine.locator('.joint-link').last()).toHaveText('swing()');
  await page.getByRole('combobox', { name: 'Diagram shown' }).selectOption('Class diagram');
  await expect(model.title('Door')).toBeVisible();
});
