import { describe, expect, test } from 'vitest';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { fileOf, firm, messagesOf, modelOf } from './texts.ts';

const names = (elements) => [...elements].map(({ name }) => name);

test('a model with one of everything loads without a message', () => {
  const { model, diagnostics } = loadModel(fileOf(firm));
  const manager = model.classes.get('Manager');
  expect(diagnostics).toEqual([]);
  expect(names(manager.ancestors)).toEqual(['Manager', 'Person', 'Party']);
  expect(names(manager.attributes.values())).toEqual(['name', 'age', 'level', 'tide', 'isAdult']);
  expect(manager.operations.get('older').owner).toBe(manager);
  expect(names(model.classes.get('Pixel').attributes.values())).toEqual(['shade', 'x', 'y']);
  expect(model.classes.get('Job').fields.map(({ key }) => key)).toEqual(['Job.pay', 'Job/']);
  expect(new Set(model.fields.map(({ key }) => key)).size).toBe(model.fields.length);
});

test('contracts are inherited once, and unnamed constraints are numbered', () => {
  const model = modelOf(`model M
    class D < B, C operations f(z : Real) pre own: z > 0 end
    class B < A end
    class C < A operations f(y : Integer) pre: y > 0 end
    class A operations f(x : Integer) constraints inv: true end
    constraints context A::f(w : Integer) pre: w > 0 context A inv: true`);
  expect(names(model.classes.get('D').operations.get('f').pre)).toEqual(['pre2', 'pre1', 'own']);
  expect(names(model.invariants)).toEqual(['inv1', 'inv2']);
});

test('an association class has the ends of its parent, and redefines them', () => {
  const { associations } = modelOf(`model M class A end
    associationclass L between A [*] role a A [*] role b end associationclass K < L end associationclass J < L end
    constraints context A inv: b->includesAll(k[a].b)`);
  expect(associations.get('K').ends[1].redefines).toEqual([associations.get('L').ends[1]]);
});

test("'init :' gives a value unless a type follows, and a transition may double its parentheses", () => {
  const { classes } = modelOf(`model M class A attributes MOST : Integer a : Integer init : MOST b : A init : A
    operations f(x : Integer)
    statemachines psm P states s : initial t transitions s -> t t -> t { [y > 0] f((y : Integer)) } end end`);
  const attributes = [...classes.get('A').attributes.values()];
  expect(attributes.map(({ name, init }) => name + (init ? ' =' : ''))).toEqual(['MOST', 'a =', 'b', 'init']);
});

test('names that JavaScript gives a meaning are ordinary', () => {
  const model = modelOf(`model __proto__ class constructor attributes __proto__ : Integer length : String
    operations toString() : Integer = __proto__ + length.size() end`);
  expect(names(model.classes.get('constructor').attributes.values())).toEqual(['__proto__', 'length']);
});

test.each([
  ['class A end enum A {a}', "The name 'A' is already taken"],
  ['class A < B end class B < A end', 'inherit from itself'],
  ['class A attributes a : int end', "Did you mean 'Integer'?"],
  ['class A attributes a : List(A) end', "Expected 'Set'"],
  ['class A attributes a : Real end class B < A attributes a : Real end', "'A' already has an attribute 'a'"],
  ['class A attributes a : Real end class B attributes a : Real end class C < A, B end', 'from both'],
  ["class A attributes a : Integer init = 'a' end", 'must be of type Integer'],
  ['class A operations f() f(a : Real) end', "already has an operation 'f'"],
  ['class A operations f(a : Real) end class B < A operations f(a : Integer) end', 'This overrides'],
  ['class A operations f() = 1 end', 'needs a result type'],
  ['class A operations f() : Real pre: result > 0 end', "'result' is known only"],
  ['class A operations f() end constraints context A::f(a : Real) pre: true', 'parameters differ'],
  ['class A constraints inv: 1 end', 'An invariant must be of type Boolean'],
  ['class A constraints inv a: true inv a: true end', "already has an invariant 'a'"],
  ['class A end association R between A [*] A [*] end', "two roles 'a'"],
  ['class A end association R between A [2..1] A [*] role b end', 'lower bound'],
  ['class A end association R between A [*] end', 'two ends at least'],
  ['class A end association R between A [*] subsets c A [*] role b end', "no role 'c' to subset"],
  ['class A end association R between A [*] derived = 1 A [*] role b end', 'holds objects of A'],
  ['class A end composition R between A [*] A [*] role b A [*] role c end', 'two ends, not more'],
  ['dataType A operations A(a : Real) end dataType B < A operations B(b : Real) end', 'must hand 1 value'],
  ['dataType A end class B < A end', 'cannot inherit from a data type'],
  ['class A statemachines psm P states a transitions end end', "': initial'"],
  ['class A end constraints context A def: a : Integer = 1', "'def' is not supported"],
  ['class A { a : Real }', 'has no braces'],
  ['class A attributes Real a end', "'name : Type'"],
  ['class A attributes private a : Real end', "leave out 'private'"],
  ['class A attributes end : Real constraints inv: self.end > 0 end', "'end' is a reserved word"],
  ['class A attributes a : Real inti : 0 end', "Did you mean 'init'?"],
  ['class A attributes a : Set<A> end', 'Say in parentheses'],
  ['class A operations f() Real = 1 g() : Real = f() end', "':' before the result type"],
  ['class A operations f() : Real begin return 1 end end', "'result := ...'"],
  ['class A operations f(a : Boolean) begin if a then f(a) elseif a then f(a) end end end', "Write 'else if'"],
  ['class A operations f(a : Boolean) begin if a then f(a) end\ng() begin end end', "Expected 'end', but found 'g'"],
  ['class A attributes a : Real constraints inv: self a = 1 end', 'Expected an operator'],
  ['class A attributes a : Real constraints inv: not a = 1 end', "write 'not (a = b)'"],
  ['class A attributes a : Real constraints inv: this.a = 1 end', "Did you mean 'self'?"],
  ['class A constraints inv: Set{1}->union(Sequence{2})->isEmpty() end', 'of one kind first'],
  ['class A statemachines psm P states a : inital b transitions a -> b end end', "Did you mean 'initial'?"],
  ['class A end associationclass L between L [*] A [*] end', 'its own ends'],
])('%s is one error', (text, part) => {
  const loaded = loadModel(fileOf(`model M ${text}`));
  expect(messagesOf(loaded)).toEqual([expect.stringContaining(part)]);
  expect(loaded.model).toBeUndefined();
});

