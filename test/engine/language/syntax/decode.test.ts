import { expect, test } from 'vitest';
import { decodeSource } from '../../../../engine/language/syntax/decode.ts';
import { maxFileSize } from '../../../../engine/language/syntax/limits.ts';
import { didYouMean } from '../../../../engine/language/syntax/suggest.ts';

const text = 'model Café\n-- ‘€’\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['a byte order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
  ['Windows-1252', Buffer.from('model Caf\xe9\n-- \x91\x80\x92\n', 'latin1')],
  ['UTF-8 and a stray byte', Buffer.concat([Buffer.from('model Caf\xe9', 'latin1'), Buffer.from('\n-- ‘€’\n')])],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
])('a file saved with %s gives the same text', (_, bytes) => expect(decodeSource('a.use', bytes).text).toBe(text));

test('a binary file and a huge one are refused', () => {
  expect(() => decodeSource('a.use', Buffer.from('89504e470d0a1a0a0000000d', 'hex'))).toThrow('not a text file');
  expect(() => decodeSource('a.use', new Uint8Array(maxFileSize + 1))).toThrow('limit of 32 MB');
});

test.each([
  ['wfie', " Did you mean 'wife'?"],
  ['Husband', " Did you mean 'husband'?"],
  ['husbands', " Did you mean 'husband'?"],
  ['x', ''],
  ['gender', ''],
])('the suggestion for %s', (name, expected) => expect(didYouMean(name, ['y', 'wife', 'husband'])).toBe(expected));
