import { describe, expect, test } from 'vitest';
import { checkSnapshot } from '../../../../engine/asking.ts';
import { importModel, importOcl } from '../../../../engine/tools/interchange/import/import.ts';
import { reference, referenceText, worldOf } from '../../checkers/explicit/worlds.ts';
import { diagram, fixture, meaningOf, notes, refusalOf } from './importing.ts';

describe('UML XMI', () => {
  const { text, omitted, changed } = importModel(fixture('school.uml'));

  test('becomes a model with its OCL', () => {
    expect(text).toContain('-- Someone who is enrolled.\nclass Student');
    expect(meaningOf(text)).toEqual(
      meaningOf(`model School
        enum Level {basic, closed}
        abstract class Named attributes full_name : String end
        class Student < Named attributes born : String  phones : OrderedSet(Integer)  count : String
          constraints inv hasName: self.full_name.size() > 0  inv phonesSize: self.phones->size() <= 3 end
        class Course attributes level : Level init = Level::basic  size : Integer derive = students->size()
          operations enrol(s : Student) pre isNew: students->excludes(s)  isFull() : Boolean = size >= 30
          constraints inv notEmpty: self.students->notEmpty() implies self.level <> Level::closed end
        class Lesson end
        association Attends between Student [*] role students Course [*] role course end
        association Course_tutor between Course [1] role courseOfTutor Student [1] role tutor end
        composition Plan between Course [1] Lesson [1..*] role lessons ordered end`),
    );
  });

  test('may have the heading of a constraint in its text', () => {
    const rule = (name: string, ocl: string) =>
      `<ownedRule xmi:id="${name}" name="${name}"><specification xmi:type="uml:OpaqueExpression" body="${ocl}"/></ownedRule>`;
    const text = `<uml:Model name="M">${rule('a', 'context A inv: true')}<packagedElement xmi:type="uml:Class" name="A">
      ${rule('b', 'inv a: false')}<ownedOperation name="f" precondition="c">${rule('c', 'pre: 1 > 0')}</ownedOperation>
      </packagedElement></uml:Model>`;
    expect(meaningOf(importModel({ path: 'm.uml', text }).text)).toEqual(
      meaningOf('model M class A operations f() pre c: 1 > 0 constraints inv a: false inv a2: true end'),
    );
  });

  test('lists what is left out or changed, and keeps refused OCL as a comment', () => {
    expect(notes(omitted)).toEqual([
      "35: Constraint 'polite' is left out: it is written in Natural language, not in OCL.",
      expect.stringMatching(/^78: Postcondition 'enrolled' of 'Course::enrol' is left out: .*'pupils'/),
      "97: The body of 'Course::enrol' is left out: it is written in Java, not in SOIL.",
      "115: Actor 'Clerk' is left out: a class model has no such element.",
      "117: The stereotype 'Table' is left out: profiles are not carried over.",
    ]);
    expect(changed.map(({ line }) => line)).toEqual([20, 21, 42, 48, 48, 109]);
    expect(text).toContain('-- pupils = pupils@pre->including(s)');
  });
});

test('Ecore becomes a model with the OCL of its annotations', () => {
  const { text, omitted } = importModel(fixture('shop.ecore'));
  expect(meaningOf(text)).toEqual(
    meaningOf(`model shop
      enum Status {open, paid}
      class Order attributes status : Status init = Status::open  end_ : Integer  total : Real derive = lines.product.price->sum()
        operations pay(amount : Real) pre enough: amount >= total post: status = Status::paid
          isLarge() : Boolean = self.end_ > 100
        constraints inv paidHasLines: status = Status::paid implies lines->excluding(null)->exists(l : Line | l.product.price > 0) end
      class Line end
      class Product attributes price : Real  tags : Set(String) end
      composition Order_lines between Order [1] Line [*] role lines ordered end
      association Line_product between Line [*] Product [1] end
      association Line_substitute between Line [*] role lineOfSubstitute Product [0..1] role substitute end`),
  );
  expect(notes(omitted)).toEqual([
    "9: That 'Order' inherits from 'Entity' is left out: it is not in this file.",
    "11: Invariant 'Order::audited' is left out: it has no OCL.",
  ]);
});

