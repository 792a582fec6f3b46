import { describe, expect, test } from 'vitest';
import { loadModel } from '../../../../engine/language/check/load.ts';
import type { Model } from '../../../../engine/language/model/model.ts';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { showTrace } from '../../../../engine/tools/animate/show-trace.ts';
import { classDiagram } from '../../../../engine/tools/interchange/export/class-diagram.ts';
import { objectDiagram } from '../../../../engine/tools/interchange/export/object-diagram.ts';
import { sequenceDiagram } from '../../../../engine/tools/interchange/export/sequence-diagram.ts';
import { stateGraphAsDot } from '../../../../engine/tools/interchange/export/state-graph.ts';
import { modelAsXmi } from '../../../../engine/tools/interchange/export/xmi.ts';
import { importModel } from '../../../../engine/tools/interchange/import/import.ts';
import { goal, oneToThree, reference, referenceText, worldOf } from '../../checkers/explicit/worlds.ts';
import { fingerprint } from './fingerprint.ts';

const everything = String.raw`@Doc(text = "a <b> & c") model Everything
  enum Note {end, high}
  dataType Point operations Point(x : Integer, y : Integer) pre: x >= 0  norm() : Integer = x + y end
  dataType Pixel < Point operations Pixel(x : Integer, y : Integer, on : Boolean)(x, y) end
  signal Ping attributes n : Integer end
  abstract class Title attributes
    body : String init = '<b>]]> &amp; /\' \n@enduml %% !include x'
    grid : Sequence(Set(Tuple(a : Integer, b : OclAny)))
    any : Collection(Note)
    half : Real derive = 0.5 -- a comment
  end
  class Größe < Title, Node operations
    @Modifies(body) init(p : Point) : Bag(Point) begin self.body := 'x'; -- set it
      result := Bag{p} end
      pre: p.isDefined post named: body <> body@pre
    statemachines psm Life states a : initial  b [body <> '']  c : final
      transitions a -> b { create }  b -> c { [p.x > 0] init() [body = 'x'] } end
  end
  class Node end
  class note attributes static : Boolean  final : Real operations none(r : Real) : None = null end
  class None end
  associationclass First between note [*] role n1 None [*] role m1 end
  associationclass Second between note [*] role n2 None [*] role m2 end
  associationclass Third between note [*] role n3 None [*] role m3 end
  associationclass Edge between Node [*] role source ordered Node [1..3,5] role target attributes weight : Integer composition end
  associationclass Road < Edge end
  association Three between Node [*] role x Node [0..1] role y Title [*] end
  association Keyed between Title [0..1] role index qualifier (key : String, n : Integer) Node [0..1] role entry end
  association All between Node [*] role up union Node [*] role down union end
  aggregation Some between Node [*] role whole subsets up Node [*] role part subsets down end
  association Special between Größe [*] role big redefines whole Größe [*] role small redefines part end
  association Near between Node [*] role nearTo Node [*] role near derived = self.part end
  constraints
  context a, b : Node inv symmetric: a.near->includes(b) implies b.near->includes(a)
  context note inv: let invalid = 1, EInt = 2 in Set{invalid}->iterate(x; body : Integer = EInt | body + x) > 0
  context note inv: '/\'' <> '\'/'
  context note::none(r : Integer) : None pre: r div 2 > 0
  context Title existential inv: any->includes(#high)
  context Größe::init(q : Point) : Bag(Point) pre renamed: q.y > 0`;

const formats = {
  uml: modelAsXmi,
  puml: (model: Model) => classDiagram(model, 'plantuml'),
  mmd: (model: Model) => classDiagram(model, 'mermaid'),
};

describe.each(Object.entries(formats))('export to .%s, then import,', (extension, write) => {
  const back = (model: Model) => {
    const { text, omitted, changed } = importModel({ path: `other.${extension}`, text: write(model) });
    expect([...omitted, ...changed]).toEqual([]);
    return worldOf(text).model;
  };
  const references = ['bank', 'hanoi', 'library', 'marriage', 'marriage-contracts', 'philosophers', 'rooms'];

  test.each([...references, 'everything'])('gives the same model for %s', (name) => {
    const { model } = worldOf(name === 'everything' ? everything : referenceText(`${name}.use`));
    const options = { annotations: extension === 'uml' };
    expect(fingerprint(back(model), options)).toEqual(fingerprint(model, options));
  });

  test('keeps an imported class apart from one of the same name', () => {
    const imported = {
      path: 'dates.use',
      text: 'model Dates class Day attributes n : Integer constraints inv: Day.allInstances->isUnique(n) end',
    };
    const text =
      'import Dates#Day from "dates.use" model M class Day attributes other : Dates#Day constraints inv: other.oclIsKindOf(Dates#Day) end';
    const { model } = loadModel({ path: 'm.use', text }, () => imported);
    expect(fingerprint(back(model!))).toEqual(
      fingerprint(model!)
        .map((line) => line.replaceAll('Dates#', 'Dates_'))
        .sort(),
    );
  });
});

