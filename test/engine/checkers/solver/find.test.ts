import { expect, test } from 'vitest';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import { referenceText } from '../explicit/worlds.ts';
import { found, proved } from './solving.ts';

const marriage = referenceText('marriage.use');

const holder = (attributes: string, rest = '') =>
  `model M\nenum E {a, b}\nclass A attributes ${attributes} end\n${rest}`;
const one = { scopes: ['A=1'] };
const some = (condition: string) => `A.allInstances->exists(${condition})`;

function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0];
    throw error;
  }
}

test('a clash names only what is needed', () => {
  const text = holder(
    'n : Integer',
    'constraints context A inv low: n < 5 inv even: n.mod(2) = 0 inv high: n > 3 inv positive: n > 0',
  );
  expect(found(text, { ...one, goal: some('n <> 4') })).toMatchObject({
    verdict: 'none',
    clash: ['A::low', 'A::high', '--goal'],
  });
  expect(found(text, { ...one, goal: some('n <> 4'), ignore: ['low'] })).toMatchObject({
    verdict: 'found',
    ignored: ['A::low'],
  });
});

test('multiplicities are counted, not tried out', () => {
  const result = found(referenceText('philosophers.use'), { scopes: ['Philosopher=14', 'Fork=15..16'] });
  expect(result.verdict).toBe('none');
  expect(result.clash).toHaveLength(1);
});

test('a partial snapshot keeps its objects, values and links, and a goal can name them', () => {
  const from =
    "!new Member('ada')\n!new Member('bob')\n!new Book('b')\n!insert (bob, b) into Reservation\n!insert (ada, b) into Reservation\n!ada.blocked := null\n";
  const text = referenceText('library.use');
  const { snapshot, scope } = found(text, { scopes: ['Member=3'], goal: 'ada.blocked and b.borrower.isDefined' }, from);
  expect(snapshot).toContain('!ada.blocked := true');
  expect(snapshot).toContain('!insert (Member1, b) into Loan');
  expect(scope).toEqual([
    { class: 'Member', min: 3, max: 3, chosen: false },
    { class: 'Book', min: 1, max: 4, chosen: true },
  ]);
  expect(found(text, { goal: 'bob.blocked or b.waiting->first() = ada' }, from).verdict).toBe('none');
});

test('further snapshots differ, until there is no other', () => {
  const text = holder('e : E f : Boolean');
  const { snapshots, exhausted } = found(text, { ...one, solutions: 9 });
  expect([new Set(snapshots).size, exhausted]).toEqual([4, true]);
  const unlike = snapshots.map((script) => ({ script }));
  expect(found(text, { ...one, unlike: unlike.slice(1) }).snapshot).toBe(snapshots[0]);
  expect(found(text, { ...one, unlike }).verdict).toBe('none');
});

test('attributes are defined unless that is allowed', () => {
  const goal = 'Person.allInstances->exists(gender.isUndefined)';
  expect([false, true].map((allowUndefined) => found(marriage, { goal, allowUndefined }).verdict)).toEqual([
    'none',
    'found',
  ]);
});

const family = `model M
abstract class Animal attributes name : String operations legs() : Integer = 0 end
class Cat < Animal operations legs() : Integer = 4 end
class Hen < Animal operations legs() : Integer = 2 end
class Shed end
associationclass Stay between Animal [*] Shed [0..1] attributes days : Integer end
composition Part between Shed [0..1] role whole Shed [*] role parts end
association Feeds between Shed [*] role at Cat [0..1] role eater Hen [*] role food end`;

test.each([
  ['Animal.allInstances.legs()->sum() = 10', 'found'],
  ['Animal.allInstances.legs()->sum() = 14', 'none'],
  [
    'Animal.allInstances->selectByType(Hen)->size() = 2 and Animal.allInstances->exists(oclAsType(Cat).isDefined)',
    'found',
  ],
  [
    "Animal.allInstances->size() = 3 and Animal.allInstances->isUnique(name) and Cat.allInstances.name->includes('Tom')",
    'found',
  ],
  ["Animal.allInstances->exists(name = 'a' and name = 'b')", 'none'],
  ["Animal.allInstances->exists(name.size() = 7) and Animal.allInstances->exists(name = '')", 'found'],
  ["Animal.allInstances->exists(a, b | 'k' < a.name and a.name < b.name and b.name < 'm')", 'found'],
  ['Shed.allInstances->exists(stay.days->sum() = 40 and animal->size() = 2)', 'found'],
  ['Stay.allInstances->exists(a, b | a <> b and a.animal = b.animal)', 'none'],
  ['Shed.allInstances->exists(parts->closure(parts)->size() = 2 and parts->size() = 1)', 'found'],
  ['Shed.allInstances->exists(s | s.parts->closure(parts)->includes(s))', 'none'],
  ['Shed.allInstances->exists(eater->size() = 1 and food->size() = 2)', 'found'],
  ['Shed.allInstances->exists(eater->size() = 2 and food->size() = 1)', 'none'],
])('%s: %s', (goal, verdict) => expect(found(family, { scopes: ['Animal=0..3'], goal }).verdict).toBe(verdict));

