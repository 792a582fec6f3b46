// Small models that between them use most of the language, each with a start state and a finite state space.
import { objects, oneToThree, reference, worldOf } from './worlds.ts';

export const counter = () =>
  worldOf(
    `model Counter class C attributes n : Integer init = 0 operations
      addOne() begin self.n := self.n + 1 end
      addThree() begin self.n := self.n + 3 end
    end`,
    objects("C('c')"),
  );

const shapes = `model Shapes
enum Colour {red, green}
abstract class Shape attributes colour : Colour init = #red  label : String init = ''
  doubled : Integer derive = self.corners() * 2
operations
  corners() : Integer = 0
  paint(c : Colour) begin self.colour := c end pre: c <> colour post: colour <> colour@pre
  mark(s : String) begin self.label := self.label.concat(s) end pre: label.size() < 2
end
class Square < Shape attributes side : Real init = 1.0 operations
  corners() : Integer = 4
  paint(c : Colour) begin self.colour := c; self.side := (self.side * 1.5).min(2) end
end
class Circle < Shape end
constraints context a, b : Shape inv apart: a <> b and a.label.size() = 2 implies a.label <> b.label
context Shape existential inv oneRed: colour = #red or doubled > 0 and oclAsType(Square).side < 2`;

const jobs = `model Jobs
class Person operations
  join(f : Firm) begin declare j : Job; j := new Job between (self, f); j.pay := 1 end pre: firm <> f
  quit(f : Firm) begin delete (self, f) from Job end pre: firm = f post: job->size() = job@pre->size() - 1
end
class Firm operations
  close() begin for j in self.job do destroy j end end pre: job->notEmpty()
  desk(p : Person, n : Integer) begin insert (self {n}, p) into Seat end pre: sitter[n].isUndefined and p.place.isUndefined
end
associationclass Job between Person [*] Firm [0..1] attributes pay : Integer operations
  raise() begin self.pay := self.pay + 1 end pre: pay < 2 and person.isDefined
end
association Seat between Firm [0..1] role place qualifier (n : Integer) Person [0..1] role sitter end`;

const door = `model Doors
class Door attributes uses : Integer init = 0 operations
  open() begin self.uses := (self.uses + 1).min(3) end
  close() begin end
  slam() begin self.close() end
  lock(code : Integer) begin end
statemachines psm Life states begun : initial shut ajar [uses < 3] locked
  transitions begun -> shut { create } shut -> ajar { open() } ajar -> shut { close() } shut -> locked { [code = 2] lock() }
end end`;

const tree = `model Trees
class Node attributes weight : Integer init = 1  path : Sequence(Tuple(at : Node, depth : Integer)) operations
  depth() : Integer = if parent.isUndefined then 0 else parent.depth() + 1 endif
  total() : Integer = self->closure(children)->iterate(n; sum : Integer = 0 | sum + n.weight)
  adopt(n : Node) begin insert (self, n) into Tree end pre: n.parent.isUndefined
  prune() begin
    declare left : Integer;
    left := self.children->size();
    while left > 0 do delete (self, self.children->last()) from Tree; left := left - 1 end
  end pre: children->notEmpty() post: total() = weight
  note() begin self.path := self.children->select(c | c.children->isEmpty())->sortedBy(c | c.total())->collect(c | Tuple{at = c, depth = c.depth()}) end
    pre: path->isUndefined and let n = children->size() in Set{1..n}->exists(i | i * i > 3)
  lift() begin self.parent.weight := 2 end pre: children->one(c | c.weight = 1) and children->isUnique(weight)
end
composition Tree between Node [0..1] role parent Node [*] role children ordered end`;

export const samples = {
  marriage: () => ({ world: reference('marriage', 'marriage-3x3'), options: {} }),
  'marriage with messages': () => ({
    world: reference('marriage', 'abc-single'),
    options: { messages: ['ada.marry(bob)', 'ada.marry(bob)', 'bob.divorce()', 'cyd.marry(ada)'] },
  }),
  'marriage with creations': () => ({ world: reference('marriage'), options: { creations: ['Person=3'] } }),
  'marriage with allowed states and steps': () => ({
    world: reference('marriage', 'marriage-3x3'),
    options: { within: 'm1.civstat <> #divorced', step: 'f1.civstat@pre = #divorced implies f1.husband->isEmpty()' },
  }),
  'the strong marriage': () => ({ world: reference('marriage-strong', 'ab-married-c-single'), options: {} }),
  'marriage by contract': () => ({ world: reference('marriage-contracts', 'abc-single'), options: {} }),
  library: () => ({
    world: reference('library', 'library-3x2'),
    options: { within: 'not m1.blocked and not m2.blocked' },
  }),
  hanoi: () => ({ world: reference('hanoi', 'hanoi-5'), options: {} }),
  philosophers: () => ({ world: reference('philosophers', 'philosophers-7'), options: {} }),
  bank: () => ({ world: reference('bank', 'bank-4'), options: { domains: ['Integer=Set{0,3}'] } }),
  rooms: () => ({ world: reference('rooms', 'rooms-1'), options: oneToThree }),
  'rooms with created bookings': () => ({
    world: reference('rooms', 'rooms-1'),
    options: {
      domains: ['Integer=Set{1,2}'],
      creations: ['Booking=1', 'Room=1'],
      operations: ['Room::cancel', 'Booking::confirm'],
    },
  }),
  'inheritance, strings and reals': () => ({
    world: worldOf(shapes, objects("Square('s')", "Circle('c')")),
    options: { domains: ["String=Set{'a','b'}"] },
  }),
  'link objects and qualifiers': () => ({
    world: worldOf(jobs, objects("Person('p')", "Person('q')", "Firm('f')", "Firm('g')")),
    options: { domains: ['Integer=Set{1}'] },
  }),
  'a state machine': () => ({ world: worldOf(door, objects("Door('d')", "Door('e')")), options: {} }),
  'recursion, loops and tuples': () => ({
    world: worldOf(tree, objects("Node('a')", "Node('b')", "Node('c')")),
    options: {},
  }),
};
