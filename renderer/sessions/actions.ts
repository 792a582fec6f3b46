// What can be done with one session.
import Download from '@lucide/svelte/icons/download';
import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash-2';
import { formatBytes } from '../../engine/questions/common/comparison-wording.ts';
import { kindNamed } from '../../engine/questions/kinds.ts';
import type { SessionSummary } from '../../main/store/session.ts';
import { compareMeaning } from '../meaning/compare.ts';
import { saveFile } from '../state/transfer.ts';
import { askText, confirm, showDialog } from '../ui/dialogs.ts';
import type { MenuItem } from '../ui/menu.ts';
import { showError, toast } from '../ui/notices.svelte.ts';
import { sessionsHost } from './host.ts';
import ResumeDialog from './ResumeDialog.svelte';
import type { SessionsView } from './view.svelte.ts';

export interface Subject {
  readonly view: SessionsView;
  readonly path: string;
  readonly session: SessionSummary;
}

/** For a control's handler. */
export const attempt = (action: Promise<unknown>): void => void action.catch(showError);

export const canChange = ({ view }: Pick<Subject, 'view'>): boolean => view.list?.readOnly === false;

export async function rename({ view, path, session: { name } }: Subject): Promise<void> {
  const validate = (text: string) => (text !== name && view.find(text) ? 'Another session has this name.' : undefined);
  const to = await askText({ title: 'Rename session', label: 'Name', action: 'Rename', value: name, validate });
  if (to === undefined) return;
  await sessionsHost.rename({ path, name, to });
  view.showRenamed(name, to);
}

export async function remove({ path, session: { name } }: Subject): Promise<void> {
  const message = 'Its result and its state graph go with it. This cannot be undone.';
  if (await confirm({ title: `Delete ‘${name}’?`, message, action: 'Delete', danger: true })) {
    await sessionsHost.remove({ path, name });
  }
}

export async function saveReport({ path, session: { name } }: Subject): Promise<void> {
  saveFile(`${name}.html`, await sessionsHost.report({ path, name }));
}

export async function resume({ view, path, session }: Subject): Promise<void> {
  const { kind, result } = await sessionsHost.read({ path, name: session.name });
  const depth = result === undefined ? undefined : kindNamed(kind)?.exploration?.searchIn?.(result).depth;
  const limits = await showDialog(ResumeDialog, { session, depth });
  if (limits) await view.resumeSearch(path, session.name, limits);
}

export async function reclaim(path: string): Promise<void> {
  toast(`The project is ${formatBytes(await sessionsHost.reclaim({ path }))} smaller.`);
}

export const compareItems = ({ view, session }: Subject): MenuItem[] =>
  view.sessions
    .filter(({ name }) => name !== session.name)
    .map(({ name }) => ({ label: name, run: () => view.compare(session.name, name) }));

async function compareModel({ path, session: { name } }: Subject): Promise<void> {
  const { inputs } = await sessionsHost.read({ path, name });
  await compareMeaning(inputs.model, `that of ‘${name}’`);
}

export function sessionMenu(subject: Subject): MenuItem[] {
  const others = compareItems(subject);
  const isLocked = !canChange(subject);
  return [
    { label: 'Compare with', icon: GitCompare, items: others, disabled: others.length === 0 },
    { label: 'Compare its model with this one…', run: () => compareModel(subject) },
    { label: 'Save report…', icon: Download, run: () => saveReport(subject) },
    'separator',
    { label: 'Rename…', icon: Pencil, shortcut: 'F2', disabled: isLocked, run: () => rename(subject) },
    {
      ...{ label: 'Delete…', icon: Trash, shortcut: 'Delete', danger: true },
      disabled: isLocked || subject.session.running,
      run: () => remove(subject),
    },
  ];
}
