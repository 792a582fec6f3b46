import { deflateSync, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import { importModel, importOcl } from '../../../../engine/tools/interchange/import/import.ts';
import { layoutsOf } from '../../../../engine/tools/interchange/layouts.ts';
import { reference, worldOf } from '../../checkers/explicit/worlds.ts';
import { fixture, meaningOf, notes, refusalOf } from './importing.ts';

const places = ({ views }: ReturnType<typeof importModel>) =>
  views.map(({ title, boxes }) => `${title}: ${boxes.map(({ name, x, y }) => `${name} ${x},${y}`).join('; ')}`);

describe('StarUML', () => {
  const imported = importModel(fixture('harbour.mdj'));

  test('becomes a model with its constraints, and each overload keeps its own', () =>
    expect(meaningOf(imported.text)).toEqual(
      meaningOf(`model Harbour
        enum Grade {good, poor}
        class Ship attributes limit : Integer init = 10  flags : Sequence(String)  built : String
          operations take(c : Crate) pre room: cargo->size() < limit  take2(value1 : Integer) : Boolean post told: result
          constraints inv positive: limit > 0 end
        class Crate < Liftable attributes grade : Grade end
        abstract class Liftable end
        class Sailor end
        associationclass Hire between Ship [0..1] Sailor [1..*] role crew attributes wage : Real end
        composition Ship_cargo between Ship [0..1] Crate [*] role cargo end`),
    ));

  test('each note has its place in both texts', () => {
    const lines = fixture('harbour.mdj').text.split('\n');
    const both = [...imported.omitted, ...imported.changed].map(({ line, inModel }) => [
      lines[line - 1].trim(),
      imported.text.slice(inModel?.start, inModel?.end),
    ]);
    expect(both).toEqual([
      ['"_id": "c4",', expect.stringMatching(/^-- Invariant 'prose'.*\n-- A ship must be seaworthy$/)],
      ['"_id": "a5",', 'built'],
      ['"_id": "o2",', 'take2'],
      ['"_id": "p2",', 'take2'],
      ['"_id": "lift",', 'Liftable'],
    ]);
  });

  test('each diagram becomes a view', () => {
    expect(places(imported)).toEqual([
      'Fleet: Ship 40,40; Crate 360,40; Grade 360,240',
      'People: Sailor 60,200; Ship 60,24',
    ]);
    const layouts = layoutsOf(imported.views);
    expect(layouts.map(({ name }) => name)).toEqual(['classes', 'view:Fleet', 'view:People']);
    expect(layouts[1].data).toMatchObject({
      members: ['Ship', 'Crate', 'Grade'],
      nodes: [{ id: 'class:Ship' }, { id: 'class:Crate' }, { id: 'enumeration:Grade', at: { x: 360, y: 240 } }],
    });
  });

  test.each([
    ['{"_type": "Project",\n"name" 1}', /^2: This is not JSON/],
    ['{"name": "a package"}', /not a project of StarUML/],
    [`${'{"_type":"UMLModel","ownedElements":['.repeat(5000)}${']}'.repeat(5000)}`, /nested more than 200 deep/],
  ])('refuses what is none, %#', (text, message) => expect(refusalOf('m.mdj', text)).toMatch(message));
});

describe('draw.io', () => {
  const zoo = fixture('zoo.drawio');
  const packed = (xml: string) => Buffer.from(deflateSync(strToU8(xml))).toString('base64');
  const model = `model zoo
    enum Diet {MEAT, GRASS}
    abstract class Animal attributes name : String  tricks : Sequence(String) operations feed(grams : Integer, wet : Boolean) end
    class Lion < Animal attributes mane : Boolean  diet : Diet end
    class Cage constraints inv few: inmates->size() < 4 end
    aggregation holds between Cage [0..1] Animal [1..4] role inmates end`;

  test('swimlanes, HTML labels, loose ends and free labels become a model', () => {
    const imported = importModel(zoo);
    expect(meaningOf(imported.text)).toEqual(meaningOf(model));
    expect(notes(imported.omitted)).toEqual(["22: A line at 'Cage' is left out: it does not join two classes."]);
    expect(places(imported)).toEqual(['Animals: Animal 40,40; Lion 40,220; Diet 400,220; Cage 400,60']);
  });

  test('a class on two pages, one of them compressed, is one class', () => {
    const page = /<mxGraphModel>[^]*<\/mxGraphModel>/.exec(zoo.text)?.[0].replace(/<mxCell id="note".*/, '') ?? '';
    const text = zoo.text.replace(
      '</mxfile>',
      `<diagram name="Again">${packed(encodeURIComponent(page))}</diagram></mxfile>`,
    );
    const imported = importModel({ ...zoo, text });
    expect(meaningOf(imported.text)).toEqual(meaningOf(model));
    expect(imported.views.map(({ title }) => title)).toEqual(['Animals', 'Again']);
  });

  test.each([
    [packed(' '.repeat(33 * 2 ** 20)), /larger than the limit of 32 MB/],
    ['AAAA////', /compressed page is damaged/],
    [packed('<a>'.repeat(300) + '</a>'.repeat(300)), /nested more than 200 deep/],
    ['<mxGraphModel><root><mxCell id="a" parent="b"/><mxCell id="b" parent="a"/></root></mxGraphModel>', /nested more/],
    ['<mxGraphModel><root><mxCell id="a" value="Start" vertex="1"/></root></mxGraphModel>', /No page .* class diagram/],
  ])('refuses a bad page, %#', (page, message) =>
    expect(refusalOf('m.drawio', `<mxfile><diagram>${page}</diagram></mxfile>`)).toMatch(message),
  );
});

test('XMI 1 becomes a model', () => {
  const imported = importModel(fixture('club.xmi'));
  expect(meaningOf(imported.text)).toEqual(
    meaningOf(`model Club
      abstract class Person attributes age : Integer init = 18 operations older(years : Integer) : Integer end
      class Member < Person constraints inv adult: age >= 18 end
      class Team end
      aggregation Plays between Team [0..1] Member [1..*] role players ordered end`),
  );
  expect([imported.omitted, places(imported)]).toEqual([[], ['Overview: Team 30,50']]);
});

describe('what tools keep beside the model', () => {
  const model = `<uml:Model name="M"><packagedElement xmi:type="uml:Class" xmi:id="a" name="A">
    <ownedOperation xmi:id="f" name="f"/></packagedElement></uml:Model>`;

  test("Enterprise Architect's constraints and diagrams", () => {
    const text = `<xmi:XMI>${model}<xmi:Extension extender="Enterprise Architect"><elements><element xmi:idref="a">
      <constraints><constraint name="sure" type="OCL" description="inv: 1 &amp;lt; 2"/></constraints>
      <operations><operation xmi:idref="f"><constraints><constraint name="2 > 1" type="Pre-condition"/></constraints></operation></operations>
      </element></elements><diagrams><diagram><properties name="Main" type="Logical"/>
      <elements><element geometry="Left=5;Top=6;Right=90;Bottom=70;" subject="a"/></elements></diagram></diagrams></xmi:Extension></xmi:XMI>`;
    const imported = importModel({ path: 'm.xmi', text });
    expect(meaningOf(imported.text)).toEqual(
      meaningOf('model M class A operations f() pre: 2 > 1 constraints inv sure: 1 < 2 end'),
    );
    expect(places(imported)).toEqual(['Main: A 5,6']);
  });

  test("Papyrus's notation", () => {
    const bounds = '<layoutConstraint xmi:type="notation:Bounds" x="10" y="20"/>';
    const text = `<notation:Diagram type="PapyrusUMLClassDiagram" name="Main"><children>${bounds}
      <children><element href="m.uml#a"/>${bounds}</children></children></notation:Diagram>`;
    expect(places(importModel({ path: 'm.uml', text: model }, [{ path: 'm.notation', text }]))).toEqual([
      'Main: A 20,40',
    ]);
  });
});

test.each(['school.uml', 'shop.ecore', 'garage.puml', 'library.ocl', 'harbour.mdj', 'zoo.drawio', 'club.xmi'])(
  'a damaged %s gives a valid model or a clear error',
  (name) => {
    let seed = 1;
    const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
    const file = fixture(name);
    const values = [...file.text.matchAll(/"[^"\n]*"|\w+/g)];
    for (let round = 0; round < 40 * Number(process.env.CLEW_FUZZ_ROUNDS ?? 1); round++) {
      // A value in place of another mostly leaves the file well formed, and so reaches the reader behind the parser.
      const edits = Array.from({ length: 1 + below(6) }, () => values[below(values.length)]).sort(
        (a, b) => b.index - a.index,
      );
      const text = edits.reduce((text, { 0: old, index }) => {
        const alike = values.filter(([each]) => each.startsWith('"') === old.startsWith('"'));
        const other = round % 8 === 0 ? '' : alike[below(alike.length)][0];
        return text.slice(0, index) + other + text.slice(index + old.length);
      }, file.text);
      let result;
      try {
        const damaged = { ...file, text };
        result = name.endsWith('.ocl') ? importOcl(reference('library').model, [damaged]) : importModel(damaged);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.diagnostics[0].file).toBe(name);
        continue;
      }
      expect(worldOf(result.text).model.name).not.toBe('');
    }
  },
);
