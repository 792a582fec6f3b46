import { describe, expect, test } from 'vitest';
import { search } from '../../../engine/checkers/explicit/search.ts';
import { checkedOptions } from '../../../engine/questions/common/check-options.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { loadedModelOf, modelOf } from '../../../main/host/models.ts';
import { snapshotOf } from '../../../main/host/snapshots.ts';
import { listExamples, readExample } from '../../../main/folder/examples.ts';

/** These questions are there to show a fault. */
const faults = [
  'Broken preconditions',
  'Double booking',
  'Broken promise',
  'Deadlock',
  'Money from nowhere',
  'Equal numbers',
];
/** These are there to show a long search, and are only begun here. */
const large = ['Twelve persons', 'Sixteen at the table', 'Discs stay in order'];

describe.each(listExamples())('$name', ({ name }) => {
  const example = readExample(name);
  const stateOf = (snapshot?: string) =>
    snapshotOf(modelOf(example.model), snapshot ? example.snapshots.find((one) => one.name === snapshot)!.script : '');

  test('has no warning, and objects in each snapshot', () => {
    expect(loadedModelOf(example.model).diagnostics).toEqual([]);
    for (const snapshot of example.snapshots) expect([...stateOf(snapshot.name).objects()]).not.toEqual([]);
  });

  test.each(example.questions.filter(({ kind }) => kind === 'search'))('answers "$name"', async (saved) => {
    const question = { ...checkedOptions(searchKind.options, saved.options), show: 1, maxStates: 20_000 };
    const { result } = await search(modelOf(example.model), stateOf(saved.snapshot), question);
    const expected = faults.includes(saved.name) ? 'fails' : 'holds';
    expect(result.verdict).toBe(large.includes(saved.name) ? 'inconclusive' : expected);
  });
});
