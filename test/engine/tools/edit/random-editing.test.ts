// Random edits of real models. Whatever is done, the text stays a model, and says what the action meant.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../../engine/language/syntax/source.ts';
import type { EditAction } from '../../../../engine/tools/edit/action.ts';
import { applyAction } from '../../../../engine/tools/edit/apply.ts';
import { copy } from '../../../../engine/tools/edit/clipboard.ts';
import { outlineOf } from '../../../../engine/tools/edit/describe.ts';
import { keyOf, type ElementRef } from '../../../../engine/tools/edit/element.ts';
import { allParts, partsOf } from '../../../../engine/tools/edit/parts.ts';
import type { Subject } from '../../../../engine/tools/edit/subject.ts';
import { open, shop } from './editing.ts';

const models = [
  'model Empty',
  shop,
  ...['marriage', 'library', 'bank'].map((name) => readFileSync(`test/models/${name}.use`, 'utf8')),
];

const refsOf = (subject: Subject) =>
  allParts(partsOf(subject)).flatMap(({ ref, aspect }) => (ref && !aspect ? [ref] : []));
const commentsOf = ({ file }: Subject) => (file.text.match(/--.*/g) ?? []).sort();

/** An action that `dice` chooses among those that make sense for the model. */
function actionFor(subject: Subject, dice: number[], fresh: string): EditAction {
  const pick = <T>(list: readonly T[]) => list[(dice.pop() ?? 0) % list.length];
  const refs = refsOf(subject);
  const some = <Kind extends ElementRef['kind']>(kind: Kind) =>
    pick(refs.filter((ref): ref is Extract<ElementRef, { kind: Kind }> => ref.kind === kind));
  const [owner, other] = [some('class')?.name, some('class')?.name];
  const [attribute, operation, end, enumeration] = [
    some('attribute'),
    some('operation'),
    some('end'),
    some('enumeration'),
  ];
  const any = pick(refs);
  const form = pick(['association', 'aggregation', 'composition', 'associationClass'] as const);
  const choices: (EditAction | '' | undefined)[] = [
    { kind: 'addClass' },
    { kind: 'addEnumeration' },
    enumeration && { kind: 'addLiteral', owner: enumeration.name },
    owner && { kind: 'addAttribute', owner, signature: `${fresh} : Set(${other})` },
    owner && { kind: 'addOperation', owner },
    owner && { kind: 'addGeneralisation', owner, parent: other },
    owner && { kind: 'addAssociation', form, ends: [{ class: owner }, { class: other }] },
    owner && { kind: 'addInvariant', owner, expression: `${other}.allInstances->size() >= 0` },
    attribute && {
      kind: 'addInvariant',
      owner: attribute.owner,
      expression: `self.${attribute.name} = self.${attribute.name}`,
    },
    attribute && { kind: 'move', target: attribute, by: pick([-1, 1] as const) },
    operation && { kind: 'addCondition', target: operation, when: pick(['pre', 'post'] as const), expression: 'true' },
    end && { kind: 'setEnd', target: end, isOrdered: pick([true, false]), multiplicity: pick(['1', '*', '0..2']) },
    end && { kind: 'addEnd', owner: end.owner, end: { class: owner } },
    end && { kind: 'setAssociationClass', name: end.owner, isClass: pick([true, false]) },
    (any && any.kind !== 'generalisation' && { kind: 'rename', target: any, name: fresh }) || undefined,
    owner && { kind: 'rename', target: { kind: 'class', name: owner }, name: fresh.toUpperCase() },
    any && { kind: 'delete', targets: [any] },
    any && { kind: 'delete', targets: [any, pick(refs)] },
    owner && { kind: 'paste', text: copy(subject, [some('class'), some('class')]) },
  ];
  return pick(choices.filter((choice) => choice !== '' && choice !== undefined));
}

/** Only these can be at odds with the rest of a model, or of themselves change what OCL means. */
const MAY_BE_REFUSED = [
  'addGeneralisation',
  'addEnd',
  'setEnd',
  'setAssociationClass',
  'addAssociation',
  'delete',
  'rename',
];
const MAY_BREAK_CODE = ['setEnd', 'addEnd', 'setAssociationClass', 'addGeneralisation', 'addAssociation'];

function step(before: Subject, action: EditAction): Subject | undefined {
  let outcome;
  try {
    outcome = applyAction(before, action);
  } catch (error) {
    if (error instanceof InputError && MAY_BE_REFUSED.includes(action.kind)) return undefined;
    throw new Error(`${JSON.stringify(action)}\n${before.file.text}`, { cause: error });
  }
  const { after, created } = outcome;
  const keys = refsOf(after).map(keyOf);
  expect(outlineOf(open(after.file.text).model)).toEqual(outlineOf(after.model));
  expect(keys).toEqual(expect.arrayContaining(created.map(keyOf)));
  if (!MAY_BREAK_CODE.includes(action.kind)) expect(after.errors.length).toBeLessThanOrEqual(before.errors.length);
  if (action.kind === 'delete') {
    const named = action.targets.filter(({ kind }) => kind !== 'end').map(keyOf);
    expect(keys.filter((key) => named.includes(key))).toEqual([]);
  } else {
    expect(commentsOf(after)).toEqual(expect.arrayContaining(commentsOf(before)));
    expect(keys.length).toBeGreaterThanOrEqual(refsOf(before).length);
  }
  if (action.kind === 'rename' && 'name' in action.target) {
    const back = applyAction(after, { kind: 'rename', target: created[0], name: action.target.name });
    expect(back.after.file.text).toBe(before.file.text);
  }
  return after.errors.length === 0 ? after : undefined;
}

test('random editing keeps a model sound', { timeout: 60_000 }, () => {
  const done = new Map<string, number>();
  const dice = fc.array(fc.nat(999), { minLength: 24, maxLength: 24 });
  fc.assert(
    fc.property(fc.constantFrom(...models), fc.array(dice, { minLength: 25, maxLength: 25 }), (text, throws) => {
      let subject = open(text);
      for (const [index, numbers] of throws.entries()) {
        const action = actionFor(subject, [...numbers], `fresh${index}x`);
        const after = step(subject, action);
        if (after) done.set(action.kind, (done.get(action.kind) ?? 0) + 1);
        subject = after ?? subject;
      }
    }),
    { seed: 4, numRuns: 30, unbiased: true, endOnFailure: true },
  );
  // Every kind of action must have gone through often, or refusals would hide faults.
  expect(done.size).toBe(16);
  expect(Math.min(...done.values())).toBeGreaterThan(5);
});
