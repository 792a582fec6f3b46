// Which lines differ between two versions of a model.
import { structuredPatch } from 'diff';
import { tokenize } from '../../language/syntax/lexer.ts';
import type { Range, SourceFile } from '../../language/syntax/source.ts';
import type { DiffLine, TextChange } from './comparison.ts';

/** Beyond this many changed lines, finding the fewest takes long, and the texts have little in common. */
const mostEdits = 2000;

/** Equal for texts that differ only in layout and comments. */
export const meaningOf = (range: Range): string =>
  JSON.stringify(tokenize(range).map(({ kind, text, value }) => [kind, text, value]));

const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

function hunksBetween(before: string, after: string): DiffLine[][] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const ended = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
  const patch = structuredPatch('', '', ended(old), ended(now), '', '', { context: 2, maxEditLength: mostEdits });
  if (!patch) {
    return [[...old.map((text, at) => ({ a: at + 1, text })), ...now.map((text, at) => ({ b: at + 1, text }))]];
  }
  return patch.hunks.map(({ oldStart, newStart, lines }) => {
    let [a, b] = [oldStart, newStart];
    return lines.map((line) => ({
      ...(line[0] !== '+' && { a: a++ }),
      ...(line[0] !== '-' && { b: b++ }),
      text: line.slice(1),
    }));
  });
}

/** The first file of each is the model's own, whatever it is called; imported files are matched by their paths. */
export function compareTexts([ownA, ...importsA]: readonly SourceFile[], [ownB, ...importsB]: readonly SourceFile[]) {
  const textIn = (files: readonly SourceFile[], path: string) => files.find((file) => file.path === path)?.text ?? '';
  const paths = new Set([...importsA, ...importsB].map(({ path }) => path));
  const changes: TextChange[] = [
    { file: ownB.path, hunks: hunksBetween(ownA.text, ownB.text) },
    ...[...paths].map((file) => ({ file, hunks: hunksBetween(textIn(importsA, file), textIn(importsB, file)) })),
  ];
  return changes.filter(({ hunks }) => hunks.length > 0);
}
