import { describe, expect, test } from 'vitest';
import { World } from '../../../support/scripting.ts';

const world = new World('enum Suit {spades, clubs} class Card end class Ace < Card end').must(
  "!new Card('c')",
  "!new Ace('a')",
);

/** Each line is `expression ==> value`. */
const cases = (table: string): void =>
  test.each(
    table
      .trim()
      .split('\n')
      .map((line) => line.trim().split(' ==> ')),
  )('%s is %s', (ocl, value) => expect(world.value(ocl)).toBe(value));

describe('the rest of the standard, and of USE', () =>
  cases(`
    Sequence{'ab'.matches('[a-z]+'), 'ab'.matches('a'), 'ab'.matchesER('a'), 'a'.matches('(' + '')} ==> Sequence{true,false,true,null}
    '${'a'.repeat(50)}!'.matches('(a+)+') ==> false
    let _'n' = 'a' 'b' in n ==> 'ab'
    Sequence{2, 1}->includingAll(Set{1})->excludingAll(Bag{2}) ==> Sequence{1,1}
    OrderedSet{3, 1}->intersection(OrderedSet{1, 2})->union(OrderedSet{5})->symmetricDifference(Set{2}) ==> Set{1,2,5}
    Boolean.allInstances() ==> Set{false,true}
    Set{1, null}->selectByKind(Integer) ==> Set{1}
    Set{Set{4}, Set{5, 6, 7}}.size ==> Bag{1,3}
    Card.byUseId(a.useToId()) ==> a
  `));

describe('numbers', () =>
  cases(`
    7 + 8 * 2 ==> 23
    7 - 0.5 ==> 6.5
    Sequence{2.1.ceil(), (-2.9).ceil, 2.power(3), 0.cos(), 1.log(), 2.asin()} ==> Sequence{3,-2,8.0,1.0,0.0,null}
    Sequence{Set{1,2}->avg(), Set(Integer){}->avg()} ==> Sequence{1.5,null}
    Sequence{'a.b.'.replace('.', '$&'), 'abc'.startsWith('ab')} ==> Sequence{'a$&b$&',true}
    8 / 4 ==> 2.0
    -17 div 5 ==> -3
    (-17).mod(5) ==> -2
    17.mod(0) ==> null
    1 + 17 mod 5 * 2 ==> 5
    1 + invalid ==> null
    oclLocale + 1.oclLocale ==> 'en_usen_us'
    0 * -4 ==> 0
    (-7.5).round() ==> -7
    (-7.5).floor() ==> -8
    (-7.5).abs() ==> 7.5
    7.max(2.5) ==> 7.0
    2.pow(10) ==> 1024.0
    (-4).sqrt() ==> null
    4294967296 * 1000 ==> 4294967296000
    9007199254740991 div 2 ==> 4503599627370495
    * > 99 ==> true
    * + 1 ==> null
    oclUndefined(Integer) < 7 ==> null`));

describe('strings', () =>
  cases(`
    'thread'.substring(3, 6) ==> 'read'
    'thread'.substring(3, 7) ==> ''
    'thread'.at(7) ==> null
    'thread'.indexOf('ad') ==> 5
    'Maß'.toUpperCase() ==> 'MASS'
    'a.b..'.split('.') ==> Sequence{'a','b'}
    'up'.characters() ==> Sequence{'u','p'}
    '0x1f'.toInteger() ==> null
    '2e3'.toReal() ==> 2000.0
    Suit::clubs.toString() + 7.toString() ==> 'clubs7'`));

describe('collections', () =>
  cases(`
    Set{9, 7, 7.0, null} ==> Set{null,7,9}
    OrderedSet{9, 7, 9}->prepend(7)->append(8) ==> OrderedSet{9,7,8}
    Sequence{7..5} ==> Sequence{}
    Set{7, 8}->union(Bag{8}) ==> Bag{7,8,8}
    Bag{7, 7, 7, 8}->intersection(Bag{7, 7, 9}) ==> Bag{7,7}
    Set{7, 8, 9} - Set{8} ==> Set{7,9}
    Set{7, 8}->symmetricDifference(Set{8, 9}) ==> Set{7,9}
    Sequence{7, 8, 7}->excluding(7) ==> Sequence{8}
    Sequence{1..40}->reverse()->includesAll(Set{3, 40}) ==> true
    Sequence{7, 8}->insertAt(2, 9)->subSequence(2, 3) ==> Sequence{9,8}
    OrderedSet{7, 8}->subOrderedSet(2, 3) ==> null
    Sequence{7, 8}->indexOf(9) ==> null
    Set{7}->product(Set{'x'}) ==> Set{Tuple{first=7,second='x'}}
    oclEmpty(Set(Real))->sum() ==> 0.0
    Bag{7, null}->sum() ==> null
    Set{7, 2.5}->min() ==> 2.5
    Sequence{Set{Set{7}}, Set{}}->flatten() ==> Sequence{Set{7}}
    oclUndefined(Set(Integer))->size() ==> null
    Set{7} = Bag{7} ==> false`));

