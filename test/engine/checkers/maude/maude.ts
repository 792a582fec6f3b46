// What the tests that run real Maude share.
import { spawnSync } from 'node:child_process';
import { describe, expect } from 'vitest';
import type { Question } from '../../../../engine/checkers/explicit/data/question.ts';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { searchWithMaude } from '../../../../main/platform/maude-search.ts';
import type { World } from '../explicit/worlds.ts';

const hasMaude = spawnSync('maude', ['--version']).status === 0;
if (!hasMaude) console.warn('Maude is not on the PATH, so the tests that need it are skipped.');

export const describeWithMaude = describe.skipIf(!hasMaude);

/** What Maude prints for a file, which must give it nothing to complain of. */
export function maudeOutput(text: string): string {
  const options = { input: `${text}\nquit\n`, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 120_000 } as const;
  const { stdout, stderr } = spawnSync('maude', ['-no-banner', '-no-wrap', '-batch'], options);
  expect(stderr).toBe('');
  return stdout;
}

/** Asks both engines for all solutions. They must agree on every count, and on where and how each solution ends. */
export async function agreedAnswer({ model, start }: World, asked: Question = {}) {
  const question: Question = { solutions: 'all', show: 'all', ...asked };
  const clew = (await search(model, start, question)).result;
  const maude = await searchWithMaude(model, start, question);
  const [expected, actual] = [clew, maude].map(
    ({ verdict, stoppedBy, states, transitions, errors, found, solutions }) => ({
      verdict,
      stoppedBy,
      found,
      counts: question.traces ? undefined : { states, transitions, errors },
      solutions: solutions
        .map(({ steps, snapshot, error }) =>
          [question.traces ? steps : steps.length, snapshot, error && [error.kind, steps.at(-1)]].join(),
        )
        .sort(),
    }),
  );
  expect(actual).toEqual(expected);
  return maude;
}
