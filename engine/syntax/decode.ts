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

function decodeBytes(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/^ï»¿/, '')
      .replace(/[\u0080-\u009f]/g, (character) => windowsExtras[character.charCodeAt(0) - 0x80]);
  }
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
