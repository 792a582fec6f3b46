import type { Driver } from '../support/driver.ts';
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';

const bank = `model Bank
class Branch end
class Customer attributes age : Integer end
class Account attributes balance : Integer operations close() begin self.balance := 0 end pre: balance > 8880 end
association Serves between Branch [1] Customer [*] role customers end
association Owns between Customer [1] role owner Account [*] role accounts end`;

/** 10 branches, 330 customers and 660 accounts. */
const script = [
  ...Array.from({ length: 10 }, (_, at) => `!new Branch('b${at}')`),
  ...Array.from({ length: 330 }, (_, at) =>
    `!new Customer('c${at}'); c${at}.age := ${18 + (at % 60)}; insert (b${at % 10}, c${at}) into Serves`.replace(
      '; ',
      '\n!',
    ),
  ),
  ...Array.from(
    { length: 660 },
    (_, at) => `!new Account('a${at}')\n!a${at}.balance := ${15 * at - 1000}; insert (c${at >> 1}, a${at}) into Owns`,
  ),
].join('\n');

async function openBank(clew: Driver): Promise<Animator> {
  clew.write('town.soil', script);
  await clew.openModel(bank);
  await clew.workspace('Animate');
  const ui = new Animator(clew.page);
  await ui.button('town').click();
  await expect(clew.page.getByText('16 of 1,000 objects')).toBeVisible();
  return ui;
}

test('a large state is narrowed by OCL, grows on demand, and has tables', async ({ page, clew }) => {
  const ui = await openBank(clew);
  const titles = ui.diagram.locator('.o-title');
  await expect(titles).toHaveCount(16);

  await ui.button('Select with OCL').click();
  const select = async (text: string) => {
    await page.getByRole('textbox', { name: 'Objects to draw' }).fill(`${text} `);
    await page.keyboard.press('Enter');
  };
  await select('Account.allInstances.balance');
  await expect(page.getByRole('alert')).toHaveText('The value holds no objects. Its type is Bag(Integer).');
  await select('Account.allInstances->select(balance > 8860)');
  await expect(titles).toHaveText(['a658 : Account', 'a659 : Account']);
  await page.getByRole('button', { name: 'Show the neighbours of a658' }).click();
  await expect(ui.figure('c329 : Customer')).toBeInViewport();
  await expect(page.getByText('3 of 1,000 objects')).toBeVisible();
  await ui.take('a659.close()');
  await expect(ui.figure('a659 : Account')).toHaveCount(0);

  await page.getByRole('tab', { name: 'Table' }).click();
  const names = page.getByRole('table', { name: 'Objects of Account' }).getByRole('rowheader');
  await ui.button('balance').click();
  await expect(names.first()).toHaveText('a0');
  await ui.button('balance').click();
  await expect(names.first()).toHaveText('a658');
  expect(await names.count()).toBeLessThan(100);
  await page.getByRole('searchbox', { name: 'Filter balance' }).fill('< -980');
  await expect(names).toHaveText(['a1', 'a0']);
  await expect(page.getByRole('row', { name: 'a1 -985 c0' })).toBeVisible();
  expect(await clew.accessibilityFindings()).toEqual([]);
  await ui.button('a1').click();
  await expect(titles).toHaveText(['a1 : Account', 'c0 : Customer']);

  await page.getByRole('searchbox', { name: 'Find objects' }).fill('');
  await ui.button('Draw all').click();
  await expect(titles).toHaveCount(1000);
});

test('a ring is drawn as a ring', async ({ clew }) => {
  const ui = await Animator.withExample(clew, 'philosophers');
  await ui.button('philosophers-16').click();
  await expect(ui.figure('p16 : Philosopher')).toBeVisible();
  await ui.laidOut();
  const seats = [];
  for (let seat = 1; seat <= 16; seat++) seats.push(await ui.centreOf(ui.figure(`p${seat} : Philosopher`)));
  const turns = seats.map((a, index) => {
    const [b, c] = [seats[(index + 1) % 16], seats[(index + 2) % 16]];
    return Math.sign((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x));
  });
  expect(Math.abs(turns.reduce((sum, turn) => sum + turn))).toBe(16);
});
