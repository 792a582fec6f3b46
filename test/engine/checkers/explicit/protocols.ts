// Random protocols over Sets of messages, which are packed item by item.
import fc from 'fast-check';

const message = (kind: string, from: string) => `Tuple{kind = ${kind}, sender = ${from}}`;

const sources = [
  'hub.sent->includes(m)',
  'hub.sent->includes(m) and m.sender <> self',
  'inbox->exists(o | o = m and hub.sent->excludes(o))',
  'hub.sent->select(kind = n)->includes(m)',
  'inbox->isEmpty() and hub.sent->includes(m)',
  `inbox->includes(m) or m = ${message('1', 'self')}`,
  `hub.sent->excludes(m) and m = ${message('n', 'self')}`,
  'let all = hub.sent->union(inbox) in all->includes(m)',
];

const conditions = [
  'hub.sent->forAll(o | o.kind = 1 implies inbox->exists(sender = o.sender))',
  'not hub.sent->exists(kind = 1 and sender = self)',
  'hub.sent->one(kind = 0)',
  'hub.sent->exists(o | 9007199254740991 + o.kind > 0)',
  'hub.seen->includes(self)',
  'hub.seen->excludes(self)',
  'hub.sent->size() < 3',
];

const statements = [
  `self.hub.sent := self.hub.sent->excluding(m)->including(${message('1', 'self')})`,
  'self.inbox := self.inbox->including(m)',
  'self.inbox := self.inbox->reject(o | o.kind = m.kind)',
  'self.inbox := m.sender.inbox->including(m)',
  'self.inbox := self.hub.sent',
  'self.hub.sent := self.hub.sent - self.inbox',
  'self.hub.sent := self.hub.sent->union(self.inbox)',
  'self.hub.seen := self.hub.seen->including(self)',
  'self.hub.seen := Set{m.sender}',
  'self.hub.seen := null',
  'self.n := self.inbox->size().min(1)',
  'for each in self.hub.nodes do each.inbox := each.inbox->including(m) end',
  'for each in self.hub.nodes do self.hub.seen := self.hub.seen->excluding(each) end',
];

const posts = ['true', 'true', 'inbox->includesAll(inbox@pre)', 'hub.sent@pre->includes(m)'];
const invariants = [
  'true',
  'sent->select(kind = 1)->size() < 2',
  'nodes->forAll(o | o.inbox->forAll(sender <> o or kind = 0))',
];

const operation = fc
  .tuple(
    fc.constantFrom(...sources),
    fc.shuffledSubarray(conditions, { maxLength: 1 }),
    fc.shuffledSubarray(statements, { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...posts),
  )
  .map(
    ([source, pre, body, post]) =>
      `(m : Tuple(kind : Integer, sender : Node)) begin ${body.join('; ')} end ${[...pre, source].map((each) => `pre: ${each}`).join(' ')} post: ${post}`,
  );

export const randomProtocol = fc.tuple(operation, operation, fc.constantFrom(...invariants)).map(
  ([first, second, invariant]) => `model Protocol
    class Hub attributes sent : Set(Tuple(kind : Integer, sender : Node)) init = Set{}  seen : Set(Node)
    constraints inv: ${invariant} end
    class Node attributes n : Integer init = 0  inbox : Set(Tuple(kind : Integer, sender : Node)) init = Set{} operations
      send() begin self.hub.sent := self.hub.sent->including(${message('self.n', 'self')}) end
      first${first}
      second${second}
    end
    association Joins between Hub [1] role hub Node [*] role nodes end`,
);

export const hubWith = (count: number, more = '') =>
  `!new Hub('h')\n${Array.from({ length: count }, (_, index) => `!new Node('n${index}')\n!insert (h, n${index}) into Joins\n`).join('')}${more}`;
