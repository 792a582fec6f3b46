import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource } from '../../../../engine/language/syntax/decode.ts';
import { encodeLike } from '../../../../main/host/files/encode-like.ts';

const bytes = (units: string) => Buffer.from(units, 'latin1');
const textOf = (content: Buffer) => decodeSource('m.use', content).text;

test.each([
  ['CR', 'a\rb\r', 'a\nnew\nb\n', 'a\rnew\rb\r'],
  ['mixed line ends', 'a\r\nb\nc\rd\r\n', 'a\nB\nc\nd\n', 'a\r\nB\nc\rd\r\n'],
  ['Windows-1252', '\x93a\x94\nb', '“a”\nb €', '\x93a\x94\nb \x80'],
  ['UTF-8 that was edited in Windows-1252', '\xc3\xa4\xc3\xb6\n\xe9\nb', 'äö\né\nc', '\xc3\xa4\xc3\xb6\n\xe9\nc'],
  ['the end mark of DOS', 'a\r\n\x1a', 'a\nb\n', 'a\r\nb\r\n\x1a'],
  ['UTF-16 without a mark', 'a\0b\0\r\0\n\0', 'ab\nc', 'a\0b\0\r\0\n\0c\0'],
])('an edit keeps %s', (_, old, text, wanted) => {
  expect(encodeLike(bytes(old), text)).toEqual(bytes(wanted));
});

test('whatever the old file, the new one reads as the text, and no edit changes no byte', () => {
  const old = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n', '\r\n', '\xe4', '\x80', '\xc3\xa4') });
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', 'ä', '€', 'ω') });
  const property = fc.property(old.map(bytes), text, (before, after) => {
    expect(textOf(encodeLike(before, after))).toBe(after);
    expect(encodeLike(before, textOf(before))).toEqual(before);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
