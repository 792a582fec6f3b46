import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { packageRoot } from '../../main/paths.ts';
import type { Driver } from '../support/driver.ts';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

async function openShop(clew: Driver, edit = (text: string) => text) {
  const models = path.join(packageRoot, 'test/models');
  const model = clew.write('shop.use', edit(fs.readFileSync(path.join(models, 'shop.use'), 'utf8')));
  const args = ['project', 'pack', clew.path('shop.clew'), model, path.join(models, 'shop.soil')];
  expect(spawnSync(process.execPath, [path.join(packageRoot, 'main/bin/clew.js'), ...args]).status).toBe(0);
  await clew.openFile(clew.path('shop.clew'));
  return new VerifyPage(clew.page);
}

test('a log plays up to the event that fails, with its explanation', async ({ page, clew }) => {
  const verify = await openShop(clew);
  const order = (id: string) => [
    { object: 'ann', operation: 'newOrder', created: [id] },
    { object: id, operation: 'addLine', arguments: ['book', 2] },
  ];
  const ids = ['A-1', '<b>2'];
  const events = [...ids.flatMap(order), ...ids.map((object) => ({ object, operation: 'place' }))];
  const log = clew.write('monday.jsonl', events.map((event) => JSON.stringify(event)).join('\n'));
  await clew.window.choosePath(log, () => clew.command('Check a log…'));
  await expect(verify.verdict).toContainText('At line 6 of monday.jsonl, the call ends in an error');
  await expect(page.getByRole('tree', { name: 'Product::notOversold' }).first()).toContainText('-2');
  await expect(verify.timeline.getByRole('option', { selected: true })).toContainText('<b>2');
  await expect(verify.state).toContainText('notOversold');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await verify.button('Line 3').click();
  await expect(verify.timeline).toContainText('Step 3 of 6');
  await clew.workspace('Sessions');
  await expect(page.getByRole('heading', { name: /At line 6 of monday/ })).toBeVisible();
});

test('coverage is shown on the text and on the state machine, and the tests are saved', async ({ page, clew }) => {
  const verify = await openShop(clew, (text) => text.replace('{ refund() }', '{ [paid < 0] refund() }'));
  await clew.workspace('Verify');
  await clew.command('New question: test generation');
  await verify.unfold('Steps');
  await verify.type('Allowed states', 'Order.allInstances->size() <= 1 ');
  await verify.run('goals');
  const text = page.getByRole('region', { name: 'Coverage of the text' });
  await expect(text).toContainText('Impossible: Order::refund is taken');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await verify.tab('State machines');
  const machine = page.getByRole('group', { name: 'Coverage of Order::Life' });
  await expect(machine).toContainText('[paid < 0] refund (impossible)');
  await expect(machine).toContainText('ship ✓');
  await verify.tab('Tests');
  await expect(page.getByRole('listbox', { name: 'Calls of the test' })).toContainText('Refused');
  expect(Object.keys(unzipSync(await clew.exported(() => verify.button('Save all tests').click())))).toContain(
    'cover-01.jsonl',
  );
});