test('a class diagram has nothing that PlantUML or Mermaid would refuse or draw as a list', () => {
  const { model } = worldOf(everything);
  const [plantUml, mermaid] = [formats.puml(model), formats.mmd(model)];
  expect(plantUml + mermaid).not.toContain('"* ');
  expect(plantUml.match(/^\("note", None\) \.\./gm)).toHaveLength(2);
  expect(mermaid).toContain('class note__["note"] {');
});

describe('diagrams of states and traces', () => {
  const { start } = worldOf(
    `model M class A attributes s : String operations
       go(n : Integer) : Integer begin declare b : A; b := new A; b.stop(n); result := n end  stop(n : Integer) begin end pre: n > 0 end
     composition R between A [0..1] role whole A [*] role parts ordered end`,
    String.raw`!new A('a')
      !new A('b "}; %date()')
      !a.s := '<b>x</b>\n!include y'
      !insert (a, A.byUseId('b "}; %date()')) into R`,
  );
  const trace = showTrace(start, [{ text: 'a.go(1)' }, { text: 'a.go(0)' }]);

  test("an object diagram keeps users' text as text", () => {
    expect(objectDiagram(showState(start), 'plantuml')).toMatchInlineSnapshot(`
      "@startuml
      object "a : A" as object1 {
        s = '<U+003c>b<U+003e>x<U+003c>/b<U+003e><U+000a><U+0021>include y'
      }
      object "b <U+0022>}; <U+0025>date() : A" as object2 {
        s = null
      }
      object1 "whole" *-- "parts" object2 : R
      @enduml
      "
    `);
    expect(objectDiagram(showState(start), 'mermaid')).toMatchInlineSnapshot(`
      "classDiagram
        class object1["a : A"] {
          s = '#60;b#62;x#60;#47;b#62;#10;#33;include y'
        }
        class object2["b #34;}#59; #37;date() : A"] {
          s = null
        }
        object1 "whole" *-- "parts" object2 : R
      "
    `);
  });

  test('a sequence diagram shows nested calls, results and the failure', () => {
    expect(sequenceDiagram(trace, 'plantuml')).toMatchInlineSnapshot(`
      "@startuml
      hide footbox
      actor "User" as p0
      participant "a : A" as p1
      participant "A1 : A" as p2
      participant "A2 : A" as p3
      p0 -> p1 : go(1)
      activate p1
      p1 --> p2 : «create»
      p1 -> p2 : stop(1)
      activate p2
      p2 --> p1
      deactivate p2
      p1 --> p0 : 1
      deactivate p1
      p0 -> p1 : go(0)
      activate p1
      p1 --> p3 : «create»
      p1 -> p3 : stop(0)
      activate p3
      p3 -[#red]->x p1 : A2.stop(0): the precondition pre1 does not hold. Call stack: a.go(0).
      deactivate p3
      deactivate p1
      @enduml
      "
    `);
    expect(sequenceDiagram(trace, 'mermaid').match(/^ +(de)?activate/gm)).toHaveLength(8);
  });
});

describe('a state graph', () => {
  const count = (text: string, pattern: RegExp) => text.match(pattern)?.length;

  test('has each state, transition and error', async () => {
    const { model, start } = reference('rooms', 'rooms-1');
    const { text, note } = await stateGraphAsDot(model, start, oneToThree);
    expect([/^ {2}s\d+ \[/gm, /s\d+ -> s\d+/g, /shape=octagon/g].map((pattern) => count(text, pattern))).toEqual([
      64, 162, 68,
    ]);
    expect(note).toBeUndefined();
  });

  test('marks goals, labels states by what varies, and says where it is cut off', async () => {
    const { model, start } = reference('marriage', 'abc-single');
    const { text } = await stateGraphAsDot(model, start, goal('bob.civstat = #married'));
    expect(count(text, /peripheries=2/g)).toBe(2);
    expect(text).toContain('civstat = #married');
    expect(text).not.toContain('gender');
    const cut = await stateGraphAsDot(model, start, { depth: 1 });
    expect(cut.note).toBe('The graph is cut off at 3 states.');
    expect(count(cut.text, /dashed/g)).toBe(2);
  });
});
