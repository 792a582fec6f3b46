// The window's state over the host's real services and real files, with a user who always answers "Save".
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { oneBranch } from '../../../engine/tools/view/branches.ts';
import { readProject } from '../../../main/store/documents.ts';
import { edit, editOrExplain } from '../../../renderer/model/editing/editing.ts';
import { doc } from '../../../renderer/state/document.svelte.ts';
import { discardDrafts, typeDraft, writeDraft } from '../../../renderer/state/drafts.svelte.ts';
import { closeDocument, openPath, save, saveAsProject } from '../../../renderer/state/files.ts';
import { storage } from '../../../renderer/state/storage.svelte.ts';
import { timelineAt, withTimeline } from '../../../renderer/state/timelines.ts';
import { saveState } from '../../../renderer/state/unsaved-work.ts';
import { scratchFolder } from '../../support/scratch.ts';

const user = vi.hoisted(() => ({ folder: '', lastPath: '' }));

vi.mock('../../../renderer/host/host.svelte.ts', () => {
  const ask = (name: string, method: string) => async (params: unknown) => {
    if (name === 'settings') return [];
    const { handlers } = (await import(`../../../main/host/services/${name}.ts`)).default;
    return structuredClone(await handlers[method](structuredClone(params), {}));
  };
  return {
    host: {},
    HostError: class extends Error {},
    HostLost: class extends Error {},
    service: (name: string) => new Proxy({}, { get: (_, method: string) => ask(name, method) }),
  };
});
vi.mock('../../../renderer/host/desktop.ts', () => ({
  desktop: { choosePath: ({ name }: { name: string }) => (user.lastPath = `${user.folder}/${name}`) },
}));
vi.mock('../../../renderer/ui/dialogs.ts', () => ({ choose: ({ answers }: { answers: string[] }) => answers.at(-1) }));

const root = scratchFolder();
const start = 'model M\nclass C0\noperations\n  run(s : String) begin end\nend\n';

/** Each piece of work has a mark of its own. */
const marksIn = (value: unknown) => new Set(JSON.stringify(value).match(/mark\d+x/g));
const inWindow = () => marksIn([doc.data, doc.drafts, doc.timelines]);
const onDisk = (file: string) =>
  marksIn(
    file.endsWith('.clew')
      ? readProject(file).data
      : fs.readdirSync(user.folder).map((name) => fs.readFileSync(path.join(user.folder, name), 'utf8')),
  );
const theClass = () => ({ kind: 'class', name: /^class (\w+)/m.exec(doc.text)![1] }) as const;

function typeInvariant(more: string): void {
  const [target, field] = [theClass(), 'new invariant'];
  const text = `${doc.drafts.at(0)?.text ?? 'true'} and ${more}`;
  const action = { kind: 'addInvariant', owner: target.name, expression: text } as const;
  typeDraft({ target, field, text, action, apply: editOrExplain }, false);
}

const works: Record<string, (mark: string) => unknown> = {
  text: (mark) => doc.edit('Typing', { text: `${doc.text}-- ${mark}\n` }),
  draft: (mark) => typeInvariant(`'${mark}' <> ''`),
  slip: (mark) => typeInvariant(`${mark} (`),
  watch: (mark) => doc.edit('Watch', { watches: [...doc.watches, `'${mark}'`] }),
  step(mark) {
    const origin = { kind: 'snapshot', name: undefined } as const;
    const steps = [...(timelineAt(origin)?.branches.paths[0] ?? []), { text: `WriteLine('${mark}')` }];
    doc.edit('Call', { timelines: withTimeline({ origin, branches: oneBranch(steps) }) });
  },
};

const others: Record<string, (count: number) => unknown> = {
  leaveField: () => Promise.all(doc.drafts.map((draft) => writeDraft(draft))),
  escapeAndUndo: () => doc.drafts.length > 0 && (discardDrafts(doc.drafts), doc.undo()),
  rename: async (count) =>
    expect(await edit({ kind: 'rename', target: theClass(), name: `C${count}` })).toMatchObject({ ok: true }),
  undoAndRedo: () => doc.undoLabel && (doc.undo(), doc.redo()),
  save,
  saveAsProject,
  deleteFile: () => fs.rmSync(doc.file!.path, { force: true }),
  async reload() {
    user.lastPath = doc.file!.path;
    await closeDocument();
    expect(doc.id).toBe(0);
    await openPath(user.lastPath);
  },
};

test('no sequence of edits, drafts, undos, saves and reloads loses anything, and "Saved" is true', async () => {
  const actions = fc.constantFrom(...Object.keys(works), ...Object.keys(others), 'undo', 'redo');
  const property = fc.asyncProperty(fc.array(actions, { minLength: 20, maxLength: 30 }), async (list) => {
    user.folder = fs.mkdtempSync(path.join(root, 'run'));
    fs.writeFileSync(path.join(user.folder, 'm.use'), start);
    doc.close();
    [storage.keeper, storage.isMissing] = [undefined, false];
    await openPath(path.join(user.folder, 'm.use'));
    for (const [index, action] of [...list, 'reload'].entries()) {
      const wanted = inWindow();
      if (action === 'undo' || action === 'redo') doc[action]();
      else {
        if (action in works) wanted.add(`mark${index}x`);
        await (action in works ? works[action](`mark${index}x`) : others[action](index + 1));
        expect(inWindow(), action).toEqual(wanted);
      }
      // Here no watcher tells the window that its file has gone.
      const { path: file } = doc.file!;
      if (saveState() === 'Saved' && fs.existsSync(file))
        expect(inWindow().difference(onDisk(file))).toEqual(new Set());
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});
