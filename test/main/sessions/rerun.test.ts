import { expect, test } from 'vitest';
import { rerunAll } from '../../../main/sessions/rerun.ts';
import { readProject } from '../../../main/store/documents.ts';
import { listSessions } from '../../../main/store/sessions.ts';
import { edited, marriage, marriageOnce, reference, worldFrom } from '../../engine/checkers/compare/worlds.ts';
import { resumeSearch, saveSearch, scratch } from '../store/projects.ts';

const remarried = 'bob.civstat = #divorced and cyd.civstat = #married';

async function askedProject() {
  const project = scratch();
  const world = worldFrom(marriage, reference('abc-single.soil'));
  await saveSearch(project, 'errors', {}, world);
  await saveSearch(project, 'remarriage', { target: { kind: 'goal', ocl: remarried } }, world);
  const script = reference('ab-married-c-single.soil');
  await saveSearch(project, 'wedding', { target: { kind: 'goalState', script, label: 'some/where.soil' } }, world);
  return project;
}

const rerun = (path: string, text: string, save = false) =>
  rerunAll({ ...readProject(path).data, path, model: worldFrom(text).model, save });

test('a re-run shows which verdicts a change of the model changed', async () => {
  const project = await askedProject();
  expect(await rerun(project, marriageOnce)).toMatchObject([
    { name: 'errors', verdict: 'holds', changed: false },
    { name: 'remarriage', verdict: 'fails', changed: true, previous: { session: 'remarriage', verdict: 'holds' } },
    { name: 'wedding', verdict: 'holds', changed: false },
  ]);
  expect(listSessions(project)).toHaveLength(3);
});

test('a saved run is what the next is held against', async () => {
  const project = await askedProject();
  await rerun(project, marriageOnce, true);
  expect((await rerun(project, marriageOnce))[1]).toMatchObject({
    changed: false,
    previous: { session: 'remarriage 2' },
  });
});

test('a question that no longer fits does not keep the others from being asked', async () => {
  const project = await askedProject();
  const renamed = edited(marriage, 'divorced}', 'parted}').replaceAll('#divorced', '#parted');
  const answers = await rerun(project, renamed);
  expect(answers.map(({ verdict }) => verdict)).toEqual(['holds', 'error', 'holds']);
  expect(answers[1].summary).toMatch(/^--goal:1:\d+: .*divorced/);
});

test('running into a limit is a change only where the earlier session had that limit too', async () => {
  const project = scratch();
  const world = worldFrom(marriageOnce, reference('abc-single.soil'));
  await saveSearch(project, 'enough', { maxStates: 6 }, world);
  await saveSearch(project, 'resumed', { depth: 1 }, world);
  await resumeSearch(project, 'resumed');
  const outgrown = { verdict: 'inconclusive', previous: { verdict: 'holds' } };
  expect(await rerun(project, marriage)).toMatchObject([
    { ...outgrown, changed: true },
    { ...outgrown, changed: false },
  ]);
});
