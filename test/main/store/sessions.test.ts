import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { askGraph } from '../../../engine/checkers/explicit/ask.ts';
import type { Question, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import { search } from '../../../engine/checkers/explicit/search.ts';
import { readDetail } from '../../../main/sessions/detail.ts';
import { openSessionGraph } from '../../../main/sessions/graphs.ts';
import { resumeSession } from '../../../main/sessions/resume.ts';
import { createProject, readProject } from '../../../main/store/documents.ts';
import { appendBlock, readBlock } from '../../../main/store/graph-rows.ts';
import { withProject } from '../../../main/store/project-file.ts';
import { beginSession } from '../../../main/store/recording.ts';
import * as sessions from '../../../main/store/sessions.ts';
import { couple, marriage, marriageOnce, reference, worldFrom } from '../../engine/checkers/compare/worlds.ts';
import { documentWith, resumeSearch, saveSearch, scratch, tamper, saveSession } from './projects.ts';

const goal: Question = { target: { kind: 'goal', ocl: couple }, solutions: 'all' };
const six = () => worldFrom(marriage, reference('marriage-3x3.soil'));
const counts = ({ complete, states, transitions, errors, found, solutions, coverage }: SearchResult) => ({
  ...{ complete, states, transitions, errors, found, coverage },
  solutions: solutions.map(({ steps }) => steps),
});

describe('a saved search', () => {
  test('reopens as it was after the model has changed, and is marked', async () => {
    const project = scratch();
    const result = await saveSearch(project, 'first', goal);
    expect(sessions.listSessions(project)).toMatchObject([{ states: 272, found: 222, modelChanged: false }]);
    createProject(project, documentWith({ model: { path: 'model.use', text: marriageOnce, imports: [] } }));
    expect(readDetail(project, 'first')).toMatchObject({
      modelChanged: true,
      inputs: { model: { text: marriage } },
      options: goal,
      result,
    });
  });

  test('answers a new goal from its graph', async () => {
    const project = scratch();
    await saveSearch(project, 'errors');
    const answer = await askGraph(openSessionGraph(project, 'errors').graph, couple, { solutions: 'all' });
    expect(answer).toMatchObject({ complete: true, found: 222 });
  });

  test('gives a new project its model, start state and question, each once', async () => {
    const project = scratch();
    await saveSearch(project, 'first', goal);
    await saveSearch(project, 'again', goal);
    await saveSearch(project, 'other model', {}, worldFrom(marriageOnce));
    expect(readProject(project).data).toMatchObject({
      model: { text: marriage },
      snapshots: [{ name: 'start' }],
      questions: [{ kind: 'search', name: 'first', snapshot: 'start', options: goal }],
    });
    expect(sessions.listSessions(project).map(({ origin }) => origin.question)).toEqual(['first', 'first', undefined]);
  });

  test('never replaces one of the same name', async () => {
    const project = scratch();
    await saveSearch(project, 'first', goal);
    await expect(saveSearch(project, 'first')).rejects.toThrow(/already a session named 'first'/);
    expect(sessions.freeSessionName(project, 'first')).toBe('first 2');
    expect(() => readDetail(project, 'frist')).toThrow("There is no session named 'frist'. Did you mean 'first'?");
  });

  test('leaves nothing behind if its question cannot be asked', async () => {
    const project = scratch();
    await expect(saveSearch(project, 'x', { target: { kind: 'goal', ocl: '1 +' } })).rejects.toThrow();
    expect(fs.readdirSync(path.dirname(project))).toEqual([]);
  });

  test('is cut into blocks that hold every state', async () => {
    const project = scratch();
    await saveSearch(project, 'x');
    const [count, width] = [50_000, 3];
    const words = Int32Array.from({ length: count * width }, (_, index) => Math.imul(index, 0x9e3779b1));
    const parents = Int32Array.from({ length: count }, (_, index) => index >> 1);
    withProject(project, 'write', (file) =>
      file.write((database) => {
        appendBlock(database, 1, { first: 272, width, words, parents });
        for (const index of [0, 16_383, 16_384, count - 1]) {
          const block = readBlock(database, 1, 272 + index);
          const at = 272 + index - block.first;
          expect(block.parents.length).toBeLessThan(count);
          expect(block.parents[at]).toBe(parents[index]);
          expect(block.words.slice(at * width, (at + 1) * width)).toEqual(
            words.slice(index * width, (index + 1) * width),
          );
        }
      }),
    );
  });
});

describe('a resumed search ends as an unbroken one', () => {
  const rooms = () => worldFrom(reference('rooms.use'), reference('rooms-1.soil'));
  const messages = ['cyd.marry(ada)', 'ada.marry(bob)', 'bob.divorce()'];
  const abc = () => worldFrom(marriage, reference('abc-single.soil'));
  test.each<[string, typeof six, Question]>([
    ['a goal', six, goal],
    ['errors, with created objects', rooms, { domains: ['Integer=Set{1..3}'], solutions: 'all' }],
    ['symmetry', six, { ...goal, symmetry: true }],
    ['traces', abc, { ...goal, messages, traces: true }],
    ['creations', () => worldFrom(marriage), { ...goal, creations: ['Person=3'] }],
  ])('%s', async (_, world, question) => {
    const project = scratch();
    const unbroken = await saveSearch(project, 'whole', question, world());
    expect((await saveSearch(project, 'cut', { ...question, depth: 1 }, world())).complete).toBe(false);
    await resumeSearch(project, 'cut', { maxStates: unbroken.states - 1 });
    expect(counts(await resumeSearch(project, 'cut'))).toEqual(counts(unbroken));
    expect(counts(readDetail(project, 'cut').result)).toEqual(counts(unbroken));
  });

  test('also when it was given up without a result', async () => {
    const project = scratch();
    const world = { ...six(), question: { ...goal, depth: 2 } };
    const { onCheckpoint, close } = beginSession(project, 'cut', { ...world, kind: 'search', options: world.question });
    const { result } = await search(world.model, world.start, world.question, { onCheckpoint });
    close();
    const { result: stored, complete } = readDetail(project, 'cut');
    expect([complete, stored.stoppedBy, stored.solutions]).toEqual([false, 'interrupt', result.solutions]);
    expect(await resumeSearch(project, 'cut')).toMatchObject({ complete: true, states: 272, transitions: 2808 });
  });
});

describe('one runner at a time', () => {
  test('a running session is listed, and cannot be resumed or deleted', async () => {
    const project = scratch();
    await saveSearch(project, 'cut', { depth: 1 });
    const running = resumeSession(project, 'cut', {});
    expect(sessions.listSessions(project)).toMatchObject([{ running: true }]);
    expect(() => resumeSession(project, 'cut', {})).toThrow(/being searched right now/);
    expect(() => sessions.deleteSession(project, 'cut')).toThrow(/being searched right now/);
    running.recording.close();
    expect(sessions.listSessions(project)).toMatchObject([{ running: false }]);
    expect(fs.readdirSync(path.dirname(project))).toEqual(['p.clew']);
  });

  test('a runner that has lost its session writes nothing more', async () => {
    const project = scratch();
    const result = await saveSearch(project, 'cut', { depth: 1 });
    const running = resumeSession(project, 'cut', {});
    tamper(project, "UPDATE sessions SET runner = 'abc'");
    expect(() => running.recording.finish({ ...result, summary: '' }, result)).toThrow(/taken over/);
    running.recording.close();
  });
});

test('sessions are renamed, noted and deleted, and their space is given back', async () => {
  const project = scratch();
  await saveSearch(project, 'small');
  await saveSearch(project, 'large', {}, worldFrom(marriage, reference('marriage-5x5.soil')));
  expect(() => sessions.renameSession(project, 'small', 'large')).toThrow(/already/);
  sessions.renameSession(project, 'small', 'kept');
  sessions.noteSession(project, 'kept', 'why');
  sessions.deleteSession(project, 'large');
  const { bytes, freeBytes } = sessions.spaceOf(project);
  expect(freeBytes).toBeGreaterThan(32_282 * 8);
  expect(sessions.reclaimSpace(project)).toBe(freeBytes);
  expect(sessions.spaceOf(project)).toEqual({ bytes: bytes - freeBytes, freeBytes: 0 });
  expect(sessions.listSessions(project)).toMatchObject([{ name: 'kept', note: 'why' }]);
  expect(openSessionGraph(project, 'kept').graph.traceTo(271).length).toBeGreaterThan(0);
});

test('an answer of another kind is a session too', () => {
  const project = scratch();
  const result = { snapshot: reference('abc-single.soil'), call: 'ada.marry(bob)', productStates: 12 };
  const answer = {
    kind: 'future',
    options: { formula: 'F false' },
    verdict: 'fails',
    summary: 'It fails',
    result,
  } as const;
  saveSession(project, 'loop', { ...worldFrom(marriage, reference('abc-single.soil')), ...answer });
  expect(readDetail(project, 'loop')).toMatchObject({
    ...answer,
    hasGraph: false,
    asked: [{ code: 'future' }, { label: 'Formula', code: 'F false' }],
    figures: [{ label: 'Product states', value: '12' }],
    traces: [{ steps: [{ text: 'ada.marry(bob)' }] }],
  });
  expect(() => resumeSession(project, 'loop', {})).toThrow(/no state graph/);
});
