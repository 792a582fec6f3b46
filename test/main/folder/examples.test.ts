import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadedModelOf, modelOf } from '../../../main/host/models.ts';
import { snapshotOf } from '../../../main/host/snapshots.ts';
import { listExamples, readExample } from '../../../main/folder/examples.ts';
import { resourcePath } from '../../../main/paths.ts';
import { clewEntry } from '../../support/folders.ts';

describe.each(listExamples())('$name', ({ name }) => {
  const example = readExample(name);
  const stateOf = (snapshot?: string) =>
    snapshotOf(modelOf(example.model), snapshot ? example.snapshots.find((one) => one.name === snapshot)!.script : '');

  test('has no warning, and objects in each snapshot', () => {
    expect(loadedModelOf(example.model).diagnostics).toEqual([]);
    for (const snapshot of example.snapshots) expect([...stateOf(snapshot.name).objects()]).not.toEqual([]);
  });

  test('passes its own questions', { timeout: 120_000 }, () => {
    const { status, stdout } = spawnSync(process.execPath, [clewEntry, 'test', resourcePath('examples', name)], {
      encoding: 'utf8',
    });
    expect([status, stdout]).toEqual([0, expect.stringContaining(`: ${example.questions.length} passed.`)]);
  });
});

test('every folder is listed', () => {
  const folders = fs.readdirSync(resourcePath('examples')).filter((name) => name !== 'order.txt');
  expect(
    listExamples()
      .map(({ name }) => name)
      .sort(),
  ).toEqual(folders.sort());
});
