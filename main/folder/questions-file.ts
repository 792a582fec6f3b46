// Reads the text of `NAME.questions.yaml`. Nothing here touches the disk: paths stay as they were written.
import type { Verdict } from '../../engine/checkers/common/verdict.ts';
import { type Diagnostic, InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import { didYouMean } from '../../engine/language/syntax/suggest.ts';
import { expectedIn } from '../../engine/questions/common/check-options.ts';
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { isArgument, type OptionRow } from '../../engine/questions/common/options.ts';
import { kindNamed, questionKinds } from '../../engine/questions/kinds.ts';
import { commonKeys, expectedWords, fileKeys, isList, keyOfFlag, rowsByKey } from './question-keys.ts';
import { readYaml, type YamlEntry, type YamlValue } from './yaml-source.ts';

export interface WrittenText {
  readonly text: string;
  readonly place: YamlValue;
}

export interface WrittenOption {
  readonly row: OptionRow;
  readonly key: YamlValue;
  /** One, unless the option is a list. */
  readonly values: readonly YamlValue[];
}

export interface WrittenQuestion {
  readonly name: WrittenText;
  readonly kind: QuestionKind;
  readonly description?: string;
  /** Its own, or else the file's. */
  readonly from?: WrittenText;
  readonly verdict?: Verdict;
  readonly options: readonly WrittenOption[];
}

export interface QuestionsFile {
  readonly source: SourceFile;
  readonly title?: string;
  readonly description?: string;
  readonly model?: WrittenText;
  readonly from?: WrittenText;
  readonly snapshots?: readonly WrittenText[];
  readonly ignore: readonly WrittenText[];
  readonly questions: readonly WrittenQuestion[];
  /** The questions that have mistakes are left out. */
  readonly mistakes: readonly Diagnostic[];
}

type Entries = ReadonlyMap<string, YamlEntry>;

export function textAt(place: YamlValue): WrittenText {
  const { text, entries } = place;
  if (text !== undefined) return { text, place };
  throw place.mistake(`Expected a text.${entries ? ' Put quotes round one that begins with a brace.' : ''}`);
}

function textIn(entries: Entries, key: string): WrittenText | undefined {
  const value = entries.get(key)?.value;
  return value && value.scalar !== null ? textAt(value) : undefined;
}

/** A list of one may be written without its brackets. */
const listAt = (place: YamlValue): YamlValue[] => place.items ?? (place.scalar === null ? [] : [place]);

function refuseUnknownKeys(entries: Entries, known: readonly string[], owner: string): void {
  for (const [name, { key }] of entries) {
    if (known.includes(name)) continue;
    const meant = known.includes(keyOfFlag(name)) ? ' Leave out the dashes.' : didYouMean(name, known);
    throw key.mistake(`${owner} has no key '${name}'.${meant || ` Its keys are: ${known.join(', ')}.`}`);
  }
}

function choiceAt<Value>({ text, place }: WrittenText, choices: ReadonlyMap<string, Value>): Value {
  const chosen = choices.get(text);
  if (chosen !== undefined) return chosen;
  throw place.mistake(`Expected one of ${[...choices.keys()].join(', ')}.${didYouMean(text, choices.keys())}`);
}

function optionAt(row: OptionRow, { key, value }: YamlEntry): WrittenOption {
  const { type } = row;
  const values = isList(type) ? listAt(value) : [value];
  if (['switch', 'count', 'seconds', 'choice'].includes(type.kind)) {
    const expected = expectedIn(type, value.scalar);
    if (expected) throw (value.scalar === null ? key : value).mistake(`Expected ${expected}.`);
  } else if (type.kind !== 'state' && type.kind !== 'states') values.forEach(textAt);
  return { row, key, values };
}

function optionsIn(entries: Entries, kind: QuestionKind, place: YamlValue): WrittenOption[] {
  const options = [...rowsByKey(kind)].flatMap(([key, row]) => {
    const entry = entries.get(key);
    if (!entry && isArgument(row)) throw place.mistake(`A question of kind '${kind.name}' needs the key '${key}'.`);
    return entry ? optionAt(row, entry) : [];
  });
  const given = options.filter(({ values }) => values.at(0)?.scalar !== false);
  for (const { row, key } of given) {
    const rival = given.find((other) => row.excludes?.includes(other.row.flag ?? ''));
    if (rival) throw rival.key.mistake(`'${rival.key.text}' cannot be given with '${key.text}'.`);
  }
  return options;
}

function questionAt(place: YamlValue, usualStart: WrittenText | undefined): WrittenQuestion {
  const { entries } = place;
  if (!entries) throw place.mistake("Expected a question, with the keys 'name' and 'kind'.");
  const [name, kindName] = ['name', 'kind'].map((key) => {
    const given = textIn(entries, key);
    if (!given?.text.trim()) throw place.mistake(`This question needs the key '${key}'.`);
    return given;
  });
  const kind = kindNamed(kindName.text) ?? choiceAt(kindName, new Map(questionKinds.map((one) => [one.name, one])));
  const keys = [...Object.keys(commonKeys), ...rowsByKey(kind).keys()];
  refuseUnknownKeys(entries, keys, `A question of kind '${kind.name}'`);
  const verdict = textIn(entries, 'verdict');
  return {
    ...{ name, kind, description: textIn(entries, 'description')?.text },
    from: entries.has('from') ? textIn(entries, 'from') : kind.hasStart ? usualStart : undefined,
    verdict: verdict && choiceAt(verdict, expectedWords(kind)),
    options: optionsIn(entries, kind, place),
  };
}

/** Throws an `InputError` where nothing can be read; a mistake in one question leaves the others. */
export function parseQuestionsFile(source: SourceFile): QuestionsFile {
  const root = readYaml(source);
  const entries = root.scalar === null ? new Map<string, YamlEntry>() : root.entries;
  if (!entries) throw root.mistake("Expected the keys 'model' and 'questions'.");
  refuseUnknownKeys(entries, Object.keys(fileKeys), 'A questions file');
  const listIn = (key: string): YamlValue[] | undefined => {
    const value = entries.get(key)?.value;
    return value && listAt(value);
  };
  const from = textIn(entries, 'from');
  const mistakes: Diagnostic[] = [];
  const questions: WrittenQuestion[] = [];
  for (const place of listIn('questions') ?? []) {
    try {
      const question = questionAt(place, from);
      const { name } = question;
      if (questions.some((other) => other.name.text === name.text))
        throw name.place.mistake(`Another question is named '${name.text}' already.`);
      questions.push(question);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      mistakes.push(...error.diagnostics);
    }
  }
  return {
    ...{ source, from, questions, mistakes },
    title: textIn(entries, 'title')?.text,
    description: textIn(entries, 'description')?.text,
    model: textIn(entries, 'model'),
    snapshots: listIn('snapshots')?.map(textAt),
    ignore: listIn('ignore')?.map(textAt) ?? [],
  };
}
