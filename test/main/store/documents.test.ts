import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { DocumentData, Revision } from '../../../main/store/document-data.ts';
import { createProject, readProject, saveParts } from '../../../main/store/documents.ts';
import { ProjectFile, withProject } from '../../../main/store/project-file.ts';
import { listSessions } from '../../../main/store/sessions.ts';
import { watchFile } from '../../../main/store/watch.ts';
import { documentWith, saveSearch, scratch } from './projects.ts';

const save = (project: string, data: Partial<DocumentData>, base: Revision, overwrite?: boolean) =>
  withProject(project, 'write', (file) => saveParts(file, data, base, overwrite));

test('a document comes back as it was, from one file', () => {
  const project = scratch();
  const odd = `it's "x"; -- \0 \ud800 __proto__`;
  const data = documentWith({
    layouts: [{ name: 'classes', data: JSON.parse('{"__proto__": {"x": 1}}') }],
    snapshots: [{ name: odd, script: odd }],
    traces: [{ name: 't', trace: { start: '', steps: [{ text: 'a.b()', effect: 'a.c := 1' }] } }],
    questions: [{ kind: 'later', name: 'q', options: { any: ['thing'] } }],
  });
  const revision = createProject(project, data);
  expect(readProject(project)).toEqual({ data, revision, readOnly: false });
  expect(fs.readdirSync(path.dirname(project))).toEqual(['p.clew']);
});

test("a project holds no path of its author's disk", () => {
  const project = scratch();
  const imports = [{ path: '/home/ada/lib/dates.use', text: '' }];
  createProject(project, documentWith({ model: { path: '/home/ada/models/m.use', text: '', imports } }));
  expect(readProject(project).data.model).toMatchObject({ path: 'm.use', imports: [{ path: '../lib/dates.use' }] });
});

test("a save never silently replaces another's edit", () => {
  const project = scratch();
  const base = createProject(project, documentWith());
  expect(save(project, { watches: ['theirs'] }, base).saved).toBe(true);
  expect(save(project, { watches: ['mine'], ignored: ['C::i'] }, base)).toEqual({
    saved: false,
    conflicts: ['watches'],
  });
  expect(readProject(project).data).toMatchObject({ watches: ['theirs'], ignored: [] });
  expect(save(project, { watches: ['mine'] }, base, true).saved).toBe(true);
  expect(readProject(project).data.watches).toEqual(['mine']);
});

test('edits of different parts are both kept, and saving one does not excuse a later clash', () => {
  const project = scratch();
  const base = createProject(project, documentWith());
  save(project, { watches: ['theirs'] }, base);
  const outcome = save(project, { ignored: ['mine'] }, base);
  expect(readProject(project).data).toMatchObject({ watches: ['theirs'], ignored: ['mine'] });
  expect(outcome.saved && save(project, { watches: ['mine'] }, outcome.revision)).toMatchObject({
    conflicts: ['watches'],
  });
});

test('a save whose answer was lost can be repeated', () => {
  const project = scratch();
  const base = createProject(project, documentWith());
  expect(save(project, { watches: ['x'] }, base)).toEqual(save(project, { watches: ['x'] }, base));
});

test('a save into a file that has been replaced is refused', () => {
  const [project, other] = [scratch(), scratch()];
  const base = createProject(project, documentWith());
  const file = new ProjectFile(project, 'write');
  createProject(other, documentWith());
  fs.renameSync(other, project);
  expect(() => saveParts(file, { watches: ['lost'] }, base)).toThrow(/moved or replaced/);
  file.close();
});

test('a copy takes the sessions along, also from a read-only project', async () => {
  const [project, copy] = [scratch(), scratch()];
  await saveSearch(project, 'first');
  fs.chmodSync(project, 0o444);
  createProject(copy, documentWith({ watches: ['new'] }), project);
  expect(listSessions(copy)).toMatchObject([{ name: 'first', states: 272 }]);
  expect([readProject(copy).data.watches, readProject(project).data.watches]).toEqual([['new'], []]);
});

test("a watcher sees another connection's save", async () => {
  const project = scratch();
  const base = createProject(project, documentWith());
  const controller = new AbortController();
  let seen: readonly string[] | undefined;
  const watching = watchFile(project, controller.signal, () => void (seen = readProject(project).data.watches));
  expect(seen).toEqual([]);
  save(project, { watches: ['x'] }, base);
  await expect.poll(() => seen, { timeout: 20_000 }).toEqual(['x']);
  controller.abort();
  await watching;
});
