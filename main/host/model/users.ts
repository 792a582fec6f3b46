// What an edit of the model means for the rest of the document.
import { isDeepStrictEqual } from 'node:util';
import type { FindOptions, ProveOptions } from '../../../engine/checkers/solver/data/question.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { lostUses, renamingIn, withoutLostCommands } from '../../../engine/tools/edit/follow.ts';
import type { NewNames } from '../../../engine/tools/edit/rename.ts';
import { rewriteFormula } from '../../../engine/tools/edit/rewrite-formula.ts';
import { rewriteQuestion, rewriteTrace, type Rewrite } from '../../../engine/tools/edit/usage.ts';
import { findOptions, proveOptions } from '../../questions/solve-shapes.ts';
import { property } from '../../questions/temporal-shapes.ts';
import type { SavedQuestion } from '../../store/document-data.ts';
import { question } from '../../store/schemas.ts';
import type { EditResult, ModelUsers } from '../protocol/model.ts';

/** The solver's options have the forms of a search's, under other names. */
function rewriteForSolver(
  { kind, options }: SavedQuestion,
  start: string,
  rewrite: Rewrite,
): FindOptions & ProveOptions {
  if (kind !== 'find' && kind !== 'prove') return {};
  const { scopes, goal, unlike } = findOptions.safeParse(options).data ?? {};
  const claim = proveOptions.safeParse(options).data?.property;
  const { creations, within, step } = rewriteQuestion({ creations: scopes, within: goal, step: claim }, start, rewrite);
  const states = unlike?.map((each) => ({ ...each, script: rewrite([{ kind: 'script', text: each.script }])[0] }));
  return {
    ...(creations && { scopes: creations }),
    ...(within && { goal: within }),
    ...(step && { property: step }),
    ...(states && { unlike: states }),
  };
}

/** The options that this version knows are rewritten; any others stay. */
function rewriteSaved(saved: SavedQuestion, { snapshots }: ModelUsers, rewrite: Rewrite): SavedQuestion {
  const { data } = question.safeParse(saved.options);
  const start = snapshots.find(({ name }) => name === saved.snapshot)?.script ?? '';
  const formula = property.safeParse(saved.options).data?.formula;
  const options = {
    ...(saved.options as object),
    ...(data && rewriteQuestion(data, start, rewrite)),
    ...rewriteForSolver(saved, start, rewrite),
    ...(formula && { formula: rewriteFormula(formula, start, rewrite) }),
  };
  return data || formula ? { ...saved, options } : saved;
}

/** A watch may name the objects of any snapshot. */
const rewriteWatch = (text: string, { snapshots }: ModelUsers, rewrite: Rewrite): string =>
  rewrite([
    ...snapshots.map(({ script }) => ({ kind: 'script', text: script }) as const),
    { kind: 'expression', text },
  ])[snapshots.length];

const rewriteDomain = (text: string, { snapshots }: ModelUsers, rewrite: Rewrite): string =>
  rewriteQuestion({ domains: [text] }, snapshots.map(({ script }) => script).join('\n'), rewrite).domains?.[0] ?? text;

const changedParts = (before: ModelUsers, after: Partial<ModelUsers>): Partial<ModelUsers> =>
  Object.fromEntries(
    Object.entries(after).filter(([part, value]) => !isDeepStrictEqual(value, before[part as keyof ModelUsers])),
  );

export function afterRename(users: ModelUsers, before: Model, newNames: NewNames): Partial<ModelUsers> {
  if (newNames.size === 0) return {};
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
