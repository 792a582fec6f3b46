import { describe, expect, test } from 'vitest';
import {
  checkCall,
  checkExpression,
  checkInvariants,
  checkStatement,
} from '../../../../engine/language/check/check.ts';
import { typeName } from '../../../../engine/language/model/conformance.ts';
import { objectRef } from '../../../../engine/language/model/value.ts';
import { substatements } from '../../../../engine/language/model/walk.ts';
import { maxChain } from '../../../../engine/language/syntax/limits.ts';
import { fileOf, firm, messagesOf, modelOf } from './texts.ts';

const model = modelOf(firm);
const classes = { ada: 'Person', max: 'Manager', acme: 'Company', hall: 'Room' };
const objects = new Map(Object.entries(classes).map(([name, of]) => [name, objectRef(model.classes.get(of), name)]));
const scope = { object: (name) => objects.get(name), objectNames: () => objects.keys() };
const expression = (text) => checkExpression(model, fileOf(text), scope);
const statement = (text) => checkStatement(model, fileOf(text), scope);

describe('expressions', () => {
  test.each([
    ['Set{1, 2.5}', 'Set(Real)'],
    ['Set{ada, acme}', 'Set(Party)'],
    ["Sequence{1, 'a'}", 'Sequence(OclAny)'],
    ['if true then Set{1} else Bag{*} endif', 'Collection(Integer)'],
    ['Tuple{b = 1, a = Set{}}', 'Tuple(a:Set(OclVoid),b:Integer)'],
    ['let a = 1, b : Real = a in b', 'Real'],
    ['acme.staff', 'OrderedSet(Person)'],
    ['acme.staff.age', 'Sequence(Integer)'],
    ['Company.allInstances.staff', 'Bag(Person)'],
    ['Company.allInstances()->collectNested(staff)', 'Bag(OrderedSet(Person))'],
    ['ada.employer->asSet()', 'Set(Company)'],
    ['ada.job.employer', 'Company'],
    ['ada.review[judge]', 'Set(Review)'],
    ['acme.room', 'Bag(Room)'],
    ['acme.room[1]', 'Room'],
    ['ada.venue', 'Set(Room)'],
    ['ada.seat', 'Room'],
    ['max.seat', 'Office'],
    ['acme.staff->any(age > older(1))', 'Person'],
    ['acme.staff->sortedBy(name)', 'OrderedSet(Person)'],
    ['Set{ada}->closure(judge)', 'Set(Person)'],
    ['acme.staff->iterate(p; sum : Real = 0 | sum + p.age)', 'Real'],
    ['acme.staff->selectByKind(Manager)', 'OrderedSet(Manager)'],
    ['acme.staff.oclIsKindOf(Manager)', 'Sequence(Boolean)'],
    ['Set{Set{1}}->collect(select(abs() > 0)->size())', 'Bag(Integer)'],
    ['ada.oclInState(working) and max.oclIsInState(retired)', 'Boolean'],
    ['Pixel(1, 2, 3).x', 'Real'],
    ['Level.allInstances()', 'Set(Level)'],
    ["Party.byUseId('ada')", 'Party'],
    ['@ada', 'Person'],
    ['Set{acme}->collect(self | staff)', 'Bag(Person)'],
    ['Set{Tuple{min = 2.5}}->collect(Set{1}->collect(min))', 'Bag(Real)'],
    ['ebb', 'Tide'],
    ['high = ada.tide and ada.level = high', 'Boolean'],
    ['null->including(1)', 'Bag(Integer)'],
  ])('%s is a %s', (text, type) => {
    const checked = expression(text);
    expect(messagesOf(checked)).toEqual([]);
    expect(typeName(checked.expression.type)).toBe(type);
  });

  test.each([
    ['adda.age + 1 > 2', "There is no variable or object 'adda' here. Did you mean 'ada'?"],
    ['ada.employr.name', "Did you mean 'employer'?"],
    ['acme.staff->slect(p | p.age > 1)', "Did you mean 'select'?"],
    ['ada->age', "Write '.age'"],
    ['ada.age()', 'leave out the parentheses'],
    ['ada.office', "write '.oclAsType(Manager).office'"],
    ['Set{1}->first()', 'Give it an order first'],
    ['ada.older()', "'older' takes 1 argument (years : Integer), but is given 0."],
    ['ada.older(1.5)', "'years' must be of type Integer, but this is of type Real."],
    ['ada.celebrate(1)', 'may change the state'],
    ['ada.age@pre', 'only in a postcondition'],
    ['ada.review', "'review[judge]' or 'review[judged]'"],
    ['acme.staff.age > 1', 'One side is a collection'],
    ['acme.staff->select(age)', "The body of 'select' must be of type Boolean"],
    ['ada.oclAsType(Room)', 'cannot be cast'],
    ['high', "write 'Level::high' or 'Tide::high'"],
    ['Person', "'Person.allInstances()'"],
    ['9007199254740993', 'above the limit'],
  ])('%s is one error', (text, part) => {
    const checked = expression(text);
    expect(messagesOf(checked)).toEqual([expect.stringContaining(part)]);
    expect(checked.expression).toBeUndefined();
  });

  test.each([
    ['Set{1} = Bag{1}', "never equals one of type Bag(Integer). Convert one of them, as with '->asSet()'."],
    ['ada = acme', 'never equals'],
    ['ada.tide = #high', "Write 'Tide::high'."],
    ['acme.staff->includes(acme.adults)', "Did you mean 'includesAll'?"],
    ['acme.staff.size()', "write '->' in place of '.'"],
    ['acme.staff.exists(age > 1)', "write '->' in place of '.'"],
    ['acme.staff.name.size()', 'applies to each element'],
    ['ada.name->size()', "write '.size'"],
  ])('%s works, with a warning', (text, part) => {
    const checked = expression(text);
    expect(checked.diagnostics).toMatchObject([{ severity: 'warning', message: expect.stringContaining(part) }]);
    expect(checked.expression).toBeDefined();
  });

  test('a chain past the limit is one error', () => {
    expect(messagesOf(expression(`1${' + 1'.repeat(maxChain * 20)}`))).toEqual([
      expect.stringContaining(`limit of ${maxChain}`),
    ]);
  });

  test('new variables come after those of the scope', () => {
    const variables = [{ name: 'self', type: model.classes.get('Person'), slot: 4, range: model.range }];
    const checked = checkExpression(model, fileOf('let a = age in a'), { variables });
    expect(checked.expression).toMatchObject({ variable: { slot: 5 }, value: { source: { variable: { slot: 4 } } } });
  });
});

