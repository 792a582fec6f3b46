import type { MachineState } from '../../language/model/model.ts';

/** A protocol state machine, with its conditions as OCL text. */
export interface MachineOutline {
  readonly name: string;
  readonly states: readonly { name: string; kind: MachineState['kind']; invariant?: string }[];
  /** One without an operation is taken at creation. */
  readonly transitions: readonly {
    source: string;
    target: string;
    guard?: string;
    operation?: string;
    post?: string;
  }[];
}

/** A comment at the end of the condition must not take the bracket with it. */
const bracketed = (condition?: string): string =>
  condition === undefined ? '' : ` [${condition}${/--|\/\//.test(condition) ? '\n' : ''}]`;

/** From `psm` to `end`. */
export const machineText = ({ name, states, transitions }: MachineOutline): string =>
  [
    `psm ${name}`,
    'states',
    ...states.map(
      ({ name, kind, invariant }) => `  ${name}${kind === 'normal' ? '' : ` : ${kind}`}${bracketed(invariant)}`,
    ),
    'transitions',
    ...transitions.map(
      ({ source, target, guard, operation, post }) =>
        `  ${source} -> ${target} {${bracketed(guard)} ${operation ? `${operation}()` : 'create'}${bracketed(post)} }`,
    ),
    'end',
  ].join('\n');