test('what the runtime cannot confirm, or the encoding cannot hold, is neither found nor none', () => {
  const text = holder('n : Integer s : String ns : Set(Integer)');
  expect(found(text, { ...one, goal: some('n > 9007199254740991') }).verdict).toBe('inconclusive');
  expect(found(text, { ...one, goal: some('s.toInteger() = 77') })).toMatchObject({
    verdict: 'inconclusive',
    notes: [expect.stringContaining("'toInteger' gives (--goal:1:")],
  });
  expect(found(text, { ...one, goal: some('ns->size() = 7') }).verdict).toBe('found');
  expect(found(text, { ...one, goal: some('ns->size() = 99') }).verdict).toBe('inconclusive');
  expect(found(text, { ...one, goal: some('ns->size() = 99'), maxItems: 5 }).verdict).toBe('none');
});

test.each([
  ["s.indexOf('@') = 3 and s.substring(4, s.size()) = 'x.org'", 'found'],
  ["s + ' ' + t = 'ada byron' and t.at(1).toUpperCase() = 'B'", 'found'],
  ["s.size() = 2 and s.characters()->forAll(c | c > '7' and c <= '9') and s.at(1) <> s.at(2)", 'found'],
  ["s.size() = 30 and s.at(2) = 'b'", 'found'],
  ["s.equalsIgnoreCase('ab') and s <> 'ab' and t = s", 'found'],
  ["s + t = 'ab' and s.size() = 1 and t <> 'b'", 'none'],
  ["s.size() < 9 and s.indexOf('a') = 2 and s.at(1) = 'a'", 'none'],
  ["s.size() = 30 and s.at(20) = 'b' and s.at(20) = 'c'", 'none'],
  // Both can hold, of a long String and of 'ß'.
  ["s.indexOf('a') = 20", 'inconclusive'],
  ['s.size() = 1 and s.toUpperCase().size() = 2', 'inconclusive'],
])('the letters of Strings: %s is %s', (condition, verdict) =>
  expect(found(holder('s : String t : String'), { ...one, goal: some(condition) }).verdict).toBe(verdict),
);

test('a class that can have no object is named, with the constraints to blame', () => {
  const text = holder('n : Integer', 'class B end constraints context A inv low: n < 1 inv any: true inv high: n > 1');
  expect(found(text).notes).toEqual(['No snapshot in this scope has an object of A, because of A::low, A::high.']);
});

test('no proof rests on the names of the objects in its scope', () =>
  expect(() => proved(holder('n : Integer'), { ...one, property: "A.allInstances->forAll(useToId() <> 'b')" })).toThrow(
    /the name of an object/,
  ));

test('no proof takes Reals for exact', () => {
  const verdictOn = (claim: string) =>
    proved(holder('r : Real q : Real'), { ...one, property: `A.allInstances->forAll(${claim})` }).verdict;
  expect(verdictOn('r >= q implies r - q >= 0')).toBe('holds');
  expect(verdictOn('r + 1 > r')).not.toBe('holds');
  expect(verdictOn('0.1 + 0.2 = 0.3')).toBe('fails');
  expect(found(holder('r : Real'), { ...one, goal: some('r * 2 = 3') }).snapshot).toContain('r := 1.5');
});

test('no proof rests on the names of objects', () => {
  const property = 'Animal.allInstances->any(true).oclIsTypeOf(Cat)';
  expect(proved(family, { scopes: ['Cat=1', 'Hen=1'], property }).verdict).toBe('inconclusive');
});

test('what is not covered is refused at its place, and so is a bad scope', () => {
  const text = holder('s : String', "constraints context A\ninv: s.split(',')->size() = 2");
  expect(refusalOf(() => found(text))).toMatchObject({
    line: 5,
    column: 6,
    message: expect.stringContaining("'split'") as unknown,
  });
  expect(refusalOf(() => found(marriage, { scopes: ['Persn=1'] }))?.message).toContain("Did you mean 'Person'?");
  expect(refusalOf(() => found(marriage, { scopes: ['Person=3..1'] }))).toMatchObject({ file: '--scope', column: 8 });
});

test('a constraint on a set does not blunt a proof that can do without it', () => {
  const text = `model M class Rack attributes slots : Set(Integer) n : Integer operations
    has(k : Integer) : Boolean = slots->size() = k
    constraints inv two: has(2) inv positive: n > 0 end`;
  const scopes = ['Rack=1'];
  const goal = (condition: string) => ({ scopes, goal: `Rack.allInstances->exists(${condition})` });
  expect(found(text, goal('n < 0'))).toMatchObject({ verdict: 'none', clash: ['Rack::positive', expect.any(String)] });
  expect(found(text.replace('has(2)', 'has(99)'), { scopes }).verdict).toBe('inconclusive');
});
