import { expect, test } from 'vitest';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { importScript } from '../../../../engine/tools/animate/import-script.ts';

const { partial: model } = loadModel({
  path: 'lamps.use',
  text: 'model Lamps class Lamp attributes on : Boolean init = false operations light() begin self.on := true end pre dark: not on end',
});
const readFile = (path: string) => (path === 'base.soil' ? { path, text: "!new Lamp('a')" } : undefined);
const imported = (text: string) => importScript(model, { path: 'demo.cmd', text }, readFile);
const namesIn = (text: string) =>
  [...loadSnapshot(model, { path: 'snapshot', text }).objects()].map(({ name }) => name);

test.each([
  ['runs by itself', "-- One lamp\n!new Lamp('a')\ncheck\n"],
  ['builds nothing', "!new Torch('t')\n"],
])('a script that %s keeps its text', (_, script) => {
  expect(imported(script)).toEqual({ script, skipped: [] });
});

test('a script that opens another becomes one that stands alone', () => {
  const { script, skipped } = imported("open base.soil\n!new Lamp('b')");
  expect([namesIn(script), skipped]).toEqual([['a', 'b'], []]);
});

test('commands that fail are left out and named, but a failing query is no loss', () => {
  const { script, skipped } = imported("!new Lamp('a')\n!a.light()\n!a.light()\n?a.nothing\n!new Lamp('b')");
  expect(namesIn(script)).toEqual(['a', 'b']);
  expect(script).toContain('on := true');
  expect(skipped).toEqual([{ file: 'demo.cmd', line: 3, message: expect.stringContaining('dark') }]);
});
