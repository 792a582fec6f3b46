import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { type Adapter, modelTests } from '../../../main/questions/testing-api.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();
const example = path.join(packageRoot, 'resources/library-service');
const node = (args: string[], input?: string) =>
  spawnSync(process.execPath, args, { cwd: example, input, encoding: 'utf8' });
const clew = (args: string[], input?: string) =>
  node([path.join(packageRoot, 'main/bin/clew.js'), ...args, '--from', 'start.soil'], input);
const conformity = (folder: string) =>
  clew(['conform', 'library.use', '-'], node([path.join(folder, 'traffic.ts')]).stdout);

test('the service passes its generated tests, and its log conforms', () => {
  expect(node(['--test', 'service.test.ts']).status).toBe(0);
  expect(conformity(example).stdout).toContain('held through 2,000 events');
});

test('the tests that it ships with are those of its model', () => {
  const logs = fs.readdirSync(path.join(example, 'tests')).map((name) => `tests/${name}`);
  expect(clew(['conform', 'library.use', ...logs]).status).toBe(0);
});

test.each([
  ['one loan too many', '>= mostLoans', '> mostLoans'],
  ['a blocked member borrows', "if (this.member(member).blocked) throw new Refusal('The member is blocked.');", ''],
  ['the queue is jumped', 'book.waiting.push(member)', 'book.waiting.unshift(member)'],
  ['a borrower stays in the queue', 'book.waiting.shift();', ''],
  ['the first in the queue is turned away', ' && book.waiting[0] !== member', ''],
  ['anyone gives a book back', 'book.borrower !== member', 'book.borrower === null'],
])('a planted bug is caught both ways: %s', async (name, from, to) => {
  const folder = path.join(scratch, name.replaceAll(' ', '-'));
  fs.cpSync(example, folder, { recursive: true });
  const service = fs.readFileSync(path.join(example, 'service.ts'), 'utf8');
  expect(service).toContain(from);
  fs.writeFileSync(path.join(folder, 'service.ts'), service.replace(from, to));
  const { adapter } = (await import(pathToFileURL(path.join(folder, 'adapter.ts')).href)) as {
    adapter: Adapter<unknown>;
  };
  const runs = modelTests(path.join(folder, 'tests'), adapter).map(({ run }) => run());
  await expect(Promise.all(runs)).rejects.toThrow(/\.jsonl:\d+: .* the model/);
  expect(conformity(folder).status).toBe(1);
});

function logged(name: string, ...events: object[]) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'a.jsonl'), events.map((event) => JSON.stringify(event)).join('\n'));
  return folder;
}

test("the system's own ids stand for those of the log, and a Set has no order", async () => {
  const folder = logged(
    'ids',
    {
      object: 'ann',
      operation: 'open',
      created: ['Order1'],
      observe: { 'ann.orders': ['Order1', 'old'] },
      unordered: ['ann.orders'],
    },
    { object: 'Order1', operation: 'merge', arguments: [['Order1']], observe: { result: 3 } },
  );
  const calls: unknown[] = [];
  const adapter = (result: number): Adapter<null> => ({
    start: () => null,
    call: (_, call) => (calls.push(call), { created: ['A-7'], result }),
    read: () => Promise.resolve(['old', 'A-7']),
  });
  await modelTests(folder, adapter(3))[0].run();
  expect(calls[1]).toEqual({ object: 'A-7', operation: 'merge', arguments: [['A-7']] });
  await expect(modelTests(folder, adapter(4))[0].run()).rejects.toThrow(
    'result is 3 in the model, but 4 in the system',
  );
});

test('a folder without tests is no success', () => {
  expect(() => modelTests(example, { start: () => null, call() {}, read() {} })).toThrow('There is no .jsonl file');
});
