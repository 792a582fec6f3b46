import { expect, test } from 'vitest';
import { loadModel } from '../../../../engine/language/check/load.ts';
import { World } from '../../../support/scripting.ts';
import { ask, worldOf } from '../../checkers/explicit/worlds.ts';
import { fileOf, messagesOf } from '../../language/check/texts.ts';

const bank = (post: string, body = 'begin x := peer.take(n, true); self.pass(); end') => `class A
attributes peer : A count : Integer init = 0
operations
  take(amount : Integer, isFirst : Boolean) : Integer begin self.peer.note(); result := amount * 2 end
  note() begin end
  pass() begin x := peer.take(7, false) end
  size() : Integer = count
  pay(n : Integer) ${body} post sent: ${post}
end`;

const start = ["!new A('a')", "!new A('b')", '!a.peer := b', '!b.peer := a'];

test.each([
  ['peer^take(n, true)', true],
  ['peer^take(n, false)', false],
  ['peer^take(7, ? : Boolean) and self^pass()', true],
  ['self^take(?, ?)', false],
  // That call is one of the peer's.
  ['self^note()', false],
  ['peer^^take(?, ?).amount = Sequence{n, 7}', true],
  [
    'let all : Sequence(OclMessage) = peer^^take(?, ?) in all->forAll(m : OclMessage | m.result() = 2 * m.amount)',
    true,
  ],
  ['peer^^take(?, true)->one(hasReturned() and isOperationCall() and not isSignalSent())', true],
  ['peer^^take(0, true)->first().hasReturned()', false],
])('the postcondition %s is %s', (post, holds) => {
  const { ok, message } = new World(bank(post)).must(...start).run('!a.pay(3)');
  expect({ ok, message }).toEqual({
    ok: holds,
    message: holds ? undefined : 'a.pay(3): the postcondition sent does not hold.',
  });
});

test('the calls between openter and opexit are messages, unless they are undone', () => {
  const world = new World(bank('peer^^take(n, ?).result() = Sequence{4}', '')).must(...start);
  world.must('!openter a pay(2)', '!b.take(2, true)', 'undo', '!openter b take(2, false)', '!opexit 4', '!opexit');
  expect(world.must('!openter a pay(2)').run('!opexit').ok).toBe(false);
});

test('a search finds the call that fails to send its message', async () => {
  const world = worldOf(`model M ${bank('peer^note()', 'begin if n < 2 then peer.note() end end')}`, start.join('\n'));
  const question = { operations: ['A::pay'] } as const;
  expect(await ask(world, { ...question, domains: ['Integer=Set{1}'] })).toMatchObject({ found: 0, complete: true });
  expect(await ask(world, { ...question, domains: ['Integer=Set{1,2}'] })).toMatchObject({ found: 1 });
});

test('a contract alone sends no messages, so a search over it is inconclusive', async () => {
  const world = worldOf(`model M ${bank('peer^note()', '')}`, start.join('\n'));
  const question = { operations: ['A::pay'], domains: ['Integer=Set{1}'] } as const;
  expect(await ask(world, question)).toMatchObject({ verdict: 'inconclusive' });
});

test.each([
  ['peer^take(1)', 'takes 2 arguments'],
  ['peer^take(? : String, ?)', "'amount' is of type Integer"],
  ['peer^tkae(?, ?)', "Did you mean 'take'?"],
  ['peer^size()', 'is a query'],
  ['Set{peer}^note()', 'goes to one object'],
  ['n^2 > 0', "'a.pow(b)'"],
  ['true pre: peer^note()', 'only in a postcondition'],
])('%s is one error', (post, part) => {
  expect(messagesOf(loadModel(fileOf(`model M ${bank(post)}`)))).toEqual([expect.stringContaining(part)]);
});

test('types are equal in a search as they are in a script', async () => {
  const world = worldOf('model M class A constraints inv: oclType() = A end', "!new A('a')");
  expect(await ask(world)).toMatchObject({ verdict: 'holds' });
});
