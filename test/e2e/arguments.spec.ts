import fs from 'node:fs';
import type { Driver } from '../support/driver.ts';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

const reference = (file: string) => fs.readFileSync(new URL(`../models/${file}`, import.meta.url), 'utf8');

async function openWithStart(clew: Driver, model: string, script: string): Promise<VerifyPage> {
  clew.write('start.soil', script);
  await clew.openModel(model);
  await clew.workspace('Verify');
  return new VerifyPage(clew.page);
}

for (const [model, start, within, counts] of [
  ['ring', 'ring-6', '', '96,408 transitions'],
  ['paxos', 'paxos-2', '', '23,466 transitions'],
  ['alternating-bit', 'alternating-bit', 'line.messages->size() <= 4 and line.acks->size() <= 4', '7,536 transitions'],
  ['shop', 'shop', 'Order.allInstances->size() <= 1', 'Found 14 failures'],
]) {
  test(`${model} is searched whole with no values to try`, async ({ clew }) => {
    const verify = await openWithStart(clew, reference(`${model}.use`), reference(`${start}.soil`));
    await verify.form.getByRole('checkbox', { name: 'All' }).first().check();
    await verify.unfold('Advanced');
    await verify.form.getByRole('checkbox', { name: 'Treat interchangeable objects alike' }).uncheck();
    if (within) {
      await verify.unfold('Restrictions');
      await verify.type('Allowed states', within);
    }
    await verify.run(counts);
    await expect(verify.verdict).toContainText('Derived from the preconditions');
    await expect(verify.verdict).not.toContainText('guess');
  });
}

test('a guess is in the headline and on the badge, and a strict question refuses it', async ({ page, clew }) => {
  const model =
    'model M class A attributes n : Integer init = 0 operations put(m : Integer) begin self.n := m end pre: m > 0 end';
  const verify = await openWithStart(clew, model, "!new A('a')");
  await verify.run('with guessed values');
  await expect(page.getByRole('img', { name: 'As expected, with a caveat' })).toBeVisible();
  await verify.unfold('Limits');
  await verify.form.getByRole('checkbox', { name: 'Strict' }).check();
  await verify.run('Inconclusive');
});
