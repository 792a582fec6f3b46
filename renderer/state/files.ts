// What the File menu does.
import type { Folder } from '../../main/folder/folder.ts';
import type { FileFilter, PathRequest } from '../../main/host/protocol/desktop.ts';
import type { examples } from '../../main/host/protocol/examples.ts';
import type { DocumentData } from '../../main/store/document-data.ts';
import { desktop } from '../host/desktop.ts';
import { service } from '../host/host.svelte.ts';
import { choose, showDialog } from '../ui/dialogs.ts';
import { notices, showError, toast } from '../ui/notices.svelte.ts';
import { settingsHost } from '../ui/preferences.svelte.ts';
import { doc, type DocumentFile, documentOf, noParts } from './document.svelte.ts';
import { describeDraft, keepDraftsAsComments, writeDrafts } from './drafts.svelte.ts';
import { folderHost, FolderKeeper } from './folder-keeper.svelte.ts';
import type { Keeper } from './keeper.ts';
import { filesHost, ModelKeeper } from './model-keeper.svelte.ts';
import PathDialog from './PathDialog.svelte';
import { folderOf, isProjectPath, stemOf } from './paths.ts';
import { projectHost, ProjectKeeper } from './project-keeper.svelte.ts';
import { storage } from './storage.svelte.ts';
import { keepStepsAsTraces } from './timelines.ts';
import { leavingAdvice, reviewDrafts, unsavedWork } from './unsaved-work.ts';
import { workbench } from './workbench.svelte.ts';

export const examplesHost = service<typeof examples>('examples');

const untitledPath = 'untitled.use';

const projects: FileFilter = { name: 'Clew project', extensions: ['clew'] };
const models: FileFilter = { name: 'USE model', extensions: ['use'] };
const both: FileFilter = { name: 'Models and projects', extensions: ['use', 'clew', 'yaml'] };

export function choosePath(wanted: Omit<PathRequest, 'folder'>): Promise<string | undefined> {
  const request = { ...wanted, folder: doc.file && folderOf(doc.file.path) };
  return desktop ? desktop.choosePath(request) : showDialog(PathDialog, request);
}

export async function setRecent(path: string, listed: boolean): Promise<void> {
  storage.recent = await settingsHost.setRecent({ path, listed });
}

function bindTo(file: DocumentFile | undefined, keeper: Keeper | undefined): void {
  doc.file = file;
  storage.keeper = keeper;
  storage.hasFailed = storage.isMissing = false;
  if (file) setRecent(file.path, true).catch(showError);
}

function show(data: DocumentData, file?: DocumentFile, keeper?: Keeper): true {
  workbench.reset();
  // They spoke of the last document.
  notices.all = [];
  doc.open(data, file);
  storage.opened = data;
  bindTo(file, keeper);
  return true;
}

async function saveTo(path: string): Promise<void> {
  if (isProjectPath(path)) {
    // Messages, diffs and unpacking show the model's file name.
    if (!doc.file && doc.model.path === untitledPath) doc.relocate({ path: `${stemOf(path)}.use` });
    const { data, file } = doc;
    const copyFrom = file?.kind === 'project' ? file.path : undefined;
    const { revision } = await projectHost.create({ path, data, copyFrom });
    bindTo({ kind: 'project', path }, new ProjectKeeper(path, { data, revision, readOnly: false }));
  } else {
    const { text } = doc;
    await filesHost.write({ path, text, like: doc.file?.kind === 'model' ? doc.file.path : undefined });
    // The imports are looked for anew, beside the file.
    doc.relocate({ path, imports: [] });
    doc.isArranged ||= storage.opened.layouts.length > 0;
    const folder = await folderHost.read({ path }).catch(showError);
    const keeper = folder ? new FolderKeeper({ path, text }, folder, noParts) : new ModelKeeper({ path, text });
    bindTo({ kind: 'model', path }, keeper);
    await keeper.save();
  }
}

function tellOfDrafts(): void {
  const [first] = doc.drafts.filter(({ refusal }) => refusal !== undefined);
  const action = { label: 'Review', run: reviewDrafts };
  if (first) toast(`${describeDraft(first)} is not saved. ${first.refusal}`, { action });
}

/** The watcher may not have seen yet that the file has gone. */
async function lookForFile(): Promise<void> {
  const { file } = doc;
  if (!file) return;
  const { kind } = await filesHost.locate({ folder: folderOf(file.path), name: file.path });
  if (file === doc.file) storage.isMissing = kind !== 'file';
}

