// Saved questions as the values of a questions file.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { usableOptions } from '../../engine/questions/common/check-options.ts';
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { isArgument, type NamedState, type OptionRow, withoutBlanks } from '../../engine/questions/common/options.ts';
import { kindNamed } from '../../engine/questions/kinds.ts';
import type { ModelSource } from '../platform/model-sources.ts';
import type { SavedQuestion } from '../store/document-data.ts';
import type { Folder } from './folder.ts';
import { rowsByKey } from './question-keys.ts';
import { pathFrom } from './read-folder.ts';

type Entry = Readonly<Record<string, unknown>>;

/** As a questions file names it, on any system. */
const written = ({ questionsPath }: Folder, file: string): string =>
  path.relative(path.dirname(questionsPath), file).split(path.sep).join('/');

function scriptPath(folder: Folder, name: string | undefined): string | undefined {
  const script = folder.scripts.find((each) => each.name === name);
  return script && written(folder, script.path);
}

function valueOf(value: unknown, { type }: OptionRow, folder: Folder): unknown {
  const state = ({ script, label }: NamedState): unknown => scriptPath(folder, label) ?? { script };
  if (type.kind === 'state') return state(value as NamedState);
  if (type.kind === 'states') return (value as NamedState[]).map(state);
  if (type.kind === 'files') return (value as string[]).map((file) => written(folder, file));
  if (type.kind !== 'model') return value;
  const file = folder.models.find(({ text }) => text === (value as ModelSource).text);
  return file ? written(folder, file.path) : '';
}

function optionKeys(kind: QuestionKind, saved: object, folder: Folder): Entry {
  const filled = withoutBlanks(kind.options, saved);
  const asked = kind.asked?.(filled) ?? filled;
  const entries = [...rowsByKey(kind)].flatMap(([key, row]): [string, unknown][] => {
    const value = row.valueIn(row.flag === undefined ? filled : asked);
    const isAbsent = value === undefined || value === false || isDeepStrictEqual(value, []);
    if (isAbsent && isArgument(row)) return [[key, Array.isArray(value) ? [] : '']];
    return isAbsent ? [] : [[key, valueOf(value, row, folder)]];
  });
  return Object.fromEntries(entries);
}

/** All but its start. Options that this version cannot read are written as they are, and are refused when read. */
function entryOf({ name, kind: kindName, description, verdict, options }: SavedQuestion, folder: Folder): Entry {
  const kind = kindNamed(kindName);
  const usable = kind && usableOptions(kind.options, options);
  const own = usable ? optionKeys(kind, usable, folder) : (Object(options) as Entry);
  return { name, kind: kindName, description: description || undefined, from: undefined, ...own, verdict };
}

export const modelsNamedIn = (questions: readonly SavedQuestion[]): ModelSource[] =>
  questions.flatMap(({ kind: name, options }) => {
    const kind = kindNamed(name);
    const usable = kind && usableOptions(kind.options, options);
    const rows = usable ? [...rowsByKey(kind).values()].filter(({ type }) => type.kind === 'model') : [];
    return rows
      .map((row) => row.valueIn(usable ?? {}) as ModelSource | undefined)
      .flatMap((model) => (model?.text ? model : []));
  });

/** What the file says, with the changes from `before` to `after`: so its way of writing the rest stays. */
function changed(said: Entry, before: Entry, after: Entry): Record<string, unknown> {
  const keys = Object.keys({ ...before, ...after }).filter((key) => !isDeepStrictEqual(before[key], after[key]));
  return { ...said, ...Object.fromEntries(keys.map((key) => [key, after[key]])) };
}

/** The question that a renamed one was: the only one that is gone from its place. */
function formerIndex(question: SavedQuestion, index: number, before: Folder, after: Folder): number {
  const old = before.parts.questions;
  const namesake = old.findIndex(({ name, kind }) => name === question.name && kind === question.kind);
  const isGone =
    old.at(index)?.kind === question.kind && !after.parts.questions.some(({ name }) => name === old[index].name);
  return namesake < 0 && isGone ? index : namesake;
}

const hasStart = ({ kind }: SavedQuestion): boolean => kindNamed(kind)?.hasStart ?? true;

function commonestStart(folder: Folder): string | undefined {
  const starts = folder.parts.questions.filter(hasStart).map(({ snapshot }) => snapshot);
  const uses = (start: string | undefined): number => starts.filter((each) => each === start).length;
  return scriptPath(folder, starts.toSorted((a, b) => uses(b) - uses(a)).at(0));
}

/** The value of the questions file for `after`. `said` is its value for `before`, if there was a file. */
export function questionsValue(said: Entry | undefined, before: Folder, after: Folder): Entry {
  const tidy = (file: unknown): string | undefined =>
    typeof file === 'string' ? written(after, pathFrom(after.questionsPath, file)) : undefined;
  const listed = (folder: Folder): string[] => folder.scripts.map((script) => written(folder, script.path));
  const keepsStart = said && (said.from === undefined || listed(after).includes(tidy(said.from) ?? ''));
  const from = keepsStart ? said.from : commonestStart(after);
  const saidQuestions = [said?.questions ?? []].flat() as Entry[];

  const questions = after.parts.questions.map((question, index) => {
    const former = formerIndex(question, index, before, after);
    const wanted = entryOf(question, after);
    const old = saidQuestions[former] as Entry | undefined;
    const entry = old ? changed(old, entryOf(before.parts.questions[former], before), wanted) : wanted;
    const usual = hasStart(question) ? tidy(from) : undefined;
    const start = scriptPath(after, question.snapshot);
    if ((entry.from === undefined ? usual : tidy(entry.from)) === start) return entry;
    return { ...entry, from: start === usual ? undefined : (start ?? null) };
  });

  const ownKeys = (folder: Folder): Entry => ({
    snapshots: said?.snapshots === undefined ? undefined : listed(folder),
    ignore: folder.parts.ignored.length > 0 ? folder.parts.ignored : undefined,
  });
  const { questions: _, ...head } = said ?? { model: written(after, after.modelPath) };
  return { ...changed({ ...head, from }, said ? ownKeys(before) : {}, ownKeys(after)), questions };
}
