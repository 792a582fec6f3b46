import { expect, test } from 'vitest';
import { highlightedSpans } from '../../../renderer/editor/language.ts';

const styled = (code: string) =>
  highlightedSpans(code).flatMap(({ text, style }) => (style ? `${style.slice('code-'.length)} ${text}` : []));

test('words are coloured by their place', () => {
  expect(styled("inv a: p.end->size() = #x and G::m <> 'in'")).toEqual([
    'keyword inv',
    'arrow ->',
    'call size',
    'literal #x',
    'keyword and',
    'type G',
    'literal m',
    "string 'in'",
  ]);
});

test('comments end where they should, and no text is lost', () => {
  const code = "/* a\nb */ 1..2 -- c\n'open";
  expect(styled(code)).toEqual([
    'comment /* a',
    'comment b */',
    'literal 1',
    'literal 2',
    'comment -- c',
    "string 'open",
  ]);
  expect(
    highlightedSpans(code)
      .map(({ text }) => text)
      .join(''),
  ).toBe(code);
});
