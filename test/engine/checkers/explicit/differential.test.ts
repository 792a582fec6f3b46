import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { search } from '../../../../engine/checkers/explicit/search.ts';
import { randomWalk } from '../../../../engine/checkers/explicit/walk.ts';
import { performStep } from '../../../../engine/execution/runtime/perform.ts';
import { parseStep } from '../../../../engine/execution/script/replay.ts';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { planSteps } from '../../../../engine/execution/steps/plan.ts';
import type { StepOptions } from '../../../../engine/execution/steps/step-options.ts';
import { samples } from './models.ts';
import { plainSearch } from './plain-search.ts';
import type { World } from './worlds.ts';

async function expectSameGraph(world: World, options: StepOptions, depth?: number) {
  const { edges, ...counts } = plainSearch(world, options, depth);
  const { result, graph } = await search(world.model, world.start, { ...options, depth, solutions: 'all' });
  expect(result).toMatchObject(counts);
  const scripts = Array.from({ length: result.states }, (_, state) => snapshotScript(graph.stateAt(state)));
  const found = scripts
    .slice(0, graph.frontier.expanded)
    .flatMap((from, state) =>
      graph
        .edgesOf(state)
        .map(({ step, target, error }) => [from, step.text, error?.kind ?? scripts[target!]].join('|')),
    );
  expect(found.sort()).toEqual(edges);
  return result;
}

describe.each(Object.entries(samples))('%s', (_, sample) => {
  test('has the same graph compiled and interpreted', async () => {
    const { world, options } = sample();
    const { states, complete } = await expectSameGraph(world, options);
    expect({ complete, hasSteps: states > 1 }).toEqual({ complete: true, hasSteps: true });
  });

  // The packing is relative to the start state, so other starts give other codes and other trees.
  test('has the same graph near the end of any walk', async () => {
    const { world, options } = sample();
    const plan = planSteps(world.model, world.start, options);
    const property = fc.asyncProperty(fc.integer(), fc.integer({ min: 1, max: 8 }), async (seed, steps) => {
      const start = world.start.clone();
      for (const step of randomWalk(plan, start, { seed, steps }))
        performStep(world.model, start, parseStep(world.model, start, step));
      await expectSameGraph({ model: world.model, start }, options, 2);
    });
    await fc.assert(property, { seed: 2011, numRuns: 4 });
  });
});