async function saveAsOneOf(title: string, filters: readonly FileFilter[]): Promise<boolean> {
  await writeDrafts();
  const name = `${stemOf(storage.name)}.${filters[0].extensions[0]}`;
  const path = await choosePath({ mode: 'save', title, filters, name });
  if (path === undefined) return false;
  await saveTo(path);
  tellOfDrafts();
  return true;
}

export const saveAsProject = (): Promise<boolean> => saveAsOneOf('Save as project', [projects]);

export const saveAs = (): Promise<boolean> =>
  saveAsOneOf('Save as', doc.file?.kind === 'model' ? [models, projects] : [projects, models]);

export async function save(): Promise<boolean> {
  const { keeper } = storage;
  if (!keeper || keeper.isReadOnly) return saveAs();
  await writeDrafts();
  await lookForFile();
  if (keeper !== storage.keeper) return false;
  if (storage.isMissing && doc.file?.kind === 'project') await saveTo(doc.file.path);
  else if (!(await keeper.save())) return false;
  storage.hasFailed = storage.isMissing = false;
  tellOfDrafts();
  return true;
}

/** The path of the document's project, with all edits saved. Asks for one if need be; the user may decline. */
export async function ensureProject(): Promise<string | undefined> {
  const saved = doc.file?.kind === 'project' ? await save() : await saveAsProject();
  return saved && doc.file?.kind === 'project' ? doc.file.path : undefined;
}

/** Whether the document may go: it is saved, or the user has said so. */
export async function mayLeave(): Promise<boolean> {
  await writeDrafts();
  await lookForFile().catch(showError);
  if (storage.savesItself) await storage.keeper?.save().catch(showError);
  if (!storage.isDirty) return true;
  const { needsProject, hasUnsavedEdits } = storage;
  const [discard, asProject, inPart] = ["Don't save", 'Save as project…', 'Save the model only'];
  const answers = !needsProject
    ? [doc.file && !storage.isMissing ? 'Save' : 'Save…']
    : [...(hasUnsavedEdits && doc.file?.kind === 'model' ? [inPart] : []), asProject];
  const answer = await choose({
    title: `Save the changes to ${storage.name}?`,
    message: leavingAdvice(),
    details: unsavedWork(),
    answers: [discard, ...answers],
  });
  if (answer === undefined || answer === discard) return answer === discard;
  keepDraftsAsComments();
  if (answer === inPart) return save();
  keepStepsAsTraces();
  const isSaved = await (answer === asProject ? saveAsProject() : storage.isMissing ? saveAs() : save());
  // The file that was chosen may not hold everything.
  return isSaved && mayLeave();
}

/** Opens a document that can be had again as it is. Like all that follow, it gives false if the user keeps the open one. */
export const openCopy = async (data: DocumentData): Promise<boolean> => (await mayLeave()) && show(data);

/** Opens a document that is in no file, such as an import: all of it is unsaved work. */
export async function openUntitled(data: DocumentData): Promise<boolean> {
  if (!(await openCopy(data))) return false;
  storage.opened = documentOf({ path: data.model.path, text: '' });
  return true;
}

export const newModel = (): Promise<boolean> => openCopy(documentOf({ path: untitledPath, text: 'model Untitled\n' }));

export const openExample = async (name: string): Promise<boolean> => openCopy(await examplesHost.read({ name }));

/** A mistake in the files round a model does not keep the model from opening, and then none of them is written. */
async function openModel(path: string): Promise<boolean> {
  let folder: Folder;
  try {
    folder = await folderHost.read({ path });
  } catch (error) {
    if (/\.ya?ml$/i.test(path)) throw error;
    const file = await filesHost.read({ path });
    show(documentOf(file), { kind: 'model', path }, new ModelKeeper(file));
    showError(error);
    return true;
  }
  const file = await filesHost.read({ path: folder.modelPath });
  return show(
    { ...documentOf(file), ...folder.parts },
    { kind: 'model', path: file.path },
    new FolderKeeper(file, folder),
  );
}

export async function openPath(path: string): Promise<boolean> {
  if (!(await mayLeave())) return false;
  if (isProjectPath(path)) {
    const opened = await projectHost.open({ path });
    return show(opened.data, { kind: 'project', path }, new ProjectKeeper(path, opened));
  }
  return openModel(path);
}

export async function chooseAndOpen(): Promise<boolean> {
  const path = await choosePath({ mode: 'open', title: 'Open a model or project', filters: [both] });
  return path !== undefined && openPath(path);
}

export async function closeDocument(): Promise<void> {
  if (!(await mayLeave())) return;
  notices.all = [];
  doc.close();
  bindTo(undefined, undefined);
}
