// Turns a text into the bytes of a file, so that only the edited lines differ from those of the file before.
import { isUtf8 } from 'node:buffer';
import { diffArrays } from 'diff';
import { decodeSource } from '../../../engine/language/syntax/decode.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';

/** A file as a string of its code units, which can be cut into lines without being decoded. */
interface Encoding {
  readonly mark: string;
  unitsOf(bytes: Buffer): string;
  bytesOf(units: string): Buffer;
  encode(line: string): string;
}

interface Line {
  readonly units: string;
  /** Empty for the last line. */
  readonly end: string;
}

/** Beyond so many changed lines, lines are matched by their text alone. */
const mostEdits = 2000;

const textOf = (bytes: Buffer): string => decodeSource('', bytes).text;

const utf16 = (inOrder: (bytes: Buffer) => Buffer): Encoding => ({
  mark: '\ufeff',
  unitsOf: (bytes) => inOrder(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString('utf16le'),
  bytesOf: (units) => inOrder(Buffer.from(units, 'utf16le')),
  encode: (line) => line,
});

const utf8: Encoding = {
  mark: '\xef\xbb\xbf',
  unitsOf: (bytes) => bytes.toString('latin1'),
  bytesOf: (units) => Buffer.from(units, 'latin1'),
  encode: (line) => Buffer.from(line).toString('latin1'),
};

const windowsBytes = new Map(
  Array.from({ length: 32 }, (_, index) => [textOf(Buffer.of(0x80 + index)), String.fromCharCode(0x80 + index)]),
);

const windows: Encoding = {
  ...utf8,
  encode: (line) => line.replace(/[\u0080-\uffff]/g, (character) => windowsBytes.get(character) ?? character),
};

/** The likeliest first. A text file has zero bytes only in UTF-16. */
function encodingsOf(old: Buffer): Encoding[] {
  const mark = old.toString('hex', 0, 2);
  if (mark === 'feff' || old[0] === 0) return [utf16((bytes) => bytes.swap16())];
  if (mark === 'fffe' || old[1] === 0) return [utf16((bytes) => bytes)];
  return isUtf8(old) ? [utf8] : [windows, utf8];
}

/** For each new line, the index of the old one that it repeats. */
function keptLines(old: readonly string[], now: readonly string[]): (number | undefined)[] {
  const parts = diffArrays([...old], [...now], { maxEditLength: mostEdits });
  if (!parts) {
    const places = new Map(old.map((line, index) => [line, index]));
    return now.map((line, index) => (old[index] === line ? index : places.get(line)));
  }
  let next = 0;
  return parts.flatMap(({ added, removed, value }) => {
    if (removed) next += value.length;
    return removed ? [] : value.map(() => (added ? undefined : next++));
  });
}

function assemble(old: Buffer, text: string, encoding: Encoding, keepsBytes: boolean): Buffer {
  const whole = encoding.unitsOf(old);
  const mark = whole.startsWith(encoding.mark) ? encoding.mark : '';
  const dosEnd = whole.endsWith('\x1a') ? '\x1a' : '';
  const pieces = whole.slice(mark.length, whole.length - dosEnd.length).split(/(\r\n?|\n)/);
  const lines = pieces.flatMap((units, index): Line[] => (index % 2 ? [] : [{ units, end: pieces[index + 1] ?? '' }]));
  const wanted = text.split('\n');
  let [next, lastEnd] = [0, ''];
  const written = keptLines(textOf(old).split('\n'), wanted).map((kept, index) => {
    const units = kept !== undefined && keepsBytes ? lines[kept].units : encoding.encode(wanted[index]);
    // A changed line ends like the one in whose place it stands.
    let end = lines.at(kept ?? next)?.end || lastEnd || lines[0].end || '\n';
    if (kept !== undefined) next = kept + 1;
    // Together they would read as one line end.
    if (lastEnd === '\r' && units === '' && end === '\n') end = '\r\n';
    lastEnd = end;
    return index < wanted.length - 1 ? units + end : units;
  });
  return encoding.bytesOf(mark + written.join('') + dosEnd);
}

/** Where the old encoding lacks a character, or the old file is no text, the result is UTF-8. */
export function encodeLike(old: Buffer, text: string): Buffer {
  const attempts = [
    ...encodingsOf(old).map((encoding) => () => assemble(old, text, encoding, true)),
    () => assemble(old, text, utf8, false),
  ];
  for (const attempt of attempts) {
    try {
      const bytes = attempt();
      if (textOf(bytes) === text) return bytes;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return Buffer.from(text);
}
