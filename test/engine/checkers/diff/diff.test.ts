import { expect, test } from 'vitest';
import { diffModels } from '../../../../engine/checkers/diff/diff.ts';
import { violations } from '../../../../engine/execution/runtime/constraints.ts';
import { loadSnapshot } from '../../../../engine/execution/script/load-snapshot.ts';
import { modelFrom } from '../../../support/scripting.ts';
import { solver } from '../solver/solving.ts';

const club = `
enum Level { junior, senior }
class Player
attributes
  level : Level
  wins : Integer init: 0
  isStar : Boolean derived = wins > 9
operations
  isFree() : Boolean = team.oclIsUndefined()
  join(t : Team) begin insert (t, self) into Plays end
    pre free: isFree()
  win() begin self.wins := self.wins + 1 end
  train()
    pre: wins < 5
    post better: wins > wins@pre and wins <= wins@pre + 2
end
class Team
operations
  recruit() begin declare p : Player; p := new Player; p.level := Level::junior; insert (self, p) into Plays end
end
association Plays between Team[0..1] role team Player[0..2] role players end
constraints
context Player inv counted: wins >= 0
context Team inv led: players->notEmpty() implies players->exists(level = Level::senior)
`;

function diffWith(...edits: (string | RegExp)[]) {
  let text = club;
  for (let index = 0; index < edits.length; index += 2) text = text.replace(edits[index], edits[index + 1] as string);
  expect(text).not.toBe(club);
  const models = { A: modelFrom(club), B: modelFrom(text) };
  return { models, ...diffModels(models.A, models.B, {}, solver) };
}

test.each([
  ['same', '', 'wins >= 0', 'not (wins < 0)'],
  ['weaker', 'Player::counted', 'wins >= 0', 'wins >= -1'],
  ['stronger', 'Player::counted', 'wins >= 0', 'wins >= 0 and wins <> 1000003'],
  ['weaker', 'Plays', '[0..2]', '[0..3]'],
  ['weaker', 'Player::counted Team::led', /constraints[^]*/, ''],
  ['weaker', 'literal Level::coach', 'senior }', 'senior, coach }'],
  ['stronger', 'Player::join::free', 'free: isFree()', 'free: isFree() and wins > 0'],
  ['same', '', 'self.wins + 1', '2 + self.wins - 1'],
  ['different', 'Player::win', 'self.wins + 1', 'self.wins + 2'],
  [
    'same',
    '',
    'p.level := Level::junior; insert (self, p) into Plays',
    'insert (self, p) into Plays; p.level := #junior',
  ],
  ['different', 'Team::recruit', 'p.level := Level::junior', 'p.level := Level::senior'],
  ['different', 'Player::isStar', 'wins > 9', 'wins >= 9'],
  ['different', 'Player::wins Team::recruit', 'init: 0', 'init: 1'],
  ['same', '', 'wins > wins@pre', 'wins >= wins@pre + 1'],
  ['weaker', 'Player::train', 'wins > wins@pre', 'wins >= wins@pre'],
  ['stronger', 'Player::win', /win\(\) begin.*/, ''],
  ['same', '', /Player/g, 'Member'],
  ['same', '', /wins/g, 'victories'],
  [
    'same',
    '',
    'Team[0..1] role team Player[0..2] role players end',
    'Team[0..1] role team Player[0..2] role players end class Fan end',
  ],
  ['inconclusive', '', 'wins : Integer', 'wins : Real'],
])('%s: %s (%s to %s)', (verdict, blamed, from, to) => {
  const result = diffWith(from, to);
  expect(
    [result.verdict, [...new Set(result.differences.map(({ blame }) => blame))].join(' ')],
    result.notes.join(),
  ).toEqual([verdict, blamed]);
});

test('a changed query is followed into what calls it', () => {
  const { verdict, differences } = diffWith('= team.oclIsUndefined()', '= team.oclIsUndefined() and wins = 0');
  expect([verdict, differences.map(({ blame }) => blame)]).toEqual([
    'different',
    ['Player::isFree', 'Player::join::free'],
  ]);
});

test('what the models share is compared, in the smallest state, and the rest is listed', () => {
  const edits = [
    /\bwins\b/g,
    'score',
    'score >= 0',
    'true',
    'level : Level',
    'level : Level age : Real',
    /$/,
    'context Player inv: age > 0',
  ];
  const { verdict, differences, added, renamed, models } = diffWith(...edits);
  expect({ verdict, added, renamed }).toEqual({
    ...{ verdict: 'weaker', added: ['attribute Player::age'] },
    renamed: [{ from: 'attribute Player::wins', to: 'score' }],
  });
  const [{ snapshot, otherSnapshot }] = differences;
  const [inA, inB] = [
    loadSnapshot(models.A, { path: '', text: otherSnapshot }),
    loadSnapshot(models.B, { path: '', text: snapshot }),
  ];
  expect([inA.objects().length, violations(models.A, inA).length, violations(models.B, inB).length]).toEqual([1, 1, 0]);
});

test('a constraint across what is shared and what is not keeps the models from being called the same', () => {
  const { verdict, notes } = diffWith(
    'level : Level',
    'level : Level age : Real',
    /$/,
    'context Player inv old: age > wins',
  );
  expect([verdict, notes]).toEqual(['inconclusive', [expect.stringContaining('Player::old is not compared')]]);
});
