import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { clewEntry, folderWithFiles, gateFiles } from '../../support/folders.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';

const files = { ...gateFiles, 'one.soil': "!new Gate('north')\r\n!north.passed := 0\r\n" };
const [model, script, questions] = ['gate.use', 'one.soil', 'gate.questions.yaml'];
const { at } = folderWithFiles(scratchFolder(), files);
const uriOf = (name) => pathToFileURL(at(name)).href;
const server = spawn(process.execPath, [clewEntry, 'lsp', '--stdio']);
const client = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
const problems = new Map();
const documentOf = (name) => TextDocument.create('', '', 0, files[name]);
let version = 1;

const type = (name, text) =>
  client.sendNotification('textDocument/didChange', {
    textDocument: { uri: uriOf(name), version: ++version },
    contentChanges: [{ text }],
  });

/** Asks at the end of the first `before`. */
const ask = (method, name, before = '', more = {}) =>
  client.sendRequest(`textDocument/${method}`, {
    textDocument: { uri: uriOf(name) },
    position: documentOf(name).positionAt(files[name].indexOf(before) + before.length),
    ...more,
  });

beforeAll(async () => {
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => problems.set(uri, diagnostics));
  client.listen();
  await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  for (const [name, text] of Object.entries(files))
    await client.sendNotification('textDocument/didOpen', {
      textDocument: { uri: uriOf(name), languageId: '', version, text },
    });
});
afterAll(() => void server.kill());

test('an unsaved change to a model is reported in its scripts and questions', async () => {
  const starts = (name) => problems.get(uriOf(name))?.map(({ range: { start } }) => [start.line, start.character]);
  await vi.waitFor(() => expect([model, script, questions].map(starts)).toEqual([[], [], []]), 10_000);
  await type(model, files[model].replaceAll('position', 'place'));
  await vi.waitFor(
    () =>
      expect(starts(questions)).toEqual([
        [12, 12],
        [18, 38],
      ]),
    10_000,
  );
  await type(model, files[model].replaceAll('passed', 'count'));
  await vi.waitFor(() => expect(starts(script)).toEqual([[1, 7]]), 10_000);
  await type(model, files[model]);
});

test.each([
  [model, 'self.pas'],
  [script, 'north.pas'],
  [questions, 'and north.pas'],
])('completion, hover and definition work in %s', async (name, before) => {
  expect(await ask('completion', name, before)).toContainEqual(expect.objectContaining({ label: 'passed' }));
  expect((await ask('hover', name, before)).contents.value).toContain('passed : Integer');
  expect(await ask('definition', name, before)).toMatchObject({
    uri: uriOf(model),
    range: { start: { line: 5, character: 2 } },
  });
});

test('the keys of a question are those of its kind', async () => {
  const labels = (await ask('completion', questions, 'ltl\n    ')).map(({ label }) => label);
  expect([labels.includes('fair'), labels.includes('goal')]).toEqual([true, false]);
});

test.each([
  [script, 'north.pas', 'passed'],
  [model, 'class Ga', 'Gate'],
  [model, '  li', 'lift'],
  [questions, 'Position::sh', 'shut'],
])('from %s at %s, references and a rename reach every %s', async (name, before, word) => {
  const pattern = new RegExp(`\\b${word}\\b`, 'g');
  const { changes } = await ask('rename', name, before, { newName: 'other' });
  for (const [each, text] of Object.entries(files))
    expect(TextDocument.applyEdits(documentOf(each), changes[uriOf(each)] ?? [])).toBe(text.replace(pattern, 'other'));
  const uses = await ask('references', name, before, { context: { includeDeclaration: true } });
  expect(uses).toHaveLength(Object.values(files).join().match(pattern).length);
});

test('a name that is taken is refused', async () => {
  await expect(ask('rename', model, '  pas', { newName: 'position' })).rejects.toThrow(/position/);
});

test('outlines and semantic tokens', async () => {
  expect(await ask('documentSymbol', model)).toMatchObject([
    { name: 'Position' },
    { name: 'Gate', children: { length: 4 } },
    { name: 'few' },
  ]);
  expect((await ask('documentSymbol', questions)).map(({ name }) => name)).toEqual([
    'no errors',
    'two pass',
    'opens for ever',
  ]);
  const { data } = await ask('semanticTokens/full', script);
  expect([0, 5, 10].map((index) => data.slice(index, index + 3))).toEqual([
    [0, 5, 4],
    [1, 1, 5],
    [0, 6, 6],
  ]);
});
