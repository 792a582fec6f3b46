import { expect, test } from 'vitest';
import { modelOf } from '../../../main/host/models.ts';
import { askSaved } from '../../../main/questions/saved.ts';
import { readExample } from '../../../main/store/examples.ts';

test.each([
  ['paxos', 'It is consensus', 'holds'],
  ['shop', 'Oversold', 'fails'],
  ['shop', 'Refund too high', 'fails'],
])('%s: "%s" %s', { timeout: 60_000 }, async (name, asked, verdict) => {
  const { model, snapshots, questions } = readExample(name);
  const question = questions.find((each) => each.name === asked)!;
  expect(await askSaved(question, { model: modelOf(model), snapshots })).toMatchObject({ verdict, caveats: [] });
});