describe('PlantUML', () => {
  test('becomes a model, with the OCL of its notes', () => {
    const { text, omitted } = importModel(fixture('garage.puml'));
    expect(meaningOf(text)).toEqual(
      meaningOf(`model Garage
        enum Fuel {PETROL, DIESEL}
        abstract class Vehicle attributes plate : String  seats : Integer init = 4  count : Integer
          operations fits(people : Integer) : Boolean = people <= seats; start()
          constraints inv roomy: seats > 0 end
        class Car < Vehicle, Insured attributes fuel : Fuel init = Fuel::PETROL  notes : Sequence(String)  built : String end
        class Wheel end
        abstract class Insured end
        class Person attributes name : String end
        associationclass Rental between Person [*] Car [*] attributes days : Integer constraints inv short: days < 30 end
        composition Car_wheels between Car [0..1] Wheel [4..5] role wheels ordered end
        association IsOwnerOf between Person [0..1] role owner Vehicle [*] end
        association spouse between Person [*] Person [0..1] role spouse end`),
    );
    expect(omitted.map(({ line }) => line)).toEqual([3, 35]);
  });

  test.each([
    ['A ||--o{ B', 'association A_b between A [1] B [*] end'],
    ['A "1"/boss -- "1..n"/staff B', 'association A_staff between A [1] role boss B [1..*] role staff end'],
    ['A [id : int] -- "0..1" B', 'association A_b between A [*] qualifier (id : Integer) B [0..1] end'],
    ['B --o A : has', 'aggregation has between A [*] B [*] end'],
    [
      'A -- B : has\nA -- B : has',
      'association has between A [*] B [*] end association has2 between A [*] role aOfHas B [*] role bOfHas end',
    ],
    ['<> d\nA "1" - d\nd - "2" B\nd -- "c" A', 'association d between A [1] B [2] A [*] role c end'],
  ])('reads the lines of %s', (lines, expected) =>
    expect(meaningOf(diagram('class A', 'class B', lines).text)).toEqual(
      meaningOf(`model M class A end class B end ${expected}`),
    ),
  );

  test.each([
    ['class A\n{\n n : int\n}', 'class A attributes n : Integer end'],
    ['skinparam {\n class {\n Color red\n }\n shadowing false\n}\nclass A', 'class A end'],
    ['B <|-- P\nclass "Some Party" as P', 'class B end class SomeParty < B end'],
    ['class A<T extends B> extends C', 'class A < C end class C end'],
    ['class Duck:::red\nclass Box~T~\nBox~T~ <|-- Duck', 'class Duck < Box end class Box end'],
    ['class a.T\nclass b.T\na.T <|-- b.T', 'class T end class BT < T end'],
    [
      'class A {\nint a, b\ntags [*] : varchar(9)\nint id [get]\nf(int, String... rest)\n}',
      `class A attributes a : Integer b : Integer tags : Set(String) id : Integer
       operations f(value1 : Integer, rest : Sequence(String)) end`,
    ],
    [
      'enum E {\nX("a"), Y("b");\n-code : int\n}\nA --> "* kinds" E\nB --> E\nB : e1 : E',
      'enum E {X, Y} class A attributes kinds : Set(E) end class B attributes e1 : E end',
    ],
    [
      'class A\nA::b "many" --> "one" B : -bee',
      'class A end class B end association bee between A [*] B [1] role bee end',
    ],
  ])('reads %j', (lines, expected) => expect(meaningOf(diagram(lines).text)).toEqual(meaningOf(`model M ${expected}`)));

  test('is found within Markdown', () => {
    const text = '# Design\n```sh\nls\n```\n```mermaid\nclassDiagram\nclass A\n```\nSome words.';
    expect(importModel({ path: 'M.md', text })).toEqual({
      text: 'model M\n\nclass A\nend\n',
      omitted: [],
      changed: [],
      views: [],
    });
  });

  test('leaves out what the checker refuses, and keeps the rest', () => {
    const { text, omitted } = diagram(
      'class A {',
      'f(x : int)',
      'f(x : int, y : int)',
      'n : int = many',
      '}',
      'A <|-- B',
      'B <|-- A',
    );
    expect(omitted.map(({ message }) => message.split(' is left out')[0])).toEqual(
      expect.arrayContaining(["The first value of 'A::n'", expect.stringContaining('inherits from')]),
    );
    expect(worldOf(text).model.classes.get('A')?.operations.get('f')?.parameters).toHaveLength(1);
  });
});

