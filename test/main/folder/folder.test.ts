import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { parse } from 'yaml';
import { questionKinds } from '../../../engine/questions/kinds.ts';
import { parseQuestionsFile } from '../../../main/folder/questions-file.ts';
import { folderOfModel } from '../../../main/folder/read-folder.ts';
import { questionsSchema } from '../../../main/folder/schema.ts';
import { folderWith } from '../../../main/folder/write-folder.ts';
import { readTextIfAny } from '../../../main/host/files/disk.ts';
import { folderWithFiles, gateFiles } from '../../support/folders.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();
const original = gateFiles['gate.questions.yaml'];

function saved(edit, files: Record<string, string> = gateFiles) {
  const { at, folder } = folderWithFiles(scratch, files);
  const before = folderOfModel(at('gate.use'));
  const parts = structuredClone(before.parts);
  edit(parts);
  const after = folderWith(before, parts, (file) => readTextIfAny(file)?.text);
  return Object.fromEntries(after.files.map(({ path, text }) => [path.slice(folder.length + 1), text]));
}

test('a model finds its questions, and the scripts that fit it', () => {
  const { at } = folderWithFiles(scratch, { ...gateFiles, 'more.soil': '!new Gate', 'other.soil': '!new Cow' });
  const { parts } = folderOfModel(at('gate.use'));
  expect(parts.snapshots.map(({ name }) => name)).toEqual(['one', 'more']);
  expect(parts.questions[1]).toEqual({
    ...{ name: 'two pass', kind: 'search', snapshot: 'one' },
    options: {
      target: { kind: 'goal', ocl: 'north.position = Position::shut and north.passed = 2' },
      operations: ['Gate::lift', 'Gate::pass'],
      symmetry: false,
    },
  });
});

describe('saving', () => {
  test('without an edit changes nothing', () => {
    expect(saved(() => {})).toEqual({ 'one.soil': gateFiles['one.soil'], 'gate.questions.yaml': original });
  });

  test.each([
    ['an option', (parts) => (parts.questions[0].options.depth = 4), 'kind: search\n', 'kind: search\n    depth: 4\n'],
    ['a name', (parts) => (parts.questions[1].name = 'both'), 'two pass ', 'both '],
    ['no start', (parts) => delete parts.questions[0].snapshot, 'kind: search\n', 'kind: search\n    from: null\n'],
    ['a switch', (parts) => (parts.ignored = ['Gate::few']), 'one.soil\n', 'one.soil\nignore:\n  - Gate::few\n'],
  ])('%s changes its line', (_, edit, from, to) => {
    expect(saved(edit)['gate.questions.yaml']).toBe(original.replace(from, to));
  });

  test('a renamed snapshot takes no file of another', () => {
    const rename = (parts) => {
      parts.snapshots[0].name = 'other';
      for (const question of parts.questions) question.snapshot = 'other';
    };
    expect(saved(rename, { ...gateFiles, 'other.soil': '!new Cow' })).toEqual({
      'other 2.soil': gateFiles['one.soil'],
      'gate.questions.yaml': original.replace('one.soil', 'other 2.soil'),
    });
  });

  test('a model that a question holds is written once, and over no other', () => {
    const abstract = { path: 'spec.use', text: 'model Spec', imports: [] };
    const add = (parts) =>
      parts.questions.push(...['a', 'b'].map((name) => ({ name, kind: 'refines', options: { abstract } })));
    const files = saved(add, { ...gateFiles, 'spec.use': 'model Other' });
    expect([files['spec.use'], files['spec 2.use']]).toEqual([undefined, 'model Spec']);
    expect(files['gate.questions.yaml'].match(/abstract: spec 2\.use/g)).toHaveLength(2);
  });

  test('a blank question of any kind, layouts and traces are read back', () => {
    const questions = questionKinds.map(({ name, blank }) => ({ name, kind: name, options: blank }));
    const layouts = [{ name: 'classes', data: { Gate: { x: 1, y: 2 } } }];
    const traces = [{ name: 't', trace: { start: "!new Gate('g')\n", steps: [{ text: 'g.lift()' }] } }];
    const files = saved((parts) => Object.assign(parts, { questions, layouts, traces }), {
      'gate.use': gateFiles['gate.use'],
    });
    expect(files['gate.workbench.yaml']).toContain('Gate: {x: 1, y: 2}\n');
    const { at } = folderWithFiles(scratch, { 'gate.use': gateFiles['gate.use'], ...files });
    const { parts } = folderOfModel(at('gate.use'));
    expect(parts).toMatchObject({ layouts, traces, questions: questions.map(({ name, kind }) => ({ name, kind })) });
  });
});

describe('a question that is not well formed', () => {
  const schema = z.fromJSONSchema(
    JSON.parse(JSON.stringify({ type: 'object', ...questionsSchema().properties.questions.items.allOf[0].then })),
  );
  test.each([
    ['gaol: x', 5, "Did you mean 'goal'?"],
    ['--goal: x', 5, 'Leave out the dashes'],
    ['depth: many', 12, 'Expected a whole number'],
    ['goal: {p}', 11, 'Put quotes'],
    ['verdict: maybe', 14, 'Expected one of holds, fails'],
  ])('%s has its place', (line, column, message) => {
    const text = `questions:\n  - name: a\n    kind: search\n    ${line}\n`;
    const { mistakes } = parseQuestionsFile({ path: 'f', text });
    expect(mistakes).toMatchObject([{ line: 4, column, message: expect.stringContaining(message) }]);
    expect(schema.safeParse(parse(text).questions[0]).success).toBe(false);
  });

  test('is told from one that is by the schema too', () => {
    expect(schema.safeParse(parse(original).questions[1]).success).toBe(true);
  });

  test.each([
    ['{name: a, kind: search, goal: x, deadlock: true}', "'deadlock' cannot be given with 'goal'"],
    ['{name: a, kind: ltl}', "needs the key 'formula'"],
    ['{name: a, kind: serach}', "Did you mean 'search'?"],
    ['{name: a, kind: search}, {name: a, kind: prove}', "named 'a' already"],
  ])('%s is refused', (questions, message) => {
    expect(parseQuestionsFile({ path: 'f', text: `questions: [${questions}]` }).mistakes[0].message).toContain(message);
  });
});
