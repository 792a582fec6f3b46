import { describe, expect, test } from 'vitest';
import { positionAt, textOf } from '../../../../engine/language/syntax/source.ts';
import { analyseModel, analyseText } from '../../../../engine/tools/assist/analysis.ts';
import { complete } from '../../../../engine/tools/assist/complete.ts';
import { hover } from '../../../../engine/tools/assist/hover.ts';
import { scopeOf } from '../../../../engine/tools/assist/scopes.ts';
import { analyseScript } from '../../../../engine/tools/assist/script.ts';
import { definition, referencesTo } from '../../../../engine/tools/assist/symbols.ts';
import { fileOf, firm } from '../../language/check/texts.ts';

const analysis = analyseModel(fileOf(firm));
const { model } = analysis;
const person = model.classes.get('Person');

/** The analysis of an invariant added to the model, and the offset that `^` marks in it. */
function inModel(marked, lead = 'context Person inv: ') {
  const text = firm + lead + marked;
  return [analyseModel(fileOf(text.replace('^', ''))), text.indexOf('^')];
}

const labels = ({ options }) => options.map(({ label }) => label);

describe('completion', () => {
  test.each([
    ['self.^', ['age', 'name', 'employer', 'job', 'older', 'oclIsInState'], ['select', 'pay', 'celebrate']],
    ['employer.staff.^ > 1', ['age'], ['staff']],
    ['employer.staff->^', ['forAll', 'first', 'size'], ['age']],
    ['judge->^', ['size'], ['first']],
    ['employer.staff->forAll(p | p.job.^', ['pay'], ['age']],
    ['Job.allInstances->exists(^', ['pay', 'age', 'self'], []],
    ['let n = 1 in ^\ncontext Room inv: true', ['n', 'age', 'Company'], []],
    ['name.in^', ['indexOf'], ['age']],
    ['tide = #^', ['high', 'ebb'], ['low']],
    ['Level::^', ['low', 'high'], ['ebb']],
    ['Room.^', ['allInstances'], ['seat']],
    ['oclIsKindOf(^)', ['Manager', 'Integer'], ['age']],
    ['oclInState(^)', ['working'], ['age']],
  ])('%s', (text, offered, absent) => {
    const found = labels(complete(...inModel(text)));
    expect(found).toEqual(expect.arrayContaining(offered));
    expect(found.filter((label) => absent.includes(label))).toEqual([]);
  });

  test('replaces the word so far, and says what each option is', () => {
    const [changed, offset] = inModel('self.ol^');
    const { from, options } = complete(changed, offset);
    expect(from).toBe(offset - 2);
    expect(options).toContainEqual({
      label: 'older',
      kind: 'operation',
      detail: '(years : Integer) : Integer',
      apply: 'older(',
    });
  });

  test.each(["name = 'a.^'", 'true -- self.^'])('offers nothing in %s', (text) => {
    expect(complete(...inModel(text)).options).toEqual([]);
  });

  test('works in a loose text, with the scope of its place', () => {
    const scope = scopeOf(model, { className: 'Person', operation: 'celebrate', part: 'body' });
    const at = (text) => labels(complete(analyseText(model, fileOf(text), 'statement', scope), text.length));
    expect(at('age := ').slice(0, 3)).toEqual(['result', 'years', 'self']);
    expect(at('insert (self, seat) into ')).toContain('Seat');
  });

  test.each([
    ['self.', true],
    ['cel', true],
    ['age := 1; self.', true],
    ['if true then self.', true],
    ['age := self.', true],
    ['age := 1 + self.', false],
    ['if self.', false],
    ['if cel', false],
    ['employer.staff.', false],
  ])('offers an operation with a body only where it can be called: %s', (text, isOffered) => {
    const scope = scopeOf(model, { className: 'Person', operation: 'celebrate', part: 'body' });
    const found = labels(complete(analyseText(model, fileOf(text), 'statement', scope), text.length));
    expect(found).toContain('older');
    expect(found.includes('celebrate')).toBe(isOffered);
  });
});

test.each([
  ['^age > wrong', 'Person::age : Integer'],
  ['age ^+ 0.5 > 1', expect.stringContaining('Real')],
  ['employer.^staff->isEmpty()', 'staff : OrderedSet(Person)\nPerson [*] role staff ordered, in Job'],
  ['judge->exists(^j | true)', 'j : Person'],
  ['^if true then 1 else 2.5 endif > 1', 'Real'],
  ['true -- ^age', undefined],
])('the hover in %s', (text, expected) => expect(hover(...inModel(text))?.text).toEqual(expected));

test.each([
  ['^older(1) > 1', 'older(years'],
  ['tide = Tide::^high', 'high, ebb'],
  ['^job.isDefined', 'Job between'],
  ['let count = 1 in ^count > 0', 'count = 1'],
])('the definition in %s', (text, expected) => {
  const { file, start } = definition(...inModel(text));
  expect(file.text.slice(start, start + expected.length)).toBe(expected);
});

describe('references', () => {
  const uses = (source, target) =>
    referencesTo(source, target).map(
      ({ range, isImplied }) => `${positionAt(range.file, range.start).line} ${textOf(range)}${isImplied ? '*' : ''}`,
    );

  test('reach derivations, bodies, contracts and state machines', () => {
    expect(uses(analysis, person.attributes.get('age')).join()).toBe(
      '12 age,14 age,15 age,15 age,15 age,17 age,17 age,23 age,27 age',
    );
  });

  test('take in overriding operations and the roles that a class gives its name to', () => {
    const text = 'Manager.allInstances->exists(older(1) > job.pay and employer.room->notEmpty())';
    const loose = analyseText(model, fileOf(text), 'expression');
    expect(uses(loose, person.operations.get('older'))).toEqual(['1 older']);
    expect(uses(loose, model.classes.get('Job'))).toEqual(['1 job*']);
    expect(uses(loose, model.classes.get('Room'))).toEqual(['1 room*']);
  });

  test('are found in a script without running it', () => {
    const script = analyseScript(
      model,
      fileOf('!create a : Person\n!b := new Person\n!Person1.age := a.age\n!openter b retire()\n? self.age\n!opexit'),
    );
    expect(uses(script, person)).toEqual(['1 Person', '2 Person', '3 Person']);
    expect(uses(script, person.attributes.get('age'))).toEqual(['3 age', '3 age', '5 age']);
  });
});
