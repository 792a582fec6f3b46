// What an edit of the model means for the rest of the document.
import { isDeepStrictEqual } from 'node:util';
import type { Model } from '../../../engine/language/model/model.ts';
import { usableOptions } from '../../../engine/questions/common/check-options.ts';
import { kindNamed } from '../../../engine/questions/kinds.ts';
import { refuse } from '../../../engine/tools/edit/change.ts';
import { capturedName, lostUses, renamingIn, withoutLostCommands } from '../../../engine/tools/edit/follow.ts';
import type { NewNames } from '../../../engine/tools/edit/rename.ts';
import { rewriteOptions, rewriteText } from '../../../engine/tools/edit/rewrite-options.ts';
import { errorsInPieces, type Piece, type Rewrite, rewriteTrace } from '../../../engine/tools/edit/usage.ts';
import type { SavedQuestion } from '../../store/document-data.ts';
import type { EditResult, ModelUsers } from '../protocol/model.ts';

/** The options that this version knows are rewritten; any others stay. */
function rewriteSaved(saved: SavedQuestion, { snapshots }: ModelUsers, rewrite: Rewrite): SavedQuestion {
  const table = kindNamed(saved.kind)?.options;
  const known = table && usableOptions(table, saved.options);
  if (!table || !known) return saved;
  const start = snapshots.find(({ name }) => name === saved.snapshot)?.script ?? '';
  return { ...saved, options: { ...(saved.options as object), ...rewriteOptions(table, known, start, rewrite) } };
}

/** A watch may name the objects of any snapshot. */
const rewriteWatch = (text: string, { snapshots }: ModelUsers, rewrite: Rewrite): string =>
  rewrite([
    ...snapshots.map(({ script }) => ({ kind: 'script', text: script }) as const),
    { kind: 'expression', text },
  ])[snapshots.length];

const rewriteDomain = (text: string, { snapshots }: ModelUsers, rewrite: Rewrite): string =>
  rewriteText('assignment', text, snapshots.map(({ script }) => script).join('\n'), rewrite);

const changedParts = (before: ModelUsers, after: Partial<ModelUsers>): Partial<ModelUsers> =>
  Object.fromEntries(
    Object.entries(after).filter(([part, value]) => !isDeepStrictEqual(value, before[part as keyof ModelUsers])),
  );

/** A snapshot, a trace, a question, a watch or a domain. */
interface User {
  readonly title: string;
  /** Gives `rewrite` each group of its texts. */
  visit(rewrite: Rewrite): unknown;
  /** Whether the scripts among those texts are its own, and not those of snapshots that it refers to. */
  readonly ownsScripts?: boolean;
}

const usersAmong = (users: ModelUsers): User[] => [
  ...users.snapshots.map(({ name, script }): User => ({
    title: `Snapshot '${name}'`,
    visit: (rewrite) => rewrite([{ kind: 'script', text: script }]),
    ownsScripts: true,
  })),
  ...users.traces.map(({ name, trace }): User => ({
    title: `Trace '${name}'`,
    visit: (rewrite) => rewriteTrace(trace, rewrite),
    ownsScripts: true,
  })),
  ...users.questions.map((each): User => ({
    title: `Question '${each.name}'`,
    visit: (rewrite) => rewriteSaved(each, users, rewrite),
  })),
  ...users.watches.map((text): User => ({
    title: `Watch '${text}'`,
    visit: (rewrite) => rewriteWatch(text, users, rewrite),
  })),
  ...users.domains.map((text): User => ({
    title: `Values to try '${text}'`,
    visit: (rewrite) => rewriteDomain(text, users, rewrite),
  })),
];

/** The first thing that `look` finds in a user's texts. */
function findIn({ visit }: User, look: (pieces: readonly Piece[]) => string | undefined): string | undefined {
  let found: string | undefined;
  visit((pieces) => {
    found ??= look(pieces);
    return pieces.map(({ text }) => text);
  });
  return found;
}

/** What a change of a type or the like breaks, a sentence for each. */
export function brokenBy(users: ModelUsers, before: Model, after: Model): string[] {
  const sentences = usersAmong(users).flatMap((user) => {
    const error = findIn(user, (pieces) => {
      const now = errorsInPieces(after, pieces);
      const old = now.some(Boolean) ? errorsInPieces(before, pieces) : [];
      return now.find(
        (message, index) => message && !old[index] && (user.ownsScripts || pieces[index].kind !== 'script'),
      );
    });
    return error ? `${user.title} stays, but must be corrected. ${error}` : [];
  });
  return [...new Set(sentences)];
}

/** Refuses a rename that would change what any of them means. */
export function afterRename(users: ModelUsers, before: Model, after: Model, newNames: NewNames): Partial<ModelUsers> {
  if (newNames.size === 0) return {};
  for (const user of usersAmong(users)) {
    const name = findIn(user, (pieces) => capturedName(before, after, newNames, pieces));
    if (name !== undefined)
      refuse(`${user.title} would change its meaning: '${name}' would stand for something else there.`);
  }
  const rewrite = renamingIn(before, newNames);
  return changedParts(users, {
    snapshots: users.snapshots.map((each) => ({
      ...each,
      script: rewrite([{ kind: 'script', text: each.script }])[0],
    })),
    traces: users.traces.map((each) => ({ ...each, trace: rewriteTrace(each.trace, rewrite) })),
    questions: users.questions.map((each) => rewriteSaved(each, users, rewrite)),
    ignored: rewrite(users.ignored.map((text) => ({ kind: 'path', text }))),
    watches: users.watches.map((text) => rewriteWatch(text, users, rewrite)),
    domains: users.domains.map((text) => rewriteDomain(text, users, rewrite)),
  });
}

/** Snapshots lose the commands that no longer apply. Traces, questions and watches are for the user to mend. */
export function afterDelete(
  users: ModelUsers,
  before: Model,
  after: Model,
): Pick<EditResult, 'users' | 'consequences'> {
  const isBroken = (visit: (rewrite: Rewrite) => unknown, skipsScripts = true): boolean => {
    let hasLoss = false;
    visit((pieces) => {
      const lost = lostUses(before, after, pieces);
      hasLoss ||= pieces.some(({ kind }, index) => lost[index].length > 0 && !(skipsScripts && kind === 'script'));
      return pieces.map(({ text }) => text);
    });
    return hasLoss;
  };
  const snapshots = users.snapshots.map(({ name, script }) => ({
    name,
    ...withoutLostCommands(before, after, script),
  }));
  const consequences = [
    ...snapshots
      .filter(({ count }) => count > 0)
      .map(({ name, count }) => `Snapshot '${name}' loses ${count} ${count === 1 ? 'command' : 'commands'}`),
    ...users.traces
      .filter(({ trace }) => isBroken((rewrite) => rewriteTrace(trace, rewrite), false))
      .map(({ name }) => `Trace '${name}' stays, but will no longer run`),
    ...users.questions
      .filter((each) => isBroken((rewrite) => rewriteSaved(each, users, rewrite)))
      .map(({ name }) => `Question '${name}' stays, but must be corrected`),
    ...users.watches
      .filter((text) => isBroken((rewrite) => rewriteWatch(text, users, rewrite)))
      .map((text) => `Watch '${text}' stays, but must be corrected`),
  ];
  const parts = {
    snapshots: snapshots.map(({ name, script }) => ({ name, script })),
    ignored: users.ignored.filter((text) => !isBroken((rewrite) => rewrite([{ kind: 'path', text }]))),
    domains: users.domains.filter((text) => !isBroken((rewrite) => rewriteDomain(text, users, rewrite))),
  };
  return { users: changedParts(users, parts), consequences };
}
