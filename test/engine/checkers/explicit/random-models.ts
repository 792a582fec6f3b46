// Small random models that mix what has gone wrong before: Integers in Reals, queries that fail, tuples, link
// objects, inheritance and printing.
import fc from 'fast-check';

const some = <Item>(items: Item[], minLength: number, maxLength: number) =>
  fc.shuffledSubarray(items, { minLength, maxLength });

const conditions = [
  'n < 2',
  'level < 1',
  'other <> self',
  'other.n <> n',
  'level.oclIsTypeOf(Real)',
  "level.toString() <> '0'",
  'Part.allInstances->exists(p | p.isBig())',
  'Part.allInstances->forAll(p | p.n = 0 or p.half() < 1)',
  'Part.allInstances->one(p | p.n * 4503599627370496 > 0)',
  'mail->notEmpty()',
  'tie[source]->isEmpty()',
  'other.oclIsKindOf(Special)',
  'weight() > 1',
];

const sources = [
  'k = other.n',
  'mail->includes(Tuple{sender = other, k = k})',
  'mail->exists(m | m.k = k)',
  '0 <= k and k <= 1',
  'n < k and k < 3',
  'Set{1, 2}->includes(k + 1)',
  'tie[source].mark->includes(k)',
];

const statements = [
  'self.n := k.abs().mod(3)',
  'other.n := (other.n + 1).mod(3)',
  'self.level := (self.level + 0.5).min(1)',
  'self.level := (self.level - 0.5).max(0)',
  'self.level := k.abs().mod(2)',
  'WriteLine(other.half())',
  "WriteLine('at ' + self.n.toString())",
  'other.mail := Set{Tuple{sender = self, k = self.n}}',
  'self.mail := self.mail->reject(m | m.k = k)',
  'if Tie.allInstances->isEmpty() then declare t : Tie; t := new Tie between (self, other); t.mark := self.n end',
  'destroy self.tie[source]',
  'if Part.allInstances->exists(p | p.isBig()) then self.n := 0 end',
];

const invariants = [
  'true',
  'n < 2 or level = 0',
  'Part.allInstances->exists(p | p.n = 0 or p.isBig())',
  'weight() < 4',
  'Part.allInstances->forAll(p, q | p.n <= q.n or p.isBig()) and (n = 2 implies Part.allInstances->forAll(half() = 1))',
];

const operation = fc
  .tuple(fc.constantFrom(...sources), some(conditions, 0, 1), some(statements, 1, 2))
  .map(
    ([source, pre, body]) =>
      `(other : Part, k : Integer) begin ${body.join('; ')} end pre: ${[source, ...pre].join(' and ')}`,
  );

export const randomModel = fc.tuple(operation, operation, fc.constantFrom(...invariants)).map(
  ([first, second, invariant]) => `model Random
    class Part attributes
      n : Integer init = 0
      level : Real init = 0
      mail : Set(Tuple(sender : Part, k : Integer)) init = Set{}
    operations
      isBig() : Boolean = n > 0 pre: n <> 1
      half() : Integer = n div 2 pre: n.mod(2) = 0
      weight() : Integer = n
      tick() begin self.n := 1 end pre: Part.allInstances->forAll(n = 0)
      first${first}
    constraints inv: ${invariant} end
    class Special < Part operations
      weight() : Integer = n + 2
      second${second}
    end
    associationclass Tie between Part [*] role source Part [*] role target attributes mark : Integer end`,
);

export const randomStart = "!new Part('a')\n!new Part('b')\n!new Special('s')";
export const randomBound = 'Part.allInstances->select(n > 0 or level > 0 or mail->notEmpty())->size() < 3';
