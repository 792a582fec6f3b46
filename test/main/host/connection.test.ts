import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { Connection } from '../../../main/host/connection.ts';
import { implement, method, type Reply, type Service } from '../../../main/host/protocol/contract.ts';

const contract = {
  double: method(z.object({ n: z.number() })).returns<number>(),
  refuse: method(z.object({})).returns(),
  wait: method(z.object({})).returns<string, string>(),
};

const toy = implement(contract, {
  double: ({ n }) => 2 * n,
  refuse() {
    throw InputError.about('m.use', 'No.');
  },
  async wait(_, { signal, progress }) {
    progress('started');
    await once(signal, 'abort');
    return 'so far';
  },
}) as unknown as Service;

function connect() {
  const replies: Reply[] = [];
  const connection = new Connection(new Map([['toy', async () => toy]]), (text) => replies.push(JSON.parse(text)));
  const send = (request: object) => connection.receive(JSON.stringify(request));
  const nextReply = () => vi.waitUntil(() => replies.shift(), { interval: 1, timeout: 10_000 });
  const call = (name: string, params: unknown = {}, service = 'toy') => {
    send({ kind: 'call', id: 1, service, method: name, params });
    return nextReply();
  };
  return { connection, send, nextReply, call, replies };
}

test('a call is answered, also after messages that are no requests', async () => {
  const { connection, call } = connect();
  for (const noise of ['{', 'null', '{"kind":"call"}', undefined]) connection.receive(noise);
  expect(await call('double', { n: 21 })).toEqual({ kind: 'result', id: 1, value: 42 });
});

test.each([
  ['double', 'toy', 'Bad request to toy.double'],
  ['constructor', 'toy', 'The host has no toy.constructor.'],
  ['double', 'other', 'The host has no other.double.'],
])('a wrong call of %s on %s fails', async (name, service, message) => {
  const reply = await connect().call(name, { n: 'one' }, service);
  expect(reply).toMatchObject({ kind: 'failure', message: expect.stringContaining(message), diagnostics: [] });
});

test('bad input crosses as diagnostics', async () => {
  expect(await connect().call('refuse')).toMatchObject({ diagnostics: [{ file: 'm.use', message: 'No.' }] });
});

test('a cancelled call still gives its result', async () => {
  const { call, send, nextReply } = connect();
  expect(await call('wait')).toEqual({ kind: 'progress', id: 1, event: 'started' });
  send({ kind: 'cancel', id: 1 });
  expect(await nextReply()).toMatchObject({ value: 'so far' });
});

test('closing waits for the handlers to wind up', async () => {
  const { call, connection, replies } = connect();
  await call('wait');
  await connection.close();
  expect(replies).toMatchObject([{ value: 'so far' }]);
});
