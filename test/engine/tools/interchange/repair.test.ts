import { describe, expect, test } from 'vitest';
import { checkSnapshot } from '../../../../engine/asking.ts';
import { importModel, importOcl } from '../../../../engine/tools/interchange/import/import.ts';
import { worldOf } from '../../checkers/explicit/worlds.ts';
import { diagram, meaningOf, notes } from './importing.ts';

describe('nothing is left out of', () => {
  test.each([
    [
      'class A {\nA(n : int)\nf()\nf(int)\n{static} k : int\n}',
      'class A attributes k : Integer operations initA(n : Integer) f() f2(value1 : Integer) end',
    ],
    [
      'class A {\nf(n : int)\n}\nclass B extends A {\nf(s : String)\nf(n : int)\n}',
      'class A operations f(n : Integer) end class B < A operations f2(s : String) f(n : Integer) end',
    ],
    [
      'interface I {\nf()\n}\ninterface J {\nf()\n}\nclass C implements I, J {\nf()\n}',
      'abstract class I operations f() end abstract class J operations f() end class C < I, J operations f() end',
    ],
    [
      'class A {\nx : int\ny : int\n}\nclass B extends A {\nx : int\ny : String\n}',
      'class A attributes x : Integer y : Integer end class B < A attributes y2 : String end',
    ],
    [
      'class A {\nbs : List<B>\n}\nA --> "* bs" B',
      'class A end class B end association A_bs between A [*] B [*] role bs end',
    ],
    [
      'class A {\nb : int\n}\nA --> "1 b" B : B',
      'class A attributes b : Integer end class B end association B2 between A [*] B [1] role bOfB end',
    ],
    ['enum E\nclass Set {\ne : E\n}', 'enum E {unspecified} class Set_ attributes e : E end'],
    [
      'class A {\nf(amount Integer, String text, text string)\nname String\n}',
      'class A attributes name : String operations f(amount : Integer, text : String, text2 : String) end',
    ],
    [
      'class A {\nPhone Number\n+Int Doors\n}\nI ()- A',
      'class A < I attributes Phone_Number : String Doors : Integer end class I end',
    ],
    [
      'class A {\nstd::vector<A*> all\nint id PK\nnick?: string\nsave() throws E\nTask<bool> load()\n}',
      'class A attributes all : Sequence(A) id : Integer nick : String operations save() load() : Boolean end',
    ],
    ['A "0/1" -- "1-n" B', 'class A end class B end association A_b between A [0..1] B [1..*] end'],
    ['A O-- B : carries 2..*', 'class A end class B end aggregation carries between A [*] B [2..*] end'],
    ['title <b>M</b>\nclass "Caf&eacute;"\nclass Th<U+00E9>', 'class Café end class Thé end'],
    [
      'class A {\nf() : int\nf(n : int) : int\n}\nnote right of A : inv i: f(f()) = A::f()',
      'class A operations f() : Integer f2(n : Integer) : Integer constraints inv i: f2(f()) = self.f() end',
    ],
  ])('%j', (lines, expected) => {
    const { text, omitted } = diagram(lines);
    expect([notes(omitted), meaningOf(text)]).toEqual([[], meaningOf(`model M ${expected}`)]);
  });
});

test("Mermaid's front matter gives only the title", () => {
  const text = '---\ntitle: Yard\nconfig:\n  theme: forest\n---\nclassDiagram\nclass A';
  expect(importModel({ path: 'm.mmd', text }).text).toBe('model Yard\n\nclass A\nend\n');
});

test('an upper bound of 0 is warned of', () =>
  expect(notes(diagram('A -- "0" B').changed)).toEqual([expect.stringContaining('upper bound of 0')]));

describe('standard OCL keeps its meaning', () => {
  const { model } = worldOf(`model M class Crate attributes code : String load : Integer twice : Integer end
    composition Stacks between Crate [0..1] role below Crate [*] role above end`);
  const script = "!new Crate('a')\n!new Crate('b')\n!a.code := 'ab'\n!b.code := 'cd'\n!insert (a, b) into Stacks";

  test.each([
    'inv i: self->closure(below)->forAll(c | c.code.size() = 2)',
    'inv i: not load.oclIsInvalid() and not self.load.oclIsInvalid() and not null.oclIsInvalid() and invalid.oclIsInvalid()',
    'inv i: below.load.oclIsInvalid() = (below = null)',
    "inv i: 'x'.toInteger().oclIsInvalid()",
    'inv i: not (true or false xor true) and not (true xor false or true) and (true or true xor true xor false or true)',
    'inv i: Set{Set{Set{1}}, Set{Set{2}}}->flatten()->sum() = 3',
    'inv i: Sequence{1}->collect(n | Set{Set{n}})->includes(1)',
    'inv i: OrderedSet{1, 2}->append(1) = OrderedSet{2, 1} and OrderedSet{1, 2}->prepend(2) = OrderedSet{2, 1}',
    'inv i: OrderedSet{1, 2}->append((0 - 1).abs())->last() = 1 and Sequence{1}->append(1)->size() = 2',
    String.raw`inv i: '\x41' 'b' = 'Ab' and '\\x41'.size() = 4`,
    "inv i: /* a /* nested */ comment */ _'code'.matches('[a-d]+')",
    'inv i: self.Crate::code = code and self.oclIsKindOf(yard::Crate)',
    'inv i: self.oclContainer() = below',
    'inv i: code != "" && above->filter(Crate)->size() == above->size()',
    'def: size = code.size() inv i: size + 1 = 3',
    'inv i: twice = 4 context Crate::twice derive: code.size() * 2',
  ])('%s', (ocl) => {
    const { text, omitted } = importOcl(model, [{ path: 'a.ocl', text: `context Crate ${ocl}` }]);
    expect([notes(omitted), checkSnapshot(worldOf(text, script).start).invariants]).toEqual([[], { 'Crate::i': true }]);
  });

  test('and a flat collection is flattened once', () =>
    expect(
      importOcl(model, [{ path: 'a.ocl', text: 'context Crate inv: Set{Set{1}}->flatten()->notEmpty()' }]).text,
    ).toContain('inv: Set{Set{1}}->flatten()->notEmpty()'));
});
