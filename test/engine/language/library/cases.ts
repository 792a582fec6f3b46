// Expressions that use all of the OCL library, for holding a translation to the runtime.
import { checkExpression } from '../../../../engine/language/check/check.ts';
import { operationsFor } from '../../../../engine/language/library/library.ts';
import type { LibraryOperation } from '../../../../engine/language/model/library-operation.ts';
import { worldOf } from '../../checkers/explicit/worlds.ts';

const zoo = worldOf(
  `model Zoo
   enum Size {small, large}
   dataType Point operations Point(x : Integer, y : Integer) pre: x >= 0
     sum() : Integer = x + y end
   abstract class Animal attributes legs : Integer  pairs : Integer derive = legs div 2  mother : Animal
     operations noise() : String = 'none'
       line() : Integer = if mother.isDefined then mother.line() + 1 else 0 endif
       endless() : Integer = endless() + endless()
       half(n : Integer) : Integer = n div 2 pre: n.mod(2) = 0 post: result * 2 = n end
   class Dog < Animal operations noise() : String = 'woof' end
   class Hen < Animal end`,
  [
    "new Dog('rex')",
    "new Dog('max')",
    "new Hen('ida')",
    'rex.legs := 4',
    'ida.legs := 2',
    'rex.mother := max',
    'max.mother := ida',
  ]
    .map((command) => `!${command}`)
    .join('\n'),
);

export const model = zoo.model;
export const start = zoo.start;

const integers = ['0', '2', '(-7)', 'oclUndefined(Integer)'];
const samples = [
  ...integers,
  ...[
    'true',
    'false',
    'oclUndefined(Boolean)',
    '2.0',
    '(-2.5)',
    '9007199254740991',
    "''",
    "'a,B,,'",
    "','",
    "'-12'",
    'oclUndefined(String)',
  ],
  ...[
    'Size::small',
    'rex',
    'Set{3,1,2}',
    'Bag{2,2,null}',
    'Sequence{2,0,2}',
    'OrderedSet{2,1}',
    'Set{1.5,2}',
    'Set{Set{1},Set{1,2}}',
  ],
  ...['oclEmpty(Sequence(Integer))', 'oclUndefined(Set(Integer))'],
];

function callsOf({ name, notation, signature }: LibraryOperation): string[] {
  const count = signature.includes(`${name}()`) ? 0 : signature.slice(0, signature.indexOf(') :')).split(', ').length;
  const lists = [
    [''],
    samples,
    ['1', ...integers].flatMap((first) => ['2', '3', 'null'].map((second) => `${first}, ${second}`)),
  ][count];
  const spell = {
    infix: (source: string, args: string) => `${source} ${name} ${args}`,
    prefix: (source: string) => `${name} ${source}`,
    dot: (source: string, args: string) => `(${source}).${name}(${args})`,
    arrow: (source: string, args: string) => `${source}->${name}(${args})`,
  }[notation];
  return samples.flatMap((source) => lists.map((args) => spell(source, args)));
}

export const checked = (text: string) =>
  checkExpression(model, { path: 'query', text }, { object: (name) => start.find(name) }).expression;

export function operationCases() {
  const notations = ['infix', 'prefix', 'dot', 'arrow'] as const;
  const operations = samples.flatMap((sample) =>
    notations.flatMap((notation) => operationsFor(checked(sample)!.type, notation)),
  );
  const texts = [...new Set([...new Set(operations)].flatMap(callsOf))].filter((text) => checked(text));
  return texts;
}

export function iteratorCases() {
  const sources = samples.filter((sample) => /Set|Bag|Sequence/.test(sample) && !sample.includes('{Set'));
  const tests = ['x > 1', 'x = 2', 'null'].flatMap((body) =>
    ['forAll', 'exists', 'one', 'any', 'select', 'reject'].map((name) => `${name}(x | ${body})`),
  );
  const maps = ['collect', 'collectNested', 'isUnique'].flatMap((name) =>
    ['x * x', 'Sequence{x, 1}', 'x * 9007199254740991'].map((body) => `${name}(x | ${body})`),
  );
  const others = [
    'sortedBy(x | -x)',
    'sortedBy(x | 1)',
    'closure(x | if x < 5 then Sequence{x + 2, x + 1} else Sequence{x} endif)',
    'closure(x | if x < 4 then x + 1 else null endif)',
    'closure(x | x * 9007199254740991)',
    'forAll(x, y | x + y < 6)',
    'exists(x, y | x < y)',
    'iterate(x; sum : Real = 0 | sum * 2 + x)',
    'iterate(x, y; sum : Real = 0 | sum * 2 + x - y)',
    'selectByKind(Integer)',
    'selectByType(Real)',
  ];
  const texts = sources.flatMap((source) => [...tests, ...maps, ...others].map((call) => `${source}->${call}`));
  return texts.filter((text) => checked(text));
}

export const objectCases = [
  'Animal.allInstances.noise()',
  'Animal.allInstances->collect(pairs)',
  'Animal.allInstances->sortedBy(line())',
  'Animal.allInstances->select(oclIsTypeOf(Dog))',
  'Animal.allInstances->selectByKind(Hen)',
  'Animal.allInstances->collect(oclAsType(Dog))',
  'Set{rex}->closure(mother)',
  'Animal.allInstances->select(Animal.allInstances->exists(legs > 2))',
  'ida.mother.mother.noise()',
  'rex.endless()',
  'rex.half(4)',
  'rex.half(3)',
  'false and rex.endless() = 0',
  "Set{rex, 1, 'a', true, null, Size::large, 0.5, Set{1}, Tuple{a = 1}, Point(1, 2), Bag{1}, Sequence{1}}->asSequence()",
  'Tuple{b = 1, a = Tuple{c = rex}}.a.c.legs',
  'Point(1, 2).sum() + Point(3, 4).y',
  'Point(-1, 2)',
  'Point(1, 2) = Point(1, 2)',
  'let x = 1, y = x + 1 in let x = y * 2 in Sequence{x..y, y..x, 7}',
  'if oclUndefined(Boolean) then 1 else 2 endif',
  'Set{Set{1}}.oclIsKindOf(Collection(Set(Real)))',
  '1e21 * 0.000000123',
  String.raw`'say "hi" \\ \n\u0000 . endm'.size()`,
];
