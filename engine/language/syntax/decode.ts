import { maxFileSize } from './limits.ts';
import { InputError, type SourceFile } from './source.ts';

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode that encoding as Latin-1, which differs here. */
const windowsExtras = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** By the byte order mark, or else by the zero bytes that ASCII letters leave. */
function utf16Encoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0))
    return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0))
    return 'utf-16be';
  return undefined;
}

const decodeWindows = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\u0080-\u009f]/g, (character) => windowsExtras[character.charCodeAt(0) - 0x80]);

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;

/** UTF-8 that has been edited in Windows-1252: each run of bytes above ASCII is read in the one that it fits. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const runs: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    while (end < bytes.length && bytes[end] >> 7 === bytes[start] >> 7) end++;
    const run = bytes.subarray(start, end);
    const text = utf8.decode(run);
    runs.push(text.includes('\ufffd') ? decodeWindows(run) : text);
  }
  return runs.join('');
}

function decodeBytes(bytes: Uint8Array): string {
  const text = new TextDecoder(utf16Encoding(bytes) ?? 'utf-8').decode(bytes);
  if (utf16Encoding(bytes) || !text.includes('\ufffd')) return text;
  const isMostlyUtf8 = countOf(/[\u0080-\ufffc]/g, text) >= countOf(/\ufffd/g, text);
  return isMostlyUtf8 ? decodeMixed(bytes) : decodeWindows(bytes).replace(/^ï»¿/, '');
}

/** Reads UTF-8, UTF-16 or Windows-1252, and turns every line end into `\n`. Throws an `InputError` if it is no text. */
export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  if (bytes.length > maxFileSize) {
    throw InputError.about(path, `The file is larger than the limit of ${maxFileSize / 1024 / 1024} MB.`);
  }
  const text = decodeBytes(bytes);
  if (text.includes('\0')) throw InputError.about(path, 'This is not a text file.');
  // Old DOS editors end a file with Ctrl+Z.
  const content = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return { path, text: content.replace(/\r\n?/g, '\n') };
}
