import { expect, test } from 'vitest';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { tokenize } from '../../../../engine/language/syntax/lexer.ts';
import { wholeOf } from '../../../../engine/language/syntax/source.ts';
import { atEachUse } from '../../../../engine/language/syntax/unknown-names.ts';
import { fileOf, firm, messagesOf } from './texts.ts';

const errorsIn = (text) => messagesOf(loadModel(fileOf(text))).filter((message) => !message.startsWith('warning'));

const person = 'class P attributes age : Integer';

test.each([
  ['class attributes a : Real end class B attributes x : A y : A end', 'reserved word'],
  ['enum E {a, } class A attributes e : E constraints inv: e = #b inv: e <> #b end', 'Expected a literal'],
  ['class A attributes size . : Real constraints inv: size > 0 end', "Expected ':'"],
  ['class A attributes t : Tuple(a : : Real,\n b : Real) end', 'Expected a type'],
  ['class A operations f() ) : Real = 1 g() : Real = f() end', "but found ')'"],
  ['class A operations f() : Real = 1 +\n g(x : Real) : Real = x constraints inv: g(1) > 0 end', 'an expression'],
  ['class A operations f() end class B < A operations f(x . : Real) end constraints context B::f() pre: true', "':'"],
  [`${person} end class D ) < P constraints inv: age > 0 end`, "Expected '<'"],
  [`${person} constraints inv: age > 0 and\n self ; .age < 9 end`, "but found '.'"],
  [`${person} constraints inv: age = oclUndefind(Integer) end`, "no operation 'oclUndefind'"],
  [`${person} operations f() post p ; : age = age@pre and true end`, "Expected ':'"],
  ['class A end association R between A [*] end role a A [*] role b end', "but found 'role'"],
  ['class A end association R between A [*] role\n A [*] role b end context A inv: a = b', 'a role name'],
  ['class A end associationclass L A [*] role a A [*] role b end', "Expected 'attributes'"],
  ['class A operations f() Set(A) = Set{} g() : Set(A) = f() end', "':' before the result type"],
  ['class A operations contains a : A) end', "Expected '('"],
  ['class A end associationclass L end between A [*] role a A [*] role b end', "but found 'between'"],
  [
    `${person} end class Q constraints inv: P.allInstances->forAll(aeg > 0) inv: P.allInstances.aeg->sum() > 0 end`,
    "'aeg'",
  ],
  [
    'dataType D operations Dd(a : Real) end dataType E < D operations E(a : Real)(a) end dataType F < D operations F(a : Real)(a) end',
    'no constructor',
  ],
  ['dataType D operations D(a : Real Real) end dataType E < D operations E(a : Real)(a) end', "Expected ')'"],
])('%s is one error', (text, part) => {
  expect(errorsIn(`model M ${text}`)).toEqual([expect.stringContaining(part)]);
});

test.each([
  [
    'more ends',
    `class A end association R between ${Array.from({ length: 101 }, (_, at) => `A [*] role r${at}`).join(' ')} end`,
  ],
  ['more parts', `class A constraints inv: let t = 1 in ${'let t = Tuple{a = t, b = t} in '.repeat(16)} t = 1 end`],
])('%s than the limit are one error', (part, text) => {
  expect(errorsIn(`model M ${text}`)).toEqual([expect.stringContaining(`${part} than the limit`)]);
});

test('a name that means nothing is one error, which lists its other uses', () => {
  expect(errorsIn(`model M ${person} constraints\ninv: aeg > 0\ninv: self.aeg < 9\ninv: aeg <> 3 end`)).toEqual([
    "There is no variable, attribute or role 'aeg' here. Did you mean 'age'? The name is also used in lines 3 and 4.",
  ]);
});

test('such an error can be split again, for a reader that leaves out each constraint with the name', () => {
  const text = `model M ${person} constraints\ninv: aeg > 0\ninv: aeg < 9 end`;
  const errors = loadModel(fileOf(text)).diagnostics.flatMap(atEachUse);
  expect(errors.map(({ start }) => start)).toEqual([text.indexOf('aeg'), text.lastIndexOf('aeg')]);
  expect(errors[1].message).toMatch(/Did you mean 'age'\?$/);
});

test('a lost name accounts for one unknown name, and no more', () => {
  const errors = errorsIn('model M class attributes end class B attributes x : A y : A z : Missing end');
  expect(errors).toEqual([expect.stringContaining('reserved word'), "There is no type 'Missing'."]);
});

test('leaving out any one word or symbol of a model seldom gives a second error', () => {
  const counts = tokenize(wholeOf(fileOf(firm))).map(
    ({ start, end }) => errorsIn(`${firm.slice(0, start)} ${firm.slice(end)}`).length,
  );
  expect(counts.filter((count) => count === 1).length).toBeGreaterThan(350);
  expect(counts.filter((count) => count > 1).length).toBeLessThanOrEqual(1);
});
