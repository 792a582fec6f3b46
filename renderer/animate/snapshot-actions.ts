// Keeping named snapshots and traces in the document.
import { decodeSource } from '../../engine/language/syntax/decode.ts';
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import { counted } from '../../engine/language/values/counts.ts';
import { usableOptions } from '../../engine/questions/common/check-options.ts';
import { mapOptions, type NamedState } from '../../engine/questions/common/options.ts';
import { kindNamed } from '../../engine/questions/kinds.ts';
import type { Named, NamedLayout, NamedSnapshot, NamedTrace, SavedQuestion } from '../../main/store/document-data.ts';
import { layoutNameOf } from '../diagrams/object-diagram/arrangement.svelte.ts';
import { tracesHost } from '../diagrams/playback/replay.ts';
import { checked } from '../state/checked.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { findNamed, freeName, withNamed, withoutNamed } from '../state/named.ts';
import { fileName, stemOf } from '../state/paths.ts';
import { timelineAt, timelinesAfterRename, withoutTimeline } from '../state/timelines.ts';
import { pickFile, saveFile } from '../state/transfer.ts';
import { askText, confirm, showDialog } from '../ui/dialogs.ts';
import type { MenuItem } from '../ui/menu.ts';
import { toast } from '../ui/notices.svelte.ts';
import ScriptDialog from './ScriptDialog.svelte';
import { animateHost, type Session } from './session.svelte.ts';

const askName = (title: string, action: string, value: string, taken: readonly Named[]): Promise<string | undefined> =>
  askText({
    title,
    label: 'Name',
    action,
    value,
    validate: (name) => (findNamed(taken, name) ? 'That name is taken.' : undefined),
  });

/** The layouts, with that of one snapshot also serving another. */
function layoutsSharing(from: string | undefined, to: string): readonly NamedLayout[] {
  const layout = from === undefined ? undefined : findNamed(doc.layouts, layoutNameOf(from));
  return layout ? withNamed(doc.layouts, { ...layout, name: layoutNameOf(to) }) : doc.layouts;
}

function add(session: Session, label: string, snapshot: NamedSnapshot, placesFrom?: string): void {
  doc.edit(label, {
    snapshots: withNamed(doc.snapshots, snapshot),
    layouts: layoutsSharing(placesFrom, snapshot.name),
  });
  session.showSnapshot(snapshot.name);
}

export async function newSnapshot(session: Session): Promise<void> {
  const name = await askName('New snapshot', 'Create', freeName(doc.snapshots, 'Snapshot'), doc.snapshots);
  if (name !== undefined) add(session, 'New snapshot', { name, script: '' });
}

export async function saveState(session: Session): Promise<void> {
  const script = await tracesHost.snapshot(session.requireWholeState());
  const from = session.snapshot?.name;
  const name = await askName(
    'Save this state as a snapshot',
    'Save',
    freeName(doc.snapshots, from ?? 'Snapshot'),
    doc.snapshots,
  );
  if (name !== undefined) add(session, 'Save snapshot', { name, script }, from);
}

export async function addScript(session: Session, file: SourceFile, onDisk: boolean): Promise<void> {
  const { script, skipped } = checked.good
    ? await animateHost.importScript({ model: checked.good, ...file, onDisk })
    : { script: file.text, skipped: [] };
  add(session, 'Import snapshot', { name: freeName(doc.snapshots, stemOf(file.path)), script });
  const [first] = skipped;
  if (!first) return;
  const left = `The snapshot leaves out ${counted(skipped.length, 'command')} that failed.`;
  toast(`${left} ${fileName(first.file)}:${first.line}: ${first.message}`, { stays: true });
}

export async function importSnapshot(session: Session): Promise<void> {
  const file = await pickFile(['.soil', '.cmd']);
  if (file) await addScript(session, decodeSource(file.name, new Uint8Array(await file.arrayBuffer())), false);
}

/** The options, with each state that follows a snapshot replaced. */
function withStates({ kind, options }: SavedQuestion, replace: (state: NamedState) => NamedState): unknown {
  const table = kindNamed(kind)?.options;
  if (!table || !usableOptions(table, options)) return options;
  return mapOptions(table, options as object, (value, { type }) =>
    type.kind === 'state' ? replace(value as NamedState) : value,
  );
}

