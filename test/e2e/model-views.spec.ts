import { createProject, readProject } from '../../main/store/documents.ts';
import { largeModel } from '../bench/large-model.ts';
import { expect, test } from './fixture.ts';
import { ModelPage } from './model-page.ts';

const shop = `model Shop
enum Status {open, paid}
class Customer attributes name : String operations greet() end
class Order attributes status : Status  deliveryInstructions : String end
class Line attributes count : Integer end
class Product attributes price : Integer end
association Places between Customer [1] role buyer Order [*] role orders end
composition Holds between Order [1] Line [*] role lines end
association Names between Line [*] Product [1] end
`;

const at = (name: string, x: number, y: number) => ({ id: `class:${name}`, at: { x, y } });
const choice = ({ page }: ModelPage) => page.getByRole('combobox', { name: 'Diagram shown' });
const shown = (model: ModelPage) => choice(model).locator('option:checked');
const titles = (model: ModelPage) => expect.poll(async () => (await model.boxes.allTextContents()).sort().join(' '));
const zoomOf = async ({ page }: ModelPage) =>
  parseInt((await page.getByRole('button', { name: /^Zoom \d+%/ }).textContent()) ?? '');

test('views are made, changed and undone, and follow renames', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, shop);
  await model.title('Customer').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Show with its neighbours' }).click();
  await titles(model).toBe('Customer Order');
  await expect(shown(model)).toHaveText('Around Customer');

  await model.title('Order').click();
  await model.button('2 related').click();
  await titles(model).toBe('Customer Line Order Status');
  await model.title('Status').click();
  await page.keyboard.press('h');
  await titles(model).toBe('Customer Line Order');
  await page.keyboard.press('ControlOrMeta+z');
  await titles(model).toBe('Customer Line Order Status');

  await model.button('Show attributes').click();
  await expect(model.element('attribute:Customer:name')).toHaveCount(0);
  await expect(model.element('operation:Customer:greet')).toBeVisible();
  await model.diagram.focus();
  await page.keyboard.type('cCoupon\n');
  await titles(model).toBe('Coupon Customer Line Order Status');

  await choice(model).selectOption('All classes');
  await expect(model.element('attribute:Customer:name')).toBeVisible();
  await model.title('Line').dblclick();
  await model.enter('Edit class name', 'Item');
  await expect(model.title('Item')).toBeVisible();
  await model.show('Both');
  await model.text.getByText('Coupon').dblclick();
  await page.keyboard.insertText('Voucher');
  await expect(model.title('Voucher')).toBeVisible();
  await choice(model).selectOption('Around Customer');
  await titles(model).toBe('Customer Item Order Status Voucher');

  await clew.command('New view…');
  await page.getByRole('dialog').getByLabel('Name').fill('Stock');
  await model.button('None').click();
  await page.getByRole('checkbox', { name: 'Product' }).check();
  expect(await clew.accessibilityFindings()).toEqual([]);
  await model.button('Add view').click();
  await titles(model).toBe('Product');

  const { layouts } = readProject(await clew.saveAs('shop.clew')).data;
  expect(layouts.map(({ name }) => name)).toEqual(['classes', 'view:Around Customer', 'view:Stock']);
  expect(layouts[1].data).toMatchObject({ hideAttributes: true });
  await clew.command('Delete this view');
  await expect(shown(model)).toHaveText('Around Customer');
});

test("a stored diagram stays as it is, and another tool's boxes are pushed apart", async ({ page, clew }) => {
  const places = [at('Customer', 0, 0), at('Order', 400, 0), at('Line', 400, 304), at('Product', 0, 304)];
  const tight = [at('Product', 0, 0), at('Order', 70, 0), at('Line', 0, 50)];
  createProject(clew.path('shop.clew'), {
    model: { path: 'shop.use', text: shop, imports: [] },
    layouts: [
      { name: 'classes', data: { nodes: places, edges: [] } },
      {
        name: 'view:Tight',
        data: { nodes: tight, edges: [], members: ['Product', 'Order', 'Line', 'Customer', 'Gone'] },
      },
    ],
    ...{ snapshots: [], traces: [], questions: [], ignored: [], watches: [], domains: [] },
  });
  await clew.openFile(clew.path('shop.clew'));
  const model = new ModelPage(clew);
  await titles(model).toBe('Customer Line Order Product Status');
  expect(await model.placeOf('Line')).toEqual({ x: 400, y: 304 });

  await model.title('Line').click();
  const bar = await model.rectOf(page.getByRole('group', { name: 'Add to Line' }));
  for (const label of await model.diagram.locator('.joint-link .d-backing').all()) {
    const { x, y, width, height } = await model.rectOf(label);
    expect(x > bar.x + bar.width || bar.x > x + width || y > bar.y + bar.height || bar.y > y + height).toBe(true);
  }

  await choice(model).selectOption('Tight');
  await titles(model).toBe('Customer Line Order Product');
  const [product, order, line] = await Promise.all(['Product', 'Order', 'Line'].map((name) => model.placeOf(name)));
  expect([order.y, line.x]).toEqual([product.y, product.x]);
  expect([order.x > product.x, line.y > product.y]).toEqual([true, true]);
  expect(await model.overlaps()).toEqual([]);

  const svg = (await clew.exported(() => clew.command('Class diagram as SVG'))).toString();
  expect(svg).toMatch(/<svg[^>]*><rect[^>]*fill="#fff(fff)?"/);
  expect(svg).not.toContain('rgb(252, 252, 253)');
  expect(svg).toMatch(/textLength="[\d.]+"[^>]*>deliveryInstructions : String</);
});

test('a large model opens on a cluster, and the whole has a map', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, largeModel(60));
  await expect(shown(model)).toHaveText(/and related$/);
  expect(await model.boxes.count()).toBeLessThanOrEqual(13);
  expect(await zoomOf(model)).toBeGreaterThanOrEqual(30);

  await page.getByRole('searchbox', { name: 'Find by name' }).fill('Concept58');
  await page.keyboard.press('Enter');
  await expect(model.title('Concept58')).toBeInViewport();
  expect(await model.boxes.count()).toBeLessThanOrEqual(25);

  await choice(model).selectOption('All classes');
  const map = page.getByRole('img', { name: 'Overview map' });
  await expect(map).toBeVisible();
  await expect(model.title('Concept58')).toBeInViewport();
  const before = await model.placeOf('Concept58');
  const from = await model.centreOf(model.title('Concept58'));
  await model.drag(from, { x: from.x + 8, y: from.y + 60 });
  expect(await model.placeOf('Concept58')).not.toEqual(before);

  const seen = await map.locator('rect').getAttribute('x');
  await map.click({ position: { x: 6, y: 6 } });
  await expect(map.locator('rect')).not.toHaveAttribute('x', seen ?? '');
  await model.button('Fit to window').click();
  await expect(map).toBeHidden();

  await model.diagram.press('Escape');
  await choice(model).selectOption({ index: 1 });
  await choice(model).selectOption('All classes');
  await expect(map).toBeVisible();
});