describe('Complete OCL', () => {
  const onLibrary = (text: string) => importOcl(reference('library').model, [{ path: 'rules.ocl', text }]);

  test('is added to a model whose text otherwise stays', () => {
    const { text, omitted } = onLibrary(fixture('library.ocl').text);
    const before = referenceText('library.use').split('\n');
    expect(text.split('\n').filter((line) => line && !before.includes(line) && !line.startsWith('--'))).toEqual([
      '  load : Integer derive = loans->size()',
      '  holds(b : Book) : Boolean = loans->includes(b)',
      "  body : String derive = 'text'",
      'context Member',
      '  inv light: load <= 2',
      'context Book',
      '  inv body: borrower.oclIsUndefined() or borrower.holds(self)',
      'context Member::borrow(wanted : Book)',
      '  post counted: load = load@pre + 1 and holds(wanted)',
    ]);
    expect(before.filter((line) => !text.includes(line))).toEqual([]);
    expect(omitted.map(({ line }) => line)).toEqual([8, 13, 19]);
  });

  test('gives bodies, first values and rules to what the model declares', () => {
    const { model } = worldOf(
      'model M class A attributes x : Integer; y : Integer operations f(n : Integer) : Integer end class B end association R between A [*] B [*] role bs; end',
    );
    const document = `context A::x : Integer init: 1 context A::y : Integer derive: x + 1
      context A::f(k : Integer) : Integer body: k + self.x context A::bs : Set(B) derive: B.allInstances()`;
    expect(meaningOf(importOcl(model, [{ path: 'a.ocl', text: document }]).text)).toEqual(
      meaningOf(`model M class A attributes x : Integer init = 1 y : Integer derive = x + 1 operations f(n : Integer) : Integer = n + self.x end
        class B end association R between A [*] B [*] role bs derived = B.allInstances() end`),
    );
  });

  test.each([
    ['self.Job->size() = 1 and Job.Firm->notEmpty() and Job.allInstances()->notEmpty()', true],
    ["name.startsWith('ad') and not name.startsWith('da') and name.startsWith('')", true],
    ["not self.name.concat('x').endsWith('ax')", false],
    ["name.endsWith('longer')", false],
    ['if name = "x" then false elseif name = \'ada\' then true else false endif', true],
    ['self.oclType() = Person and2 Set{1, 2}->excludingAll(Bag{2}) = Set{1}', true],
  ])("Eclipse's %s is %s", (ocl, value) => {
    const text =
      'model M class Person attributes name : String end class Firm end associationclass Job between Person [*] Firm [*] end';
    const imported = importOcl(worldOf(text).model, [{ path: 'a.ocl', text: `context Person inv i: ${ocl}` }]);
    const script = "!new Person('p')\n!p.name := 'ada'\n!new Firm('f')\n!insert (p, f) into Job";
    expect(checkSnapshot(worldOf(imported.text, script).start).invariants).toEqual({ 'Person::i': value });
  });

  test('a clause cannot declare anything beside itself', () => {
    const { text, omitted } = onLibrary('context Book def: x : Integer = 1 end class Stowaway attributes y : Integer');
    expect(omitted).toHaveLength(1);
    expect(meaningOf(text)).toEqual(meaningOf(referenceText('library.use')));
  });

  test('what rests on a clause that is left out goes with it', () => {
    const { omitted } = onLibrary('context Book\ndef: x : Integer = nothing\ninv: x > 0\ninv fine: true');
    expect(omitted.map(({ line }) => line)).toEqual([2, 3]);
  });
});

describe('a file that cannot be imported', () => {
  const withEntity = (declaration: string) =>
    `<?xml version="1.0"?>\n<!DOCTYPE m [${declaration}]>\n<uml:Model name="&e;"/>`;
  const doubling = Array.from({ length: 40 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');

  test.each([
    [
      'an entity in another file',
      'm.uml',
      withEntity('<!ENTITY e SYSTEM "other.txt">'),
      /^3: .*Entities of a DTD are not expanded/,
    ],
    [
      'entities that double',
      'm.uml',
      withEntity(`<!ENTITY e0 "x">${doubling}<!ENTITY e "&e40;">`),
      /^3: .*not expanded/,
    ],
    ['XML that is cut off', 'm.uml', '<uml:Model>\n<packagedElement name="A"', /^2: This is not XML that can be read/],
    ['XML without end', 'm.uml', `${'<a>'.repeat(50_000)}${'</a>'.repeat(50_000)}`, /nested more than 200 deep/],
    ["Papyrus's diagram file", 'm.notation', '<notation:Diagram/>', /keeps the model in the .uml file/],
    ['a sequence diagram', 'm.puml', '@startuml\nactor A\nA -> B : go\n@enduml', /^2: This is not a class diagram/],
    ['OCL alone', 'm.ocl', 'context A inv: true', /needs a model/],
    ['prose', 'm.txt', 'Dear reader', /is not UML XMI/],
  ])('%s', (_, path, text, message) => expect(refusalOf(path, text)).toMatch(message));
});