describe('iterators', () =>
  cases(`
    Set{7, null}->forAll(n | n > 0) ==> false
    Set{7, null}->reject(n | n > 0) ==> Set{null}
    oclUndefined(Set(Integer))->exists(true) ==> null
    Set{7, 8}->exists(m, n | m + n = 15) ==> true
    Set{7, 8, 9}->one(n | n > 7) ==> false
    Set{9, 8, 7}->any(n | n > 7) ==> 8
    Sequence{2, 1}->collect(n | Sequence{n, n}) ==> Sequence{2,2,1,1}
    Set{2, 1}->collectNested(n | Set{n}) ==> Bag{Set{1},Set{2}}
    Sequence{'bb', 'c', 'aa'}->sortedBy(size()) ==> Sequence{'c','bb','aa'}
    Set{1, -1}->isUnique(abs()) ==> false
    Sequence{3}->closure(n | (n * 2).mod(7)) ==> OrderedSet{3,6,5}
    Sequence{3, 1, 3}->closure(n | (n * 2).mod(7)) ==> OrderedSet{3,1,6,5,2,4}
    Set{2}->closure(n | if n > 0 then n - 1 else null endif) ==> Set{null,0,1,2}
    Sequence{7, 8}->iterate(n; text : String = '' | text + n.toString()) ==> '78'`));

describe('types', () =>
  cases(`
    Card.allInstances->selectByKind(Ace) ==> Set{a}
    Card.allInstances->selectByType(Card) ==> Set{c}
    c.oclAsType(Ace) ==> null
    7.oclIsKindOf(Real) and not 7.oclIsTypeOf(Real) ==> true
    Card.allInstances->collect(oclType()) ==> Bag{Ace,Card}
    Sequence{a.oclType() = Ace, Card = a.oclType(), 1.oclType() = Integer} ==> Sequence{true,false,true}
    Set{Set{a}->oclType(), Set{a}->oclType(), 1.5.oclType()} ==> Set{Real,Set(Ace)}
    Sequence{a.oclIsKindOf(c.oclType()), c.oclIsKindOf(a.oclType), a.oclIsTypeOf(c.oclType)} ==> Sequence{true,false,false}
    let t = a.oclType() in Card.allInstances->select(oclIsTypeOf(t)) ==> Set{a}
    a.oclType().conformsTo(Card) and not c.oclType().conformsTo(a.oclType()) ==> true
    a.oclType().name ==> 'Ace'
    a.oclAsType(Card).oclType().allInstances() ==> Set{a}
    invalid.oclIsTypeOf(OclInvalid) ==> true
    c.oclAsSet() ==> Set{c}
    (7 / 0).oclIsInvalid() ==> true`));

test.each([
  ['9007199254740991 + 1', /Integer overflow/],
  ['1e300.floor()', /Integer overflow/],
  ["'9007199254740993'.toInteger()", /Integer overflow/],
  ['Set{1..99}->iterate(n; twice : OclAny = 1 | Sequence{twice, twice}) = 1', /2,000,000 elements/],
  ['let all = Sequence{1..100000} in all->forAll(n | all->includes(n))', /20,000,000 evaluation steps/],
  ['Set{1..2000000000}', /2,000,000 elements/],
  ['Set{1..2000}->product(Set{1..2000})', /2,000,000 elements/],
  ["Set{1..40}->iterate(n; text : String = 'x' | text + text)", /50,000,000 characters/],
])('%s is refused', (ocl, message) =>
  expect(world.run(`? ${ocl}`)).toMatchObject({ ok: false, message: expect.stringMatching(message) }),
);

test.each([
  ["'a'.matches('(?=a)')", /This pattern cannot be used/],
  ['Card::count()', /no static operations/],
  ['Set{1}->includingAll(1)', /takes one collection/],
])('%s says why it is no OCL here', (ocl, message) => expect(JSON.stringify(world.run(`? ${ocl}`))).toMatch(message));

test('a class may have the name of a basic type, and a script may insert into a union', () => {
  const united = new World(`class String end class Sub < String end
    association All between String [*] role a union String [*] role b union end
    association Some between Sub [*] role c subsets a Sub [*] role d subsets b end`);
  united.must("!new Sub('s')", '!insert (s, s) into Some', '!insert (s, s) into All');
  expect(united.value('s.b')).toBe('Set{s}');
});
