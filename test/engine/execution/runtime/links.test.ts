import { describe, expect, test } from 'vitest';
import { World } from '../../../support/scripting.ts';

test('an ordered end keeps the order of insertion, and a link is made once', () => {
  const world = new World(
    'class List end class Item end association Has between List [0..1] Item [*] ordered end',
  ).must('!create l : List', '!create x, y : Item', '!insert (l, y) into Has', '!insert (l, x) into Has');
  expect(world.value('l.item')).toBe('OrderedSet{y,x}');
  expect(world.run('!insert (l, x) into Has').message).toBe('Has already has the link (l, x).');
  expect(world.must('!delete (l, y) from Has').run('!delete (l, y) from Has').message).toBe('Has has no link (l, y).');
});

test('qualifiers select links, and multiplicities count for each value', () => {
  const world = new World(
    'class Row end class Seat end association At between Row [*] qualifier (n : Integer) Seat [0..1] end',
  ).must('!create r : Row', '!create s, t : Seat', '!insert (r{1}, s) into At', '!insert (r{2}, s) into At');
  expect(world.value('Sequence{r.seat[2], r.seat[3], r.seat->size()}')).toBe('Sequence{s,null,2}');
  expect(world.problems()).toEqual([]);
  expect(world.must('!insert (r{2}, t) into At').problems()).toEqual([
    'r has 2 objects as seat in At, but the multiplicity is 0..1.',
  ]);
  expect(world.value('r.seat[2]')).toBe('r.seat should be one object, but 2 are linked.');
});

test('an n-ary multiplicity counts for each choice of the other ends', () => {
  const world = new World('class A end class B end class C end association T between A [*] B [*] C [1] end').must(
    '!create a : A',
    '!create b, d : B',
    '!create c : C',
    '!insert (a, b, c) into T',
  );
  expect(world.problems()).toEqual(['a has 0 objects as c in T, but the multiplicity is 1.']);
  expect(world.must('!insert (a, d, c) into T').problems()).toEqual([]);
  expect(world.value('c.b')).toBe('Set{b,d}');
});

describe('destroying', () => {
  const rentals = () =>
    new World(`class Guest attributes friends : Sequence(Guest) best : Tuple(guest : Guest) end class Room end class Bill end
      associationclass Stay between Guest [*] Room [*] end association Billed between Stay [0..1] Bill [*] end`).must(
      '!create g, h : Guest',
      '!create r : Room',
      '!create b : Bill',
      '!create s : Stay between (g, r)',
      '!insert (s, b) into Billed',
      '!h.friends := Sequence{g, h, g}; h.best := Tuple{guest = g}',
      '!all := Guest.allInstances',
    );

  test('an object takes its link objects along, and leaves no reference for a namesake', () => {
    const world = rentals().must('!destroy g', "!new Guest('g')");
    expect(world.value('Sequence{Stay.allInstances, r.guest, b.stay, h.friends, h.best, all}')).toBe(
      'Sequence{Set{},Set{},null,Sequence{h},Tuple{guest=null},Set{h}}',
    );
  });

  test.each(['!destroy s', '!delete (g, r) from Stay'])('%s ends both the link and its object', (command) => {
    expect(rentals().must(command).value('Sequence{g.room, g.stay, b.stay, s}')).toBe(
      'Sequence{Set{},Set{},null,null}',
    );
  });

  test('a loop skips what was destroyed meanwhile', () => {
    const world = rentals().must('!for each in Guest.allInstances do destroy Guest.allInstances; n := 1 end');
    expect(world.value('Guest.allInstances')).toBe('Set{}');
  });
});

describe('ends that depend on others', () => {
  const garage = () =>
    new World(`class Vehicle end class Car < Vehicle end class Part end class Tyre < Part end
      association Parts between Vehicle [*] role owner union Part [*] role parts union end
      association Tyres between Tyre [*] role tyres subsets parts Car [*] role car subsets owner end
      association Needs between Vehicle [*] role user Part [*] role needed end
      association CarNeeds between Car [*] role carUser redefines user Tyre [*] role neededTyres redefines needed end
      association Spare between Car [*] role keeper Tyre [*] role spare subsets tyres end
      association Missing between Car [*] role lacking Tyre [*] role missing derived = self.neededTyres - self.tyres end`).must(
      '!create c : Car',
      '!create t, u : Tyre',
      '!insert (t, c) into Tyres',
      '!insert (c, t) into CarNeeds',
      '!insert (c, u) into CarNeeds',
    );

  test('a union, a redefined end and a derived end can be navigated both ways', () => {
    expect(garage().value('Sequence{c.parts, t.owner, c.needed, u.user, c.missing, u.lacking, t.lacking}')).toBe(
      'Sequence{Set{t},Set{c},Set{t,u},Set{c},Set{u},Set{c},Set{}}',
    );
  });

  test('a redefined association takes no link of the special classes', () => {
    expect(garage().run('!insert (c, t) into Needs').message).toMatch(/CarNeeds redefines/);
  });

  test('a subset is checked', () => {
    expect(garage().must('!insert (c, u) into Spare').problems()).toEqual([
      'c has u as spare but not as tyres, which it subsets.',
    ]);
  });
});

test('a composition has no shared parts and no cycles', () => {
  const world = new World(`class Box end composition Inside between Box [0..1] role outer Box [*] role inner end
    composition Lid between Box [0..1] role covered Box [*] role lid end`).must(
    '!create a, b, c : Box',
    '!insert (a, b) into Inside',
    '!insert (a, b) into Lid',
  );
  expect(world.problems()).toEqual([]);
  expect(world.must('!delete (a, b) from Lid', '!insert (c, b) into Lid').problems()).toContain(
    'b is a part of a and c, but the composition Lid forbids sharing.',
  );
  expect(world.must('!destroy c', '!insert (b, a) into Lid').problems()).toEqual([
    'b is a part of itself, through Inside.',
    'a is a part of itself, through Lid.',
  ]);
});
