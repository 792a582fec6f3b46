import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { requireKind } from '../../../engine/questions/kinds.ts';
import { graphAt } from '../../../main/host/graphs/kept-graphs.ts';
import questions from '../../../main/host/services/questions.ts';
import { listSessions } from '../../../main/store/sessions.ts';
import { referenceText } from '../../engine/checkers/explicit/worlds.ts';

const snapshots = ['abc-single', 'ac-married-b-divorced', 'marriage-8x8'].map((name) => ({
  name,
  script: referenceText(`${name}.soil`),
}));
const model = { path: 'marriage.use', text: referenceText('marriage.use'), imports: [] };

function run(
  options: unknown,
  { snapshot = 'abc-single', ...request }: { snapshot?: string; ignored?: string[]; project?: string } = {},
) {
  const controller = new AbortController();
  const question = { kind: 'search', name: 'Q', snapshot, options };
  const progress = ({ states }: { states: number }) => states > 1000 && controller.abort();
  return questions.handlers.run(
    { model, snapshots, ignored: [], question, ...request },
    { signal: controller.signal, progress },
  );
}

function scratchFile(name: string) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'clew-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return path.join(folder, name);
}

test('a search is answered with symmetry, and its graph can be browsed', async () => {
  const { verdict, summary, result, graph } = await run({});
  expect({ verdict, summary }).toEqual({ verdict: 'holds', summary: 'No step can end in an error' });
  expect(result).toMatchObject({ symmetry: true, states: 5 });
  expect(graph && (await graphAt(graph)).graph.frontier.states).toBe(5);
});

test('a wanted state follows its snapshot, not the script that was saved', async () => {
  const target = { kind: 'goalState', label: 'ac-married-b-divorced', script: '' };
  expect((await run({ target })).result).toMatchObject({ solutions: [{ steps: { length: 3 } }] });
  await expect(run({ target: { ...target, label: 'gone' } })).rejects.toThrow("no snapshot 'gone'");
});

test("the document's switched-off constraints count, but not those that the model has lost", async () => {
  const { result } = await run({}, { ignored: ['Person::atMostOneWife', 'Person::deleted'] });
  expect(result).toMatchObject({ ignored: ['Person::atMostOneWife'] });
});

test('stopping gives an inconclusive answer', async () => {
  const { verdict, result } = await run({ symmetry: false, threads: 1 }, { snapshot: 'marriage-8x8' });
  expect(verdict).toBe('inconclusive');
  expect(result).toMatchObject({ stoppedBy: 'interrupt' });
});

test('what cannot be asked is refused in words', async () => {
  await expect(run({ depth: 'deep' })).rejects.toThrow("option 'depth'");
  await expect(run({}, { snapshot: 'gone' })).rejects.toThrow("no snapshot 'gone'");
  expect(() => requireKind('../runner')).toThrow("kind '../runner'");
});

test('in a project each run is a session, whose graph outlives the host', async () => {
  const project = scratchFile('world.clew');
  await run({}, { project });
  expect((await run({ symmetry: false }, { project })).session).toBe('Q 2');
  expect(listSessions(project)).toMatchObject([{ name: 'Q' }, { states: 8, origin: { question: 'Q' } }]);
  const { graph } = await graphAt({ kind: 'run', id: 'forgotten', session: { project, name: 'Q 2' } });
  expect(graph.frontier.states).toBe(8);
});

test('a project that cannot be written is still answered', async () => {
  const project = scratchFile('damaged.clew');
  fs.writeFileSync(project, 'This is no project.');
  const { verdict, session, whyNotKept } = await run({}, { project });
  expect({ verdict, session }).toEqual({ verdict: 'holds', session: undefined });
  expect(whyNotKept).toMatch(/project/);
});