test('a syntax error in a constraint hides no mistake in another', () => {
  const text = 'model M class A constraints inv: sise > ) inv: sise > 0 end';
  expect(loadModel(fileOf(text)).diagnostics).toHaveLength(2);
});

test.each([
  ['class A attributes size : Real operations @Modifies(sise, A) f() end', /'sise'.*'size'/],
  [
    'class A attributes size : Real operations f() begin sise := 1; other1 := 2; other2 := 3 end end',
    /new variable.*'size'/,
  ],
  ['class A operations f() begin result := 1 end end', /give the operation a type/],
  ['class A operations f(result : Real) : Real end', /already has a meaning/],
  ['class A operations f() : Real = 1 end class B operations f() : Real = 2 end class C < A, B end', /'A' and 'B'/],
])('%s is one warning', (text, message) => {
  const { diagnostics } = loadModel(fileOf(`model M ${text}`));
  expect(diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringMatching(message) }]);
});

test('each mistake of a file is reported once, and none of what follows from it', () => {
  const text = `model M
class A < Missing -- wrong
atributes -- wrong
  a : Integr -- wrong
  b Integer -- wrong
operations
  f(x : Integer : Real -- wrong
    pre: x > 0
  g() begin
    self.a := ; -- wrong
    fi b > 0 then self.b := 1 end; -- wrong
    self.f(1);
    insert (self, self) into R
  end
    post: a->size( > 0 -- wrong
constraints
  inv: a > b and inherited > 0 and others->isEmpty()
end
clas B attributes c : Real end -- wrong
class C attributes b : B
constraints
  inv: b.c > 0 adn true -- wrong
  inv: true
association R between A [1] Nobody [*] role others end -- wrong, twice
constraints context C inv: d > 0 -- wrong`;
  const wrongLines = text.split('\n').flatMap((line, index) => (line.match(/wrong|twice/g) ?? []).map(() => index + 1));
  expect(loadModel(fileOf(text)).diagnostics.map(({ line }) => line)).toEqual(wrongLines);
});

describe('imports', () => {
  const files = new Map([
    ['dates.use', 'import * from "people.use" model Dates dataType Date operations Date(day : Integer) end'],
    [
      'people.use',
      `import Date from "dates.use" model People
       class Person attributes born : Date end class Pet end class Unused end
       association Keeps between Person [1] Pet [*] role pets end
       constraints context Person inv few: pets->size() < 3 context Unused inv: false`,
    ],
  ]);
  const read = (path) => (files.has(path) ? fileOf(files.get(path), path) : undefined);

  test('bring what they name and all that it needs, also in a circle', () => {
    const model = modelOf('import Person from "people.use" model M', read);
    expect([...model.classes.keys()].sort()).toEqual(['Date', 'Person', 'Pet']);
    expect([...model.associations.keys(), ...names(model.invariants)]).toEqual(['Keeps', 'few']);
    expect(model.sources.map(({ path }) => path)).toEqual(['test.use', 'people.use', 'dates.use']);
  });

  test('keep a name apart that the model also has', () => {
    const { classes } = modelOf(
      'import People#Person from "people.use" model M class Date attributes p : People#Person end',
      read,
    );
    expect(classes.get('Person').attributes.get('born').type.name).toBe('Dates#Date');
  });

  test.each([
    ['import A from "none.use" model M class B < A end', "The file 'none.use' cannot be found."],
    ['import Dat from "dates.use" model M', "The model 'Dates' has no 'Dat'. Did you mean 'Date'?"],
    ['import Days#Date from "dates.use" model M', "The model in that file is 'Dates', not 'Days'."],
    [
      'import Date from "dates.use" model M class Date end',
      "The name 'Date' is already taken, in line 1 of dates.use.",
    ],
  ])('%s is refused', (text, message) => expect(messagesOf(loadModel(fileOf(text), read))).toEqual([message]));
});
