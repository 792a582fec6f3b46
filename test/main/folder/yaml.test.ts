import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { rewriteYaml } from '../../../main/folder/yaml-rewrite.ts';
import { readYaml } from '../../../main/folder/yaml-source.ts';

const text = `# head
a:   1   # one
list:
  # about x
  - name: x
    tags: [ p, q ]

  # about y
  - name: y
    text: "kept as it is"
# foot
`;

const edited = (edit) => {
  const value = parse(text);
  edit(value);
  return rewriteYaml(text, value);
};

test.each([
  ['a value', (value) => (value.a = 2), 'a:   1', 'a:   2'],
  ['a name', (value) => (value.list[1].name = 'z'), 'name: y', 'name: z'],
  ['a flow list', (value) => value.list[0].tags.pop(), '[ p, q ]', '[p]'],
  ['a new key', (value) => (value.list[0].n = 3), 'q ]\n', 'q ]\n    n: 3\n'],
  ['a lost key', (value) => delete value.list[1].text, '    text: "kept as it is"\n', ''],
  ['a text of lines', (value) => (value.list[1].text = 'a\nb'), '"kept as it is"', '|-\n      a\n      b'],
  ['a new item', (value) => value.list.push({ name: 'z' }), '# foot', '\n  - name: z\n# foot'],
  ['a lost item', (value) => value.list.shift(), '  # about x\n  - name: x\n    tags: [ p, q ]\n\n', ''],
])('%s changes its own lines alone', (_, edit, from, to) => {
  expect(edited(edit)).toBe(text.replace(from, to));
});

test('an item moves with its comment', () => {
  expect(edited((value) => value.list.reverse())).toMatch(
    /list:\n {2}# about y\n.*y\n.*\n\n {2}# about x\n.*x\n.*\n# foot/,
  );
});

test('a changed anchor leaves what refers to it as it was', () => {
  const rewritten = rewriteYaml('a: &n [1] # why\nb: *n\n', { a: [2], b: [1] });
  expect(parse(rewritten)).toEqual({ a: [2], b: [1] });
  expect(rewritten).toContain('# why');
});

test('any value can be rewritten to any other', () => {
  const key = fc.constantFrom('name', 'a', 'b', 'c: d');
  const leaf = fc.constantFrom(1, 2, null, true, '', 'x', 'a #b', 'a\n b\n', '{p}', "it's");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, fc.array(tie('value'), { maxLength: 3 }), fc.dictionary(key, tie('value'))),
  }));
  const mapping = fc.dictionary(key, value, { noNullPrototype: true });
  fc.assert(
    fc.property(mapping, mapping, (from, to) => {
      const rewritten = rewriteYaml(`# head\n${stringify(from)}`, to);
      expect(parse(rewritten)).toEqual(to);
      expect(rewritten).toMatch(/^# head\n/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  'k: a = b and HERE',
  "k: 'a = ''it'' and HERE'",
  'k: "a = \\"b\\"\\n and HERE"',
  'k: >-\n  a = b\n  and HERE\n',
  'k: |\n  a = b\n\n    and HERE\n',
  'k: a\n  and\n  HERE',
])('a place within %j is found in the file', (source) => {
  const { value } = readYaml({ path: 'f', text: source }).entries.get('k');
  const at = value.text.indexOf('HERE');
  expect(value.rangeOf(at, at + 4)).toMatchObject({ start: source.indexOf('HERE'), end: source.indexOf('HERE') + 4 });
});
