/** A decoded text with the name that messages give it: a path, or a label such as `--goal`. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

/** The UTF-16 offsets `start` (included) to `end` (excluded) of a text, counted from 0. */
export interface Range {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export interface Position {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
}

/** A mistake or a trap in the user's text. It is plain data, so it can cross a process boundary. */
export interface Diagnostic extends Position {
  readonly severity: 'error' | 'warning';
  readonly file: string;
  readonly message: string;
  readonly start: number;
  readonly end: number;
  /** The line that holds `start`, for showing the place. */
  readonly lineText: string;
  /** For a name that means nothing: where its uses in other lines start. The message ends with a list of these lines. */
  readonly laterUses?: readonly number[];
}

/** Bad input that ends a request. Shells show its diagnostics, never its stack. */
export class InputError extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
    this.name = 'InputError';
    this.diagnostics = diagnostics;
  }

  static at(range: Range, message: string): InputError {
    return new InputError([diagnosticAt(range, message)]);
  }

  /** For a fault in a file or an option as a whole. */
  static about(path: string, message: string): InputError {
    return InputError.at(wholeOf({ path, text: '' }), message);
  }
}

export const wholeOf = (file: SourceFile): Range => ({ file, start: 0, end: file.text.length });

export const textOf = ({ file, start, end }: Range): string => file.text.slice(start, end);

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (const match of file.text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

export function diagnosticAt(range: Range, message: string, severity: Diagnostic['severity'] = 'error'): Diagnostic {
  const { file, start, end } = range;
  const { line, column } = positionAt(file, start);
  const starts = lineStarts(file);
  const lineText = file.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, '');
  return { severity, file: file.path, line, column, message, start, end, lineText };
}
