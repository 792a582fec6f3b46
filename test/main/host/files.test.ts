import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadedModelOf, modelOf } from '../../../main/host/models.ts';
import files from '../../../main/host/services/files.ts';
import { snapshotOf } from '../../../main/host/snapshots.ts';
import { scratchFolder } from '../../support/scratch.ts';

const folder = scratchFolder();
const context = { signal: new AbortController().signal, progress() {} };
const write = (file: string, text: string, expected?: string) =>
  files.handlers.write({ path: file, text, expected }, context);

function fileWith(name: string, content: string | Buffer): string {
  fs.writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

describe('saving a model', () => {
  test.each<[string, (text: string) => Buffer]>([
    ['UTF-8', (text) => Buffer.from(text)],
    ['Windows line ends', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['a byte order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16, big-endian', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('keeps %s', (name, encode) => {
    const file = fileWith(`${name}.use`, encode('model Käse\n'));
    expect(write(file, 'model Käse\n-- très\n', 'model Käse\n')).toEqual({});
    expect(fs.readFileSync(file)).toEqual(encode('model Käse\n-- très\n'));
  });

  test('leaves Latin-1 rather than lose a character', () => {
    const file = fileWith('grown.use', Buffer.from('-- ä', 'latin1'));
    write(file, '-- ä → ω');
    expect(fs.readFileSync(file, 'utf8')).toBe('-- ä → ω');
  });

  test('writes through a link, and keeps the permissions', () => {
    const target = fileWith('target.use', 'old');
    fs.chmodSync(target, 0o640);
    fs.symlinkSync(target, path.join(folder, 'link.use'));
    write(path.join(folder, 'link.use'), 'new');
    expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode & 0o777]).toEqual(['new', 0o640]);
  });

  test("does not overwrite another program's change", () => {
    const file = fileWith('shared.use', 'theirs');
    expect(write(file, 'mine', 'original')).toEqual({ conflict: 'theirs' });
    expect(fs.readFileSync(file, 'utf8')).toBe('theirs');
  });

  test('into a missing folder is bad input', () => {
    expect(() => write(path.join(folder, 'none/m.use'), '')).toThrow('There is no such file or folder.');
  });
});

describe('the models of requests', () => {
  const text = 'import A from "lib.use"\nmodel M\nclass B < A end';
  const source = { path: path.join(folder, 'main.use'), text, imports: [] };

  test('read an import from the disk, anew each time, until the request carries it', () => {
    fileWith('lib.use', 'model Lib class Other end');
    expect(loadedModelOf(source).model).toBeUndefined();
    fileWith('lib.use', 'model Lib class A end');
    const carrying = { ...source, imports: loadedModelOf(source).imports };
    fs.rmSync(path.join(folder, 'lib.use'));
    expect([...modelOf(carrying).classes.keys()].sort()).toEqual(['A', 'B']);
    expect(modelOf(structuredClone(carrying))).toBe(modelOf(carrying));
  });

  test('give each caller a snapshot of its own', () => {
    const model = modelOf({ path: 'm.use', text: 'model M class A end', imports: [] });
    expect(snapshotOf(model, "!new A('a')")).not.toBe(snapshotOf(model, "!new A('a')"));
  });
});
