// A checker knows an option's text only by its flag. These give its mistakes their place in the questions file.
import { type Diagnostic, diagnosticAt, InputError } from '../../engine/language/syntax/source.ts';
import type { QuestionsFile, WrittenQuestion } from './questions-file.ts';
import type { YamlValue } from './yaml-source.ts';

const commentAdvice = " YAML reads ' #' as the start of a comment, so put quotes round this text.";

/** `shift` is where the text that the diagnostic speaks of begins in the value. */
export function placedIn(value: YamlValue, { start, end, message, severity }: Diagnostic, shift = 0): Diagnostic {
  const { file, end: valueEnd } = value.range;
  const losesLiteral = severity === 'error' && /^ +#\p{L}/u.test(file.text.slice(valueEnd, valueEnd + 20));
  return diagnosticAt(
    value.rangeOf(shift + start, shift + end),
    message + (losesLiteral ? commentAdvice : ''),
    severity,
  );
}

function located(diagnostic: Diagnostic, question: WrittenQuestion, { ignore }: QuestionsFile): Diagnostic {
  const { file, lineText, start, column, message, severity } = diagnostic;
  const option = question.options.find(({ row }) => [row.flag, row.label].includes(file));
  const others = question.options.flatMap(({ values }) => values);
  const values = [...(option?.values ?? []), ...(file === '--ignore' ? ignore.map(({ place }) => place) : others)];
  const holders = values.filter(({ text }) => lineText !== '' && text?.includes(lineText));
  const holder = holders.find(({ text }) => text === lineText) ?? holders.at(0);
  if (holder) return placedIn(holder, diagnostic, (holder.text ?? '').indexOf(lineText) - (start - column + 1));
  const about = option ? '' : file.startsWith('-') ? `${file}: ` : '';
  return diagnosticAt((option?.key ?? question.name.place).range, about + message, severity);
}

/** Those that lie in one of `realFiles`, such as the model's, stay where they are. */
export function mistakesIn(
  { diagnostics }: InputError,
  question: WrittenQuestion,
  file: QuestionsFile,
  realFiles: ReadonlySet<string>,
): Diagnostic[] {
  return diagnostics.map((each) => (realFiles.has(each.file) ? each : located(each, question, file)));
}

/** A mistake about a whole file, such as its absence, is shown where the file is named. */
export function naming<Result>(place: YamlValue, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const only = error instanceof InputError && error.diagnostics.length === 1 ? error.diagnostics[0] : undefined;
    if (only?.lineText === '' && only.end === 0) throw place.mistake(`${only.file}: ${only.message}`);
    throw error;
  }
}
