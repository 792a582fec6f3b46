import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AlteredView } from '../../../../engine/execution/runtime/altered-view.ts';
import { Snapshot } from '../../../../engine/execution/runtime/snapshot.ts';
import type { StateView } from '../../../../engine/execution/runtime/state.ts';
import { objectRef } from '../../../../engine/language/model/value.ts';
import { collectionOf } from '../../../../engine/language/values/collection.ts';
import { modelFrom } from '../../../support/scripting.ts';

const model = modelFrom('class A attributes n : Sequence(Integer) end class B < A end');
const [a, b] = model.classes.values();
const [field] = model.fields;
const objects = [objectRef(a, 'x'), objectRef(b, 'x'), objectRef(b, 'y'), objectRef(a, 'z')];

// Successive writes of long collections are merged in the journal.
const lists = [0, 1, 32, 33].map((length) => collectionOf('Sequence', Array<number>(length).fill(7)));

const picture = (view: StateView) => ({
  instances: [a, b].map((each) => view.instances(each).map(({ name }) => name)),
  facts: objects.map((object) => [view.exists(object), view.read(object, field), view.find(object.name) === object]),
});

test('the past, a rollback and replayed changes all agree with copies made at the time', () => {
  const action = fc.tuple(
    fc.constantFrom('toggle', 'write', 'write', 'write', 'mark', 'rollback'),
    fc.constantFrom(...objects, objects[0], objects[0]),
    fc.nat(3),
  );
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
      const state = new Snapshot(model);
      const moments: { mark: number; past: StateView; copy: Snapshot }[] = [];
      for (const [kind, object, number] of actions) {
        if (kind === 'mark') moments.push({ mark: state.mark(), past: state.past(state.mark()), copy: state.clone() });
        else if (kind === 'rollback') state.rollback(moments.pop()?.mark ?? 0);
        else if (!state.find(object.name)) state.add(object);
        else if (state.exists(object) && kind === 'write') state.write(object, field, lists[number]);
        else if (state.exists(object)) state.remove(object);
        for (const { mark, past, copy } of moments) {
          expect(picture(past)).toEqual(picture(copy));
          expect(picture(AlteredView.after(copy, state.changesSince(mark)))).toEqual(picture(state));
        }
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
