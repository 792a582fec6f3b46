import { expect, test } from 'vitest';
import { modelOf } from '../../../main/host/models.ts';
import { resumeQuestion } from '../../../main/questions/ask.ts';
import { askSaved } from '../../../main/questions/saved.ts';
import { reportOf } from '../../../main/report/report.ts';
import { compareStored } from '../../../main/sessions/compare.ts';
import { readDetail } from '../../../main/sessions/detail.ts';
import { rerunAll } from '../../../main/sessions/rerun.ts';
import { resumeSession } from '../../../main/sessions/resume.ts';
import { readProject } from '../../../main/store/documents.ts';
import { listExamples, readExample } from '../../../main/folder/examples.ts';
import { reference, referenceText, worldOf } from '../../engine/checkers/explicit/worlds.ts';
import { saveSearch, scratch, tamper } from '../store/projects.ts';

const ask = (options: unknown, hooks = {}, start = 'abc-single') =>
  askSaved(
    { kind: 'ltl', snapshot: start, options },
    { ...reference('marriage'), snapshots: [{ name: start, script: referenceText(`${start}.soil`) }] },
    hooks,
  );

test("the examples' properties have the answers that their descriptions tell", { timeout: 60_000 }, async () => {
  const verdicts = new Map<string, string>();
  for (const example of listExamples().map(({ name }) => readExample(name))) {
    const model = modelOf(example.model);
    for (const { name, snapshot, options } of example.questions.filter(({ kind }) => kind === 'ltl')) {
      const { verdict, result } = await askSaved({ kind: 'ltl', snapshot, options }, { ...example, model });
      expect(result).toMatchObject({ vacuous: [], notes: [] });
      verdicts.set(name, verdict);
    }
  }
  expect(Object.fromEntries(verdicts)).toEqual({
    'Everyone learns the outcome': 'holds',
    'A silent coordinator blocks': 'fails',
    'Promises only rise': 'holds',
    'An election ends': 'holds',
    'Every message gets through': 'holds',
    'Weak fairness is not enough': 'fails',
    'Every marriage ends': 'fails',
    'No divorce before a wedding': 'holds',
    'Weddings and divorces take turns': 'holds',
    'Nobody starves': 'fails',
    'Every meal ends': 'holds',
  });
});

test('options that cannot be used are named', async () => {
  await expect(ask({ formula: 3 })).rejects.toThrow("'formula' cannot be used");
  const unfilled = { pattern: 'response', formula: 'always ({true} implies eventually { })' };
  await expect(ask(unfilled)).rejects.toThrow('Fill in ‘Then sooner or later’');
});

test('a kept answer is read back with its lasso, reported, and asked again of a changed model', async () => {
  const projectPath = scratch();
  const formula = "eventually always {ada.civstat = #married and '<b>' <> ''}";
  await ask({ formula }, { session: { projectPath, name: 'settles' } });
  const detail = readDetail(projectPath, 'settles');
  expect(detail).toMatchObject({
    kind: 'ltl',
    verdict: 'fails',
    sentences: [expect.stringContaining('a loop of 2 steps')],
    traces: [{ steps: { length: 3 }, loopStart: 1, rows: [{ values: [false, true, false, true] }, {}, {}] }],
  });
  const page = await reportOf(detail);
  for (const text of ['repeat for ever', 'After step', '&#60;b&#62;']) expect(page).toContain(text);
  expect(page).not.toContain('<b>');

  const { model } = worldOf(referenceText('marriage.use').replace('pre  isMarried:', 'pre isMarried: false and'));
  const answers = await rerunAll({ ...readProject(projectPath).data, path: projectPath, model, save: false });
  expect(answers).toMatchObject([{ name: 'settles', verdict: 'holds', changed: true }]);
});

test('a check that was cut short or killed goes on from its stored states', async () => {
  const projectPath = scratch();
  const formula = 'always (called(Person::divorce) implies {Person.allInstances->exists(civstat = #divorced)})';
  await ask({ formula, maxStates: 50 }, { session: { projectPath, name: 'cut' } }, 'marriage-3x3');
  tamper(projectPath, "DELETE FROM session_parts WHERE part = 'result'");
  expect(readDetail(projectPath, 'cut')).toMatchObject({
    hasGraph: true,
    result: { verdict: 'inconclusive', stoppedBy: 'interrupt' },
    asked: expect.arrayContaining([{ label: 'Property', code: formula }]),
  });

  await resumeQuestion(resumeSession(projectPath, 'cut', {}));
  expect(readDetail(projectPath, 'cut')).toMatchObject({ verdict: 'holds', states: 272, transitions: 2808 });
  await saveSearch(projectPath, 'plain');
  const { comparison } = await compareStored(projectPath, 'cut', 'plain');
  expect(comparison).toMatchObject({ verdict: 'same', states: { both: 272 } });
});
