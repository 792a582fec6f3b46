import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createProject, readProject } from '../../../main/store/documents.ts';
import { openInputs } from '../../../main/store/open-inputs.ts';
import { packProject } from '../../../main/folder/pack.ts';
import { unpackProject } from '../../../main/folder/unpack.ts';
import { documentWith, scratch } from '../store/projects.ts';

const files = {
  'model/shop.use': Buffer.from('\ufeffimport Käse from "../lib/food.use"\r\nmodel Shop -- é\r\n', 'utf16le'),
  'lib/food.use': Buffer.from('model Food\r\nclass Käse end', 'latin1'),
  'model/one.soil': Buffer.from("-- a comment\n!new Käse('k')\n"),
};

async function packed() {
  const [project, folder] = [scratch(), scratch('in')];
  for (const [name, bytes] of Object.entries({ ...files, 'model/two.soil': "open one.soil\n!new Käse('l')" })) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes);
  }
  const [model, ...snapshots] = ['shop.use', 'one.soil', 'two.soil'].map((name) => path.join(folder, 'model', name));
  await packProject(project, model, snapshots);
  fs.rmSync(folder, { recursive: true });
  return project;
}

test('files come out byte for byte, with their imports in place', async () => {
  const folder = scratch('out');
  unpackProject(await packed(), folder);
  for (const [name, bytes] of Object.entries(files)) expect(fs.readFileSync(path.join(folder, name))).toEqual(bytes);
});

test('a project stands alone, even where a script read another', async () => {
  const { start } = await openInputs(await packed(), 'two');
  expect([...start.objects()].map(({ name }) => name)).toEqual(['k', 'l']);
});

test('an edit comes out, but over a different file only if forced', async () => {
  const [project, folder] = [await packed(), scratch('out')];
  const [model] = unpackProject(project, folder);
  const { data } = readProject(project);
  createProject(project, { ...data, model: { ...data.model, text: 'model Edited\n' } });
  expect(() => unpackProject(project, folder)).toThrow(/exists and differs/);
  expect(fs.readFileSync(model)).toEqual(files['model/shop.use']);
  unpackProject(project, folder, true);
  expect(fs.readFileSync(model, 'utf8')).toBe('model Edited\n');
});

test('no name leads out of the folder, or onto another file', () => {
  const [project, folder] = [scratch(), scratch('out')];
  const snapshots = ['../../x', '/x', '..\\x', 'a', 'A', ''].map((name) => ({ name, script: name }));
  const imports = [{ path: '../../y.use', text: 'y' }];
  createProject(project, documentWith({ model: { path: 'm.use', text: '', imports }, snapshots }));
  const written = unpackProject(project, folder);
  expect(written.filter((file) => file.startsWith(folder + path.sep))).toHaveLength(8);
  expect(written.slice(2).map((file) => fs.readFileSync(file, 'utf8'))).toEqual(snapshots.map(({ name }) => name));
});
