import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { find as findSnapshot } from '../../../main/questions/solve-api.ts';
import { worldOf } from '../../engine/checkers/explicit/worlds.ts';
import { scratchFolder } from '../../support/scratch.ts';

const cwd = scratchFolder();
const timeout = 120_000;

const { start } = worldOf('model M class A attributes x : Integer y : Integer z : Integer end');
const cubes = { scopes: ['A=1'], goal: 'A.allInstances->exists(x > 0 and y > 0 and x*x*x + y*y*y = z*z*z)' };

test('the solver stops when its time is up, and when it is told to', { timeout }, async () => {
  expect(await findSnapshot(start, { ...cubes, timeout: 2 })).toMatchObject({
    verdict: 'inconclusive',
    stoppedBy: 'time',
  });
  const stopped = await findSnapshot(start, cubes, { signal: AbortSignal.timeout(200) });
  expect(stopped).toMatchObject({
    verdict: 'inconclusive',
    stoppedBy: 'interrupt',
    scope: [{ class: 'A', min: 1, max: 1 }],
  });
});

test('a proof is kept as a session, with its counterexample', { timeout }, () => {
  const clew = (...args: string[]) => {
    const { status, stdout } = spawnSync(
      process.execPath,
      [path.join(packageRoot, 'main/bin/clew.js'), ...args, '--json'],
      {
        cwd,
        encoding: 'utf8',
      },
    );
    return { status, ...(JSON.parse(stdout) as { call?: string }) };
  };
  const model = path.join(packageRoot, 'test/models/marriage.use');
  const proof = clew('prove', model, '--scope', 'Person=0..3', '--save', 'work.clew', '--name', 'step');
  expect(proof).toMatchObject({ status: 1, verdict: 'fails', call: expect.stringContaining('.marry(') as unknown });
  expect(clew('sessions', 'work.clew', 'step')).toMatchObject({ kind: 'prove', verdict: 'fails', call: proof.call });
});

test.runIf(process.platform === 'linux')(
  'with too little address space, the answer is inconclusive and says why',
  () => {
    const clew = [process.execPath, path.join(packageRoot, 'main/bin/clew.js')];
    const find = [...clew, 'find', path.join(packageRoot, 'test/models/marriage.use')];
    const ended = spawnSync('sh', ['-c', 'ulimit -v 4000000; "$@"', 'sh', ...find], { encoding: 'utf8' });
    expect(ended).toMatchObject({ status: 3, stdout: expect.stringContaining('needs more address space'), stderr: '' });
  },
);