function usesSnapshot(question: SavedQuestion, name: string): boolean {
  const labels = [question.snapshot];
  withStates(question, (state) => (labels.push(state.label), state));
  return labels.includes(name);
}

const followingRename = (question: SavedQuestion, old: string, name: string): SavedQuestion => ({
  ...question,
  ...(question.snapshot === old && { snapshot: name }),
  options: withStates(question, (state) => (state.label === old ? { ...state, label: name } : state)),
});

export async function renameSnapshot(session: Session, { name: old }: NamedSnapshot): Promise<void> {
  const name = await askName('Rename the snapshot', 'Rename', old, withoutNamed(doc.snapshots, old));
  if (name === undefined || name === old) return;
  const isInView = session.snapshot?.name === old;
  doc.edit('Rename snapshot', {
    snapshots: doc.snapshots.map((snapshot) => (snapshot.name === old ? { ...snapshot, name } : snapshot)),
    questions: doc.questions.map((question) => followingRename(question, old, name)),
    layouts: withoutNamed(layoutsSharing(old, name), layoutNameOf(old)),
    timelines: timelinesAfterRename({ kind: 'snapshot', name: old }, name),
  });
  if (isInView) session.continueAs(name);
  if (session.comparedWith === old) session.comparedWith = name;
}

export async function deleteSnapshot({ name }: NamedSnapshot): Promise<void> {
  const users = doc.questions
    .filter((question) => usesSnapshot(question, name))
    .map((question) => `“${question.name}”`);
  const message = `These questions use it: ${users.join(', ')}.`;
  if (users.length > 0 && !(await confirm({ title: `Delete ${name}?`, message, action: 'Delete' }))) return;
  doc.edit('Delete snapshot', {
    snapshots: withoutNamed(doc.snapshots, name),
    layouts: withoutNamed(doc.layouts, layoutNameOf(name)),
    timelines: withoutTimeline({ kind: 'snapshot', name }),
  });
}

export async function editScript(snapshot: NamedSnapshot): Promise<void> {
  const script = await showDialog(ScriptDialog, { snapshot });
  if (script !== undefined) doc.edit('Edit snapshot', { snapshots: withNamed(doc.snapshots, { ...snapshot, script }) });
}

export function snapshotMenu(session: Session, snapshot: NamedSnapshot): MenuItem[] {
  const { name, script } = snapshot;
  const copy = () => add(session, 'Duplicate snapshot', { name: freeName(doc.snapshots, name), script }, name);
  return [
    { label: 'Rename…', shortcut: 'F2', run: () => renameSnapshot(session, snapshot) },
    { label: 'Duplicate', run: copy },
    { label: 'Edit as script…', run: () => editScript(snapshot) },
    { label: 'Export as script', run: () => saveFile(`${name}.soil`, script) },
    'separator',
    { label: 'Delete', shortcut: 'Delete', danger: true, run: () => deleteSnapshot(snapshot) },
  ];
}

export async function renameTrace(session: Session, { name: old }: NamedTrace): Promise<void> {
  const name = await askName('Rename the trace', 'Rename', old, withoutNamed(doc.traces, old));
  if (name === undefined || name === old) return;
  doc.edit('Rename trace', {
    traces: doc.traces.map((saved) => (saved.name === old ? { ...saved, name } : saved)),
    timelines: timelinesAfterRename({ kind: 'trace', name: old }, name),
  });
  if (session.visit?.isSaved && session.visit.title === old) session.continueAs(name);
}

export function deleteTrace({ name }: NamedTrace): void {
  doc.edit('Delete trace', {
    traces: withoutNamed(doc.traces, name),
    timelines: withoutTimeline({ kind: 'trace', name }),
  });
  toast(`Deleted “${name}”. Undo brings it back.`);
}

export const traceMenu = (session: Session, saved: NamedTrace): MenuItem[] => [
  { label: 'Rename…', shortcut: 'F2', run: () => renameTrace(session, saved) },
  {
    label: 'Back to the saved steps',
    disabled: !timelineAt({ kind: 'trace', name: saved.name }),
    run: () => session.revert({ kind: 'trace', name: saved.name }),
  },
  { label: 'Delete', shortcut: 'Delete', danger: true, run: () => deleteTrace(saved) },
];
