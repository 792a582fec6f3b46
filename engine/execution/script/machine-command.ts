// `state OBJECT MACHINE STATE`. SOIL cannot set a state machine, and a script that rebuilds a snapshot has to.
import type { StateMachine } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import { isName } from '../../language/syntax/names.ts';
import { InputError } from '../../language/syntax/source.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import { quoteString } from '../../language/values/print.ts';
import type { State } from '../runtime/state.ts';
import type { Command } from './commands.ts';

export const machineCommand = ({ name }: ObjectRef, machine: StateMachine, stateName: string): string =>
  `state ${isName(name) && name === name.normalize('NFKC') ? name : quoteString(name)} ${machine.name} ${stateName}`;

export function setMachineState({ rest, range }: Command, state: State): void {
  const words = tokenize(rest)
    .filter(({ kind, text }) => kind !== 'end' && text !== ';')
    .map(({ text, value }) => text || value);
  if (words.length !== 3) throw InputError.at(range, 'After state come an object, its state machine and a state.');
  const pick = <Named extends { name: string }>(what: string, name: string, among: readonly Named[]): Named => {
    const found = among.find((each) => each.name === name);
    if (found) return found;
    throw InputError.at(
      rest,
      `There is no ${what} '${name}'.${didYouMean(
        name,
        among.map((each) => each.name),
      )}`,
    );
  };
  const object = state.find(words[0]);
  if (!object) throw InputError.at(rest, `There is no object '${words[0]}'.`);
  const machine = pick('state machine', words[1], object.class.stateMachines);
  state.write(object, machine.field, pick('state', words[2], machine.states).name);
}
