// How the texts outside a model follow a rename or a delete.
import { commandsOf } from '../../execution/script/commands.ts';
import type { Model } from '../../language/model/model.ts';
import { editsOfUses, type NewNames } from './rename.ts';
import { applyEdits, encloses, offsetBefore, removals, type Stretch } from './text-edit.ts';
import { rewriteNames, usesIn, type Piece, type Rewrite, type Use } from './usage.ts';

/** `model` is the one before the rename. */
export const renamingIn =
  (model: Model, newNames: NewNames): Rewrite =>
  (pieces) =>
    usesIn(model, pieces).map((uses, index) => applyEdits(pieces[index].text, editsOfUses(uses, newNames)));

/** Tells apart what one name can mean at one place, in a model and in its renamed version. */
function meaningOf({ kind, target }: Use, newNames: NewNames = new Map()): string {
  const { owner, association, enumeration } = target as Partial<Record<string, { name: string }>>;
  const holder = kind === 'class' ? undefined : (owner ?? association ?? enumeration);
  return `${kind} ${holder && (newNames.get(holder) ?? holder.name)}`;
}

/** The first name in the pieces that would mean something else after the rename, as it would be written then. */
export function capturedName(
  before: Model,
  after: Model,
  newNames: NewNames,
  pieces: readonly Piece[],
): string | undefined {
  const old = usesIn(before, pieces);
  const edits = old.map((uses) => editsOfUses(uses, newNames));
  const renamed = pieces.map(({ kind, text, key }, index) => ({
    kind,
    text: applyEdits(text, edits[index]),
    key: key && rewriteNames([key], renamingIn(before, newNames))[0],
  }));
  for (const [index, uses] of usesIn(after, renamed).entries()) {
    const now = new Set(uses.map((use) => `${offsetBefore(edits[index], use.start)} ${meaningOf(use)}`));
    const lost = old[index].find((use) => !now.has(`${use.start} ${meaningOf(use, newNames)}`));
    if (lost) return newNames.get(lost.target) ?? pieces[index].text.slice(lost.start, lost.end);
  }
  return undefined;
}

/** For each piece, the names that meant something before and no longer do. */
export function lostUses(before: Model, after: Model, pieces: readonly Piece[]): Use[][] {
  const remaining = usesIn(after, pieces).map((uses) => new Set(uses.map(({ start }) => start)));
  return usesIn(before, pieces).map((uses, index) => uses.filter(({ start }) => !remaining[index].has(start)));
}

/** With the lines that open and close it, where it has several. */
function wholeCommand(script: string, { start, end }: Stretch): Stretch {
  const opening = /\\\s*$/.exec(script.slice(0, start));
  const closing = opening && /^\s*\./.exec(script.slice(end));
  return opening ? { start: opening.index, end: end + (closing?.[0].length ?? 0) } : { start, end };
}

/** A script without the commands that use what has been deleted, and how many those were. */
export function withoutLostCommands(before: Model, after: Model, script: string): { script: string; count: number } {
  const [lost] = lostUses(before, after, [{ kind: 'script', text: script }]);
  const commands = [...commandsOf({ path: 'script', text: script })]
    .filter(({ range }) => lost.some((use) => encloses(range, use)))
    .map(({ range }) => wholeCommand(script, range));
  return { script: applyEdits(script, removals(script, commands)), count: commands.length };
}
