import { expect, test } from 'vitest';
import type { WorkerHandle } from '../../../engine/checkers/explicit/data/platform.ts';
import type { Question } from '../../../engine/checkers/explicit/data/question.ts';
import { nodePlatform } from '../../../main/platform/platform.ts';
import { explore, goal, objects, reference, type World, worldOf } from '../../engine/checkers/explicit/worlds.ts';
import { patientPlatform } from './patient.ts';

// Its values, its words and its objects all grow while the workers are at work.
const growing = () =>
  worldOf(
    `model M
    class Dial attributes n : Integer init = 0 operations
      turn() begin self.n := self.n + 1 end pre: n < 3
      spill() begin declare d : Drop; d := new Drop; d.from := self; self.n := 4 end pre: n = 3 and Dial.allInstances.n->sum() > 22
    constraints inv: Dial.allInstances.n->sum() <> 13 or n <> 0 end
    class Drop attributes from : Dial end`,
    objects(...[...'abcdefgh'].map((name) => `Dial('${name}')`)),
  );

test.each<[string, () => World, Question]>([
  ['marriage', () => reference('marriage', 'marriage-5x5'), goal('Person.allInstances->forAll(civstat = #divorced)')],
  ['a model that outgrows its tables', growing, {}],
  ['a limit on states', () => reference('marriage', 'marriage-6x6'), { maxStates: 90_000 }],
])('three threads agree with one on %s', async (_, world, question) => {
  const alone = await explore(world(), question);
  const together = await explore(world(), { ...question, threads: 3 }, { platform: patientPlatform() });
  expect(together.statistics?.threads).toBe(3);
  if (question.maxStates)
    return expect([together.stoppedBy, together.states <= question.maxStates]).toEqual(['states', true]);
  const { states, transitions, errors, found, complete, depth } = alone;
  expect(together).toMatchObject({ states, transitions, errors, found, complete, depth, notes: [] });
  expect(together.solutions.map(({ steps }) => steps.length)).toEqual(alone.solutions.map(({ steps }) => steps.length));
});

test('a worker that dies in a round leaves the search inconclusive', async () => {
  let isOrdered = false;
  const startWorker = <Sent, Received>(): WorkerHandle<Sent, Received> => ({
    post: () => (isOrdered = true),
    poll: () => (isOrdered ? undefined : ({ kind: 'ready' } as Received)),
    failure: () => (isOrdered ? 'out of memory' : undefined),
    stop() {},
  });
  const result = await explore(
    reference('marriage', 'marriage-5x5'),
    { threads: 2 },
    { platform: { ...nodePlatform(), startWorker } },
  );
  expect(result).toMatchObject({ verdict: 'inconclusive', notes: ['A worker thread ended: out of memory'] });
});