describe('statements', () => {
  test.each([
    ['create a, b : Room', 'block create create', []],
    ["new Person('eve'); eve.age := 1", 'block create setAttribute', []],
    [
      'a := new Room; b := ada.celebrate(1); c := ada.older(1)',
      'block create call assign',
      ['a : Room', 'b : Integer', 'c : Integer'],
    ],
    ['ada.age := max.celebrate(1)', 'block call setAttribute', []],
    ['insert (acme {1}, new Room) into Plan', 'block create insert', []],
    ["a := 1; a := 'one'", 'block assign assign', ['a : String']],
    ['for p in acme.staff do a := p; destroy a end', 'for block assign destroy', []],
    ['begin declare a : Real; a := 1; b := a end', 'block assign assign', ['b : Real']],
    ['ada.retire; a := ada.age', 'block call assign', ['a : Integer']],
    ["WriteLine('a')", 'print', []],
  ])('%s', (text, kinds, variables) => {
    const checked = statement(text);
    expect(messagesOf(checked)).toEqual([]);
    expect(
      substatements(checked.statement)
        .map(({ kind }) => kind)
        .join(' '),
    ).toBe(kinds);
    expect(checked.variables.map(({ name, type }) => `${name} : ${typeName(type)}`)).toEqual(variables);
  });

  test.each([
    ["ada.age := 'old'", 'must be of type Integer'],
    ['ada.age = 1', "':='"],
    ['ada.employer := acme', "'insert (a, b) into Job'"],
    ['new Party', 'abstract'],
    ['new Job', "'between (a, b)'"],
    ['insert (ada, hall) into Meeting', 'joins 3 objects'],
    ['insert (acme, hall) into Plan', '1 qualifier value'],
    ['insert (acme, ada) into Adults', 'derived'],
    ['insert (ada, hall) into Saet', "Did you mean 'Seat'?"],
    ['a := ada.retire()', 'has no result'],
    ["a := 1; if true then a := 'b' end", 'cannot change from Integer to String'],
    ['for a in Set{1} do a := 2 end', 'cannot be assigned'],
    ['destroy 1', 'Only objects'],
    ['a := ReadLine()', 'reads no input'],
  ])('%s is one error', (text, part) => expect(messagesOf(statement(text))).toEqual([expect.stringContaining(part)]));

  test('a call may be written as openter has it', () => {
    expect(checkCall(model, fileOf('ada celebrate(1)'), scope).call.operation.name).toBe('celebrate');
  });
});

test('invariants can be added to a loaded model', () => {
  const { invariants } = checkInvariants(model, fileOf('context Room inv: true context a, b : Person inv same: a = b'));
  expect(invariants.map(({ qualifiedName, variables }) => [qualifiedName, variables.length])).toEqual([
    ['Room::inv1', 1],
    ['Person::same', 2],
  ]);
});
