import { expect, test } from 'vitest';
import type { EditAction } from '../../../../engine/tools/edit/action.ts';
import { model } from '../../../../main/host/protocol/model.ts';
import service from '../../../../main/host/services/model.ts';

const text = `model Library
class Member attributes age : Integer constraints inv grown: age > 0 -- in years
end
class Book attributes pages : Integer operations read(upTo : Integer) end
association Loan between Member[0..1] role borrower Book[*] role loans end
`;
const script = "!new Member('ann')\n!new Book('b')\n!ann.age := 3\n";
const goal = 'Member.allInstances->exists(member | Book.allInstances->exists(borrower = member))';
const blank = { snapshots: [], traces: [], questions: [], ignored: [], watches: [], domains: [] };
const context = { signal: new AbortController().signal, progress() {} };

const edit = async (action: EditAction, users: object = {}) =>
  service.handlers.edit(
    model.edit.params.parse({ model: { path: 'l.use', text, imports: [] }, ...blank, ...users, action }),
    context,
  );
const roleAs = (name: string): EditAction => ({
  kind: 'rename',
  target: { kind: 'end', owner: 'Loan', index: 0 },
  name,
});

test.each([
  ["Question 'q'", { questions: [{ name: 'q', kind: 'search', options: { target: { kind: 'goal', ocl: goal } } }] }],
  ["Question 'q'", { questions: [{ name: 'q', kind: 'ltl', options: { formula: `eventually {${goal}}` } }] }],
  ['Watch', { watches: [goal] }],
  ["Snapshot 's'", { snapshots: [{ name: 's', script: `${script}!if ${goal} then ann.age := 4 end` }] }],
  [
    "Trace 't'",
    { traces: [{ name: 't', trace: { start: script, steps: [{ text: `if ${goal} then ann.age := 4 end` }] } }] },
  ],
])('a rename that captures a name in %s is refused, and another is followed', async (title, users) => {
  await expect(edit(roleAs('member'), users)).rejects.toThrow(title);
  expect(JSON.stringify((await edit(roleAs('reader'), users)).users)).toContain('exists(reader = member)');
});

test.each<[EditAction, string]>([
  [
    { kind: 'setSignature', target: { kind: 'attribute', owner: 'Member', name: 'age' }, signature: 'years : String' },
    'String',
  ],
  [{ kind: 'setAbstract', name: 'Book', isAbstract: true }, 'abstract'],
])('%j lists the snapshots that it breaks', async (action, reason) => {
  const snapshots = [
    { name: 'full', script },
    { name: 'bare', script: "!new Member('ann')" },
    { name: 'broken already', script: '!nope' },
  ];
  expect((await edit(action, { snapshots })).consequences).toEqual([
    expect.stringMatching(`^Snapshot 'full' .*${reason}`),
  ]);
});

test('the comment after a constraint is shown and written with it', async () => {
  const target = { kind: 'invariant', owner: 'Member', name: 'grown' } as const;
  const { text: written, outline } = await edit({
    kind: 'setExpression',
    target,
    expression: 'age > 1 -- whole years',
  });
  expect(written).toBe(text.replace('0 -- in', '1 -- whole'));
  expect(outline.classes[0].invariants[0].comment).toBe(' -- whole years');
});

test('values to try that read their own call follow a rename of it', async () => {
  const target = { kind: 'operation', owner: 'Book', name: 'read' } as const;
  const { users } = await edit(
    { kind: 'rename', target, name: 'skim' },
    { domains: ['Book::read::upTo=Set{1..self.pages}'] },
  );
  expect(users.domains).toEqual(['Book::skim::upTo=Set{1..self.pages}']);
});
