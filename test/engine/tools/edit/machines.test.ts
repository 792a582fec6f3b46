import { expect, test } from 'vitest';
import { applyAction } from '../../../../engine/tools/edit/apply.ts';
import { renamingIn, withoutLostCommands } from '../../../../engine/tools/edit/follow.ts';
import { edited, lines, open, operationRef } from './editing.ts';

const life = { kind: 'machine', owner: 'Door', name: 'Life' } as const;
const state = (name: string) => ({ kind: 'state', owner: 'Door', machine: 'Life', name }) as const;
const transition = (index: number) => ({ kind: 'transition', owner: 'Door', machine: 'Life', index }) as const;

const door = `model M
class Door
attributes
  uses : Integer
operations
  push(force : Integer)
  close()
constraints
  inv used: self.oclInState(ajar) implies uses > 0
statemachines
  psm Life
  states
    start : initial
    shut -- as delivered
    ajar [uses > 0]
  transitions
    start -> shut { create }
    shut -> shut
    shut -> ajar { [f > 1] push((f : Integer)) } -- gently
    ajar -> shut { close() }
  end
end
`;

test('a machine is built from nothing, and declares the operations that it needs', () => {
  const text = edited(
    lines('model M', 'class Door', 'end'),
    { kind: 'addMachine', owner: 'Door' },
    { kind: 'addState', target: life },
    { kind: 'addState', target: life, isFinal: true },
    { kind: 'addTransition', target: life, from: 'ready', to: 'state1', operation: 'push(force : Integer)' },
    { kind: 'addTransition', target: life, from: 'state1', to: 'done', operation: 'push' },
    { kind: 'setTransition', target: transition(1), guard: 'force > 1' },
    { kind: 'setState', target: state('state1'), invariant: 'true' },
  );
  expect(text).toBe(`model M
class Door
operations
  push(force : Integer)
statemachines
  psm Life
  states
    start : initial
    ready
    state1 [true]
    done : final
  transitions
    start -> ready { create }
    ready -> state1 { [force > 1] push() }
    state1 -> done { push() }
  end
end
`);
});

test('a change of one part of a transition or a state keeps the others, and the comments', () => {
  const set = (parts) => edited(door, { kind: 'setTransition', target: transition(1), ...parts });
  expect(set({ post: 'uses = 1' })).toContain('shut -> ajar { [f > 1] push((f : Integer)) [uses = 1] } -- gently');
  expect(set({ guard: '', operation: 'close', from: 'ajar' })).toContain('ajar -> ajar { close() } -- gently');
  expect(edited(door, { kind: 'setState', target: state('ajar'), invariant: ' ' })).toContain('    ajar\n');
  expect(edited(door, { kind: 'setState', target: state('shut'), invariant: 'true' })).toContain('shut [true] -- as');
});

test.each([
  [{ kind: 'setState', target: state('ajar'), isFinal: true }, 'No transition leaves a final state.'],
  [{ kind: 'setTransition', target: transition(2), to: 'start' }, 'No transition enters the initial state.'],
  [{ kind: 'setTransition', target: transition(2), guard: 'true] close() [true' }, /Expected|Unexpected/i],
  [{ kind: 'addState', target: life, name: 'shut' }, /shut/],
  [{ kind: 'rename', target: state('ajar'), name: 'shut' }, /shut/],
  [{ kind: 'delete', targets: [state('shut')] }, "New objects start in 'shut'."],
  [{ kind: 'delete', targets: [state('start')] }, 'needs its initial state'],
  [{ kind: 'delete', targets: [transition(0)] }, 'needs its initial state'],
] as const)('what would break the machine is refused: %j', (action, message) => {
  expect(() => edited(door, action)).toThrow(message);
});

const script = "!new Door('front')\nstate front Life ajar\n";

test('a rename of a state or a machine reaches OCL, snapshots and what is switched off', () => {
  const before = open(door);
  const renamed = (target, name) => {
    const { after, newNames } = applyAction(before, { kind: 'rename', target, name });
    const paths = ['Door::Life::ajar', 'Life::ajar'].map((text) => ({ kind: 'path', text }) as const);
    return [after.file.text, ...renamingIn(before.model, newNames)([{ kind: 'script', text: script }, ...paths])];
  };
  const texts = [door, script, 'Door::Life::ajar', 'Life::ajar'];
  expect(renamed(state('ajar'), 'wide')).toEqual(texts.map((text) => text.replaceAll('ajar', 'wide')));
  expect(renamed(life, 'Use')).toEqual(texts.map((text) => text.replaceAll('Life', 'Use')));
});

test('a state takes its transitions with it, and an operation only those that name it', () => {
  const before = open(door);
  const { after, dependants } = applyAction(before, { kind: 'delete', targets: [state('ajar')] });
  expect(dependants.map(({ description }) => description)).toEqual([
    'invariant Door::used',
    'the transition from shut to ajar on push, in Door::Life',
    'the transition from ajar to shut on close, in Door::Life',
  ]);
  expect(withoutLostCommands(before.model, after.model, script).script).toBe("!new Door('front')\n");
  expect(edited(door, { kind: 'delete', targets: [operationRef('Door', 'close')] })).toBe(
    door.replace('  close()\n', '').replace('    ajar -> shut { close() }\n', ''),
  );
});
