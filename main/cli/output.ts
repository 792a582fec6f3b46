// What all commands print with.
import type { Diagnostic } from '../../engine/language/syntax/source.ts';

const codes = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] };

export type Colours = Record<keyof typeof codes, (text: string) => string>;

function coloursFor(stream: NodeJS.WriteStream): Colours {
  const paint =
    ([open, close]: number[]) =>
    (text: string) =>
      stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
        ? `\x1b[${open}m${text}\x1b[${close}m`
        : text;
  return Object.fromEntries(Object.entries(codes).map(([name, pair]) => [name, paint(pair)])) as Colours;
}

/** For standard output. Plain text unless that is a terminal and NO_COLOR is unset. */
export const colour = coloursFor(process.stdout);
const errorColour = coloursFor(process.stderr);

let progressShown = false;

/** Rewrites one line of standard error, on a terminal only. Any other output removes it. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r${errorColour.dim(text.slice(0, (process.stderr.columns || 80) - 1))}\x1b[K`);
  progressShown = true;
}

/** For work that cannot say how far it has come. */
export async function withClock<Result>(label: () => string, work: () => Promise<Result>): Promise<Result> {
  const began = performance.now();
  const timer = setInterval(
    () => showProgress(`${label()}, ${((performance.now() - began) / 1000).toFixed(0)} s`),
    250,
  );
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

export function print(line = ''): void {
  clearProgress();
  process.stdout.write(`${line}\n`);
}

export function printError(line: string): void {
  clearProgress();
  process.stderr.write(`${line}\n`);
}

/** One line of JSON. */
export const printJson = (value: unknown): void => print(JSON.stringify(value));

/** The `diagnostics` field of any JSON output. */
export const diagnosticsJson = (diagnostics: readonly Diagnostic[]) =>
  diagnostics.map(({ file, line, column, message, severity }) => ({ file, line, column, message, severity }));

const excerptWidth = 120;

/** The line, cut to the part around the place, and under it the marks. Tabs are kept so that both align. */
function excerpt({ lineText, column, start, end }: Diagnostic): [text: string, marks: string] {
  const from = lineText.length > excerptWidth ? Math.max(0, column - 1 - excerptWidth / 2) : 0;
  const text = lineText.slice(from, from + excerptWidth).replace(/[^\P{Cc}\t]/gu, '?');
  const before = text.slice(0, column - 1 - from);
  const width = Math.max(1, Math.min(end - start, text.length - before.length));
  return [text, before.replace(/[^\t]/gu, ' ') + '^'.repeat(width)];
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, lineText } = diagnostic;
  const tint = severity === 'error' ? errorColour.red : errorColour.yellow;
  const isAboutWhole = !lineText && line === 1 && column === 1;
  const place = isAboutWhole ? file : `${file}:${line}:${column}`;
  const head = `${errorColour.bold(`${place}:`)} ${tint(`${severity}:`)} ${message}`;
  if (!lineText.trim()) return head;
  const [text, marks] = excerpt(diagnostic);
  const gutter = (label: string) => errorColour.dim(`${label.padStart(String(line).length + 2)} |`);
  return `${head}\n${gutter(String(line))} ${text}\n${gutter('')} ${tint(marks)}`;
}

/** For people, on standard error. */
export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) printError(formatDiagnostic(diagnostic));
}
