// Maude's model checker, on the translated model, as a second opinion.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportMaude } from '../../../../engine/checkers/maude/translate.ts';
import { checkTemporal } from '../../../../engine/checkers/temporal/check.ts';
import { packageRoot } from '../../../../main/paths.ts';
import { reference, type World } from '../explicit/worlds.ts';
import { livenessTrees, tables, textOf, trees, worldFor } from './tiny-systems.ts';

const scale = Number(process.env.CLEW_RANDOM_SCALE ?? 1);

const maude = (input: string) =>
  spawnSync('maude', ['-no-banner', '-no-advise', '-no-wrap', '-batch'], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });

const maudeVerdicts = (input: string) =>
  [...maude(input).stdout.matchAll(/^result \S+: (true|counterexample)/gm)].map(([, answer]) =>
    answer === 'true' ? 'holds' : 'fails',
  );

const ownVerdicts = ({ model, start }: World, formulas: readonly string[], fair: boolean) =>
  Promise.all(formulas.map(async (formula) => (await checkTemporal(model, start, { formula, fair })).result.verdict));

describe.skipIf(maude('').error)('Maude agrees', { timeout: 60_000 * scale }, () => {
  test.each([false, true])('on random formulas and tables (fair: %s)', async (fair) => {
    const formulaLists = fc.array(fc.oneof(trees, livenessTrees).map(textOf), { minLength: 8, maxLength: 8 });
    const property = fc.asyncProperty(tables, formulaLists, async (table, formulas) => {
      const world = worldFor(table);
      expect(maudeVerdicts(exportMaude(world.model, world.start, {}, { formulas, fair }))).toEqual(
        await ownVerdicts(world, formulas, fair),
      );
    });
    await fc.assert(property, { seed: 2002, numRuns: 4 * scale, unbiased: true, endOnFailure: true });
  });

  test.each([
    ['a state that can go on does not stay', [[0, -1, -1, -1, -1, -1]], 'next always called(a.f)', 'holds'],
    [
      'no call leads to a repetition',
      [
        [1, -1, -1, -1, -1, -1],
        [-2, -1, -1, -1, -1, -1],
      ],
      'eventually always not called(a.f)',
      'holds',
    ],
    [
      'fairness does not wait for a call that can only fail',
      [[0, -2, -1, -1, -1, -1]],
      'eventually called(b.f)',
      'fails',
    ],
  ])('that %s', async (_, table, formula, verdict) => {
    const world = worldFor(table);
    expect(await ownVerdicts(world, [formula], true)).toEqual([verdict]);
    expect(maudeVerdicts(exportMaude(world.model, world.start, {}, { formulas: [formula], fair: true }))).toEqual([
      verdict,
    ]);
  });

  test('on the philosophers, as the command exports them', async () => {
    const formulas = [
      'always eventually {Philosopher.allInstances->exists(phase = #eating)}',
      'forAll p : Philosopher | always (called(p.takeRight) implies ({p.phase = #eating} until called(p.putDown)))',
      'always eventually (called(Philosopher::takeLeft) or enabled(Philosopher::takeLeft))',
      'always (called(Philosopher::putDown) implies enabled(Philosopher::takeLeft))',
    ];
    const flags = ['--from', 'philosophers-3.soil', ...formulas.flatMap((formula) => ['--ltl', formula])];
    const command = [path.join(packageRoot, 'main/bin/clew.js'), 'export', 'maude', 'philosophers.use', ...flags];
    const { stdout } = spawnSync(process.execPath, command, {
      cwd: path.join(packageRoot, 'test/models'),
      encoding: 'utf8',
    });
    const own = await ownVerdicts(reference('philosophers', 'philosophers-3'), formulas, false);
    expect(own).toEqual(['fails', 'holds', 'fails', 'holds']);
    expect(maudeVerdicts(stdout)).toEqual(own);
  });
});
