// Every way to search a model gives the interpreter's answer.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import { plainSearch } from '../../engine/checkers/explicit/plain-search.ts';
import { hubWith, randomProtocol } from '../../engine/checkers/explicit/protocols.ts';
import { randomBound, randomModel, randomStart } from '../../engine/checkers/explicit/random-models.ts';
import { ask, explore, goal, worldOf } from '../../engine/checkers/explicit/worlds.ts';
import { patientPlatform } from './patient.ts';

const rounds = Number(process.env.CLEW_SEARCH_ROUNDS ?? 1);
const question = { within: randomBound, depth: 4 };
const kindsOf = ({ errors }: SearchResult) => Object.values(errors).map(Boolean);
const shortest = ({ verdict, solutions }: SearchResult) => [verdict, solutions.at(0)?.steps.length];

test('random models: the interpreter, symmetry and threads agree', { timeout: 120_000 * rounds }, async () => {
  const seen = new Set<string>();
  for (const [index, text] of fc.sample(randomModel, { seed: 13, numRuns: 60 * rounds }).entries()) {
    const world = worldOf(text, randomStart);
    const { edges, ...counts } = plainSearch(world, question, question.depth);
    const plain = await explore(world, question);
    expect(plain, text).toMatchObject({ ...counts, caveats: expect.not.arrayContaining(['errors']) });
    expect(edges.length).toBeGreaterThan(0);

    const folded = await explore(world, { ...question, symmetry: true });
    expect([kindsOf(folded), shortest(folded)], text).toEqual([kindsOf(plain), shortest(plain)]);
    seen.add(folded.symmetry ? 'merged' : 'refused');
    for (const ocl of ['s.n = 2', "Part.allInstances->exists(level.toString() = '0.0')"]) {
      const answers = [false, true].map((symmetry) => ask(world, { ...question, ...goal(ocl), symmetry }));
      const [without, merged] = (await Promise.all(answers)).map(({ solutions }) => solutions.at(0)?.steps.length);
      expect(merged, `${ocl} in ${text}`).toBe(without);
    }

    if (index % 6 !== 0) continue;
    const platform = { ...patientPlatform(), fewestShared: 1 };
    const shared = await explore(world, { ...question, threads: 2 }, { platform });
    expect(shared, text).toMatchObject({ ...counts, caveats: plain.caveats });
    seen.add(`${shared.statistics?.threads} threads`);
  }
  expect([...seen]).toEqual(expect.arrayContaining(['merged', 'refused', '2 threads']));
});

test('random protocols: threads agree on the members that they meet', { timeout: 120_000 * rounds }, async () => {
  for (const [index, text] of fc.sample(randomProtocol, { seed: 5, numRuns: 4 * rounds }).entries()) {
    const world = worldOf(text, hubWith(3));
    const asked = { depth: 5, symmetry: index % 2 === 1 };
    const { states, transitions, errors } = await explore(world, asked);
    const platform = { ...patientPlatform(), fewestShared: 1 };
    expect(await explore(world, { ...asked, threads: 2 }, { platform }), text).toMatchObject({
      states,
      transitions,
      errors,
    });
  }
});
