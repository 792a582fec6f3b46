import { tick } from 'svelte';
import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import type { EditResult } from '../../../main/host/protocol/model.ts';
import { boundsOf, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { doc } from '../../state/document.svelte.ts';
import { modelHost } from '../../state/outline.svelte.ts';
import { showError, toast } from '../../ui/notices.svelte.ts';
import { editOrTell } from '../editing/editing.ts';
import { holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import { shiftClear } from '../layout/placement.ts';
import type { ClassLayout } from '../layout/saved-layout.ts';
import { snapPoint } from '../scene/grid.ts';
import type { DiagramEditor } from './editor.svelte.ts';

interface Copy {
  readonly text: string;
  /** Of all nodes at the time, so that the pasted ones stand to each other as the copied ones did. */
  readonly rects: ReadonlyMap<string, Rect>;
}

/** `isShared` is false where the system would not take the text. */
let lastCopy: Promise<(Copy & { readonly isShared: boolean }) | undefined> | undefined;
/** While this is so, the system's clipboard still holds what was there before. */
let isCopying = false;

const COPYABLE: readonly ElementRef['kind'][] = ['class', 'enumeration', 'association', 'attribute', 'operation'];

export const canCopy = (): boolean => selection.refs.some(({ kind }) => COPYABLE.includes(kind));

export const hasCopied = (): boolean => lastCopy !== undefined;

async function copyOf({ picture }: DiagramEditor): Promise<Copy | undefined> {
  const { rects } = picture.drawing;
  try {
    return { text: await modelHost.copy({ model: doc.model, targets: selection.refs }), rects };
  } catch (error) {
    return void showError(error);
  }
}

async function share(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Says whether something was copied. */
export async function copySelection(editor: DiagramEditor): Promise<boolean> {
  lastCopy = copyOf(editor).then(async (copy) => copy && { ...copy, isShared: await share(copy.text) });
  isCopying = true;
  return (await lastCopy.finally(() => (isCopying = false))) !== undefined;
}

function arranged(
  layout: ClassLayout,
  result: EditResult,
  { rects }: Copy,
  others: Iterable<Rect>,
  at?: Point,
): ClassLayout {
  const copies = result.created.flatMap((ref, index) => {
    const rect = 'name' in ref && rects.get(keyOf({ ...ref, name: result.originals?.[index] ?? '' }));
    return rect ? [{ id: keyOf(ref), rect }] : [];
  });
  const group = boundsOf(copies.map(({ rect }) => rect));
  if (!group) return layout;
  const corner = at ? snapPoint(at) : group;
  const shift = shiftClear({ ...group, x: corner.x, y: corner.y }, others);
  const [dx, dy] = [corner.x + shift.x - group.x, corner.y + shift.y - group.y];
  const positions = copies.map(({ id, rect }) => [id, { x: rect.x + dx, y: rect.y + dy }] as const);
  return { ...layout, positions: new Map([...layout.positions, ...positions]) };
}

async function insert(editor: DiagramEditor, copy: Copy, at?: Point): Promise<void> {
  const holder = selection.refs.map(holderOf).find((ref) => ref.kind === 'class');
  const result = await editOrTell(
    { kind: 'paste', text: copy.text, into: holder?.name },
    { arrange: (layout, result) => arranged(layout, result, copy, editor.picture.drawing.rects.values(), at) },
  );
  if (!result) return;
  selection.set(result.created);
  await tick();
  editor.reveal(result.created);
  const leftOut = result.dependants.map(({ description }) => description);
  if (leftOut.length > 0) toast(`Left out, as they need more than was copied: ${leftOut.join(', ')}.`);
}

/** `systemText` is what the system's clipboard holds; without it, the last copy made here is pasted. */
export async function paste(editor: DiagramEditor, systemText?: string, at?: Point): Promise<void> {
  const isOutdated = isCopying;
  const copy = await lastCopy;
  const isOwn = copy && (isOutdated || !copy.isShared || (systemText ?? copy.text).replaceAll('\r', '') === copy.text);
  await insert(editor, isOwn ? copy : { text: systemText ?? '', rects: new Map() }, at);
}

export async function duplicateSelection(editor: DiagramEditor): Promise<void> {
  const copy = await copyOf(editor);
  if (copy) await insert(editor, copy);
}
