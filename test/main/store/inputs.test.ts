import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openInputs } from '../../../main/store/open-inputs.ts';
import { scratchFolder } from '../../support/scratch.ts';

const folder = scratchFolder();

function file(name: string, content: string | Buffer): string {
  const where = path.join(folder, name);
  fs.mkdirSync(path.dirname(where), { recursive: true });
  fs.writeFileSync(where, content);
  return where;
}

file('parts/käse.use', 'model Parts class Käse end');
const model = file('shop.use', 'import Käse from "parts/käse.use"\nmodel Shop class Shelf end');

test('imports and opened scripts are found beside the file that names them, in any encoding', async () => {
  file('states/more/first.cmd', Buffer.from("!new Käse('brie')\r\nopen second.cmd", 'latin1'));
  file('states/more/second.cmd', Buffer.from("\ufeff!new Shelf('top')", 'utf16le'));
  file('states/third.cmd', "!new Shelf('low')");
  const { start } = await openInputs(
    model,
    file('states/start.soil', 'open more\\first.cmd\nread examples/old/place/third.cmd'),
  );
  expect(start.objects().map(({ name }) => name)).toEqual(['brie', 'low', 'top']);
});

test('a file that cannot be read is bad input, under its name', async () => {
  const missing = path.join(folder, 'none.soil');
  await expect(openInputs(model, missing)).rejects.toMatchObject({
    diagnostics: [{ file: missing, message: 'There is no such file or folder.' }],
  });
  await expect(openInputs(folder)).rejects.toThrow('This is a folder, not a file.');
});
