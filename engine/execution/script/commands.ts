// Splits a script into commands. A command is one line, or the lines between a `\` and a `.`.
import { positionAt, type Range, type SourceFile, textOf } from '../../language/syntax/source.ts';

export interface Command {
  /** Its first line, counted from 1; for several lines, that of the `\`. */
  readonly line: number;
  /** `!`, `!!`, `?`, `??`, `:`, or the first word. */
  readonly verb: string;
  readonly range: Range;
  /** What follows the verb. */
  readonly rest: Range;
}

const blanks = /[\s\p{Cc}\p{Cf}]+|(?:--|\/\/|#)[^\n]*|\/\*[^]*?\*\//uy;
const blockStart = /\\[^\S\n]*(?:--[^\n]*)?(?:\n|$)/y;
const blockEnd = /^[^\S\n]*\.[^\S\n]*$/gm;
const verbPattern = /!!?|\?\??|:|\/\*|[^\s;]+|;/y;

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function skipBlanks(text: string, start: number): number {
  let offset = start;
  while (matchAt(blanks, text, offset)) offset = blanks.lastIndex;
  return offset;
}

function commandIn(range: Range, line: number): Command | undefined {
  const text = textOf(range);
  const start = skipBlanks(text, 0);
  const verb = matchAt(verbPattern, text, start)?.[0];
  if (verb === undefined) return undefined;
  const whole = { ...range, start: range.start + start, end: range.start + text.trimEnd().length };
  return { line, verb, range: whole, rest: { ...whole, start: whole.start + verb.length } };
}

export function* commandsOf(file: SourceFile): Generator<Command> {
  const { text } = file;
  for (let offset = skipBlanks(text, 0); offset < text.length;) {
    const opening = matchAt(blockStart, text, offset)?.[0];
    const start = offset + (opening?.length ?? 0);
    // A comment that is not closed takes the rest of the file along, so that none of it runs by mistake.
    const closing = text.startsWith('/*', offset) ? null : matchAt(opening ? blockEnd : /\n/g, text, start);
    const end = closing?.index ?? text.length;
    const command = commandIn({ file, start, end }, positionAt(file, offset).line);
    if (command) yield command;
    offset = skipBlanks(text, end + (closing?.[0].length ?? 0));
  }
}

/** As in USE, what a file holds is told by its first word, whatever its extension. */
export function contentOf({ text }: SourceFile): 'model' | 'invariants' | 'script' {
  const first = matchAt(/@|\w+/y, text, skipBlanks(text, 0))?.[0];
  if (first === 'model' || first === 'import' || first === '@') return 'model';
  const isSection = first === 'constraints' && !/^\s*-[a-z]/.test(text.slice(skipBlanks(text, 0) + first.length));
  return first === 'context' || isSection ? 'invariants' : 'script';
}

/** The words after a verb such as `check`, without a comment or a `;` at the end. Quotes keep a word together. */
export function wordsOf({ rest }: Command): string[] {
  const text = textOf(rest)
    .replace(/(^|[\s;])(--|\/\/).*/s, '')
    .trimEnd()
    .replace(/;+$/, '');
  return [...text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map((match) => match.slice(1).find(Boolean) ?? match[0]);
}
