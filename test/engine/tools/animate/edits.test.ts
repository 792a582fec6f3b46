import { describe, expect, test } from 'vitest';
import { snapshotScript } from '../../../../engine/execution/script/write-snapshot.ts';
import { readConsoleLine } from '../../../../engine/tools/animate/console.ts';
import { statementFor, type Edit } from '../../../../engine/tools/animate/edits.ts';
import { scriptAfter, scriptWithRenamed } from '../../../../engine/tools/animate/rewrite-snapshot.ts';
import { showState } from '../../../../engine/tools/animate/show-state.ts';
import { depotState } from './depot.ts';

const state = depotState("!new Crate('a b')\n!insert (d{1}, fay) into Parks");
const set = (object: string, name: string, text: string): Edit => ({ kind: 'set', object, values: [{ name, text }] });
const end = (object: string, qualifiers: { name: string; text: string }[] = []) => ({ object, qualifiers });

test.each<[Edit, string]>([
  [
    { kind: 'create', className: 'Crate', values: [{ name: 'weight', text: '2 + 3' }] },
    "new Crate('Crate1'); Crate1.weight := 5",
  ],
  [set('d', 'motto', "Ada's depot"), "d.motto := 'Ada\\'s depot'"],
  [set('d', 'motto', "'a' + 'b'"), "d.motto := 'ab'"],
  [set('d', 'last', 'a b'), "d.last := Crate.byUseId('a b')"],
  [set('a b', 'weight', ''), "Crate.byUseId('a b').weight := null"],
  [{ kind: 'refer', object: 'd', attribute: 'last', target: 'a b' }, "d.last := Crate.byUseId('a b')"],
  [{ kind: 'destroy', object: 'eve' }, 'destroy eve'],
  [
    { kind: 'link', association: 'Parks', ends: [end('d', [{ name: 'bay', text: '4' }]), end('eve')] },
    'insert (d{4}, eve) into Parks',
  ],
  [
    { kind: 'link', association: 'Contract', ends: [end('d'), end('eve')] },
    "new Contract('Contract1') between (d, eve)",
  ],
  [{ kind: 'unlink', association: 'Parks', id: showState(state).links[0].id }, 'delete (d{1}, fay) from Parks'],
  [{ kind: 'call', object: 'd', operation: 'receive', values: [{ name: 'weight', text: '3' }] }, 'd.receive(3)'],
])('%j is SOIL that changes the state', (edit, text) => {
  expect(statementFor(state, edit).text).toBe(text);
  expect(scriptAfter(state, text)).not.toBe(snapshotScript(state));
});

test.each<[Edit, string]>([
  [set('a b', 'weight', "'heavy'"), 'weight'],
  [set('a b', 'weight', '1; destroy d'), 'weight'],
  [set('a b', 'size', '#huge'), 'size'],
  [set('d', 'last', 'eve'), 'last'],
  [set('d', 'motto', "'open"), 'motto'],
  [{ kind: 'create', className: 'Crate', name: 'eve', values: [] }, 'object name'],
])('%j is refused under the name of its field', (edit, file) => {
  const refusal = expect.objectContaining({ diagnostics: expect.arrayContaining([expect.objectContaining({ file })]) });
  expect(() => statementFor(state, edit)).toThrow(refusal);
});

test('an edit of a snapshot may break an invariant', () => {
  expect(scriptAfter(depotState('!d.receive(1)'), 'Crate1.weight := 50')).toContain('!Crate1.weight := 50');
});

test('a new name reaches values and links', () => {
  const linked = depotState('!d.receive(1)\n!insert (d, eve, Crate1) into Carries');
  const renamed = scriptWithRenamed(linked, 'Crate1', 'Crate2');
  expect(renamed).toBe(snapshotScript(linked).replaceAll('Crate1', 'Crate2'));
  expect(() => scriptWithRenamed(linked, 'Crate1', 'eve')).toThrow('already');
});

describe('a console line', () => {
  test.each([
    ['Driver.allInstances', { value: 'Set{eve,fay}', type: 'Set(Driver)' }],
    ['? 1 +\n 2', { value: '3' }],
    ['#small', { value: 'Size::small' }],
    [':d.last', { type: 'Crate' }],
    ['?? d.total = 0', { explanation: { value: 'true' } }],
    ['check', { violations: [] }],
    ['open other.soil', { ok: false }],
  ])('%s is answered', (line, answer) => {
    expect(readConsoleLine(state, line)).toMatchObject({ answer });
  });

  test('that is a statement is handed back, and says whether it is a call', () => {
    expect(readConsoleLine(state, '! d.receive(1)')).toEqual({ statement: 'd.receive(1)', isCall: true });
    expect(readConsoleLine(state, '!destroy d')).toEqual({ statement: 'destroy d', isCall: false });
  });
});
