// The commands that only tell: `info`, `help`, and those of USE that Clew does not have.
import { counted } from '../../language/check/context.ts';
import { typeName } from '../../language/model/conformance.ts';
import { parseModel } from '../../language/syntax/parse.ts';
import { printModel } from '../../language/syntax/print-model.ts';
import { InputError, textOf } from '../../language/syntax/source.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import { printValue } from '../../language/values/print.ts';
import { callText } from '../runtime/call-text.ts';
import { linksOf } from '../runtime/links.ts';
import { type Command, wordsOf } from './commands.ts';
import { type Answer, saying } from './result.ts';
import type { Workspace } from './workspace.ts';

const usage = [
  ['! STATEMENT', 'run SOIL, or create, destroy, insert, delete, set, openter, opexit'],
  ['? OCL', 'evaluate; ?? also explains, and : gives only the type'],
  ['\\', 'start a command of several lines; end it with a line that holds only .'],
  ['check [NAME...]', 'check invariants and multiplicities'],
  ['open FILE', 'run a script, load invariants, or start anew with a model'],
  ['undo, redo, reset', 'take back a statement, make it again, empty the state'],
  ['write [FILE]', 'save the statements so far as a script'],
  ['info TOPIC', 'state, vars, opstack, model, or class NAME'],
  ['constraints OPTION', '-load FILE, -unload, -loaded, or -flags [NAME...] +d -d +n -n'],
  ['state OBJECT MACHINE STATE', 'put a state machine into a state'],
  ['naming lowest|growing', 'how objects without a given name are numbered'],
  ['quit', 'stop'],
];

/** For completion and suggestions. */
export const commandWords = 'check constraints exit help info naming open quit read redo reset state undo write'.split(
  ' ',
);

/** The lines that mention the topic; all of them, if none does. */
export function help(command: Command): Answer {
  const topic = (wordsOf(command).at(0) ?? '').replace(/^!(?=\w)/, '');
  const lines = usage.map(([form, meaning]) => form.padEnd(28) + meaning);
  const chosen = lines.filter((line) => line.split(/[\s,;]+/).includes(topic));
  return saying(chosen.length > 0 ? chosen : lines);
}

const findInstead = "Clew has no model validator plug-in. To find a state that meets the constraints, use 'clew find'.";

const absent = new Map([
  [
    'gen',
    "Clew does not run ASSL, so it has no 'gen start' or 'gen result'. Use 'clew find' to generate states, and 'clew search' for sequences of calls.",
  ],
  ['reload', 'Clew has no Ruby extensions. Write the operation as a query operation of a class in the model.'],
  ['reopen', "Clew keeps no list of recent files. Write 'open' and the name of the file."],
  ['genmm', "Clew does not write a model as objects of the metamodel. 'clew export' lists the formats that it writes."],
  ['genvcg', "Clew does not write VCG. 'clew export' lists the diagram formats that it writes."],
  ['genmonitor', "Clew does not monitor Java programs. Write their calls as a script, and give it to 'clew run'."],
  ['/*', "This comment is not closed: add '*/' at its end."],
  ['mv', findInstead],
  ['modelvalidator', findInstead],
  ['kodkod', findInstead],
  ['coverage', "Clew has no 'coverage' command. 'clew search' lists the operations that never ran."],
  ['plugins', "Clew has no plug-ins. 'clew --help' lists what is built in."],
  ['net', "Clew does not read commands from a socket. Pipe them into 'clew shell'."],
]);

export function unknownCommand({ verb, range }: Command): InputError {
  const hint =
    didYouMean(verb, commandWords) || " A statement starts with '!' and a query with '?'; 'help' lists the commands.";
  return InputError.at(
    { ...range, end: range.start + verb.length },
    absent.get(verb) ?? `There is no command '${verb}'.${hint}`,
  );
}

function stateSummary({ model, state }: Workspace): string[] {
  const classes = [...model.classes.values()].filter(({ nature }) => nature === 'class');
  return [
    ...classes.map((each) => `${each.name}: ${printValue({ kind: 'Set', items: state.instances(each) })}`),
    ...[...model.associations.values()].map((association) => {
      const { length } = linksOf(state, association);
      return `${association.name}: ${length} ${length === 1 ? 'link' : 'links'}`;
    }),
  ];
}

function variableList(workspace: Workspace): string[] {
  return workspace.keys().flatMap((name) => {
    const binding = workspace.get(name);
    return binding ? [`${name} : ${typeName(binding.type)} = ${printValue(binding.value)}`] : [];
  });
}

export function info(command: Command, workspace: Workspace): Answer {
  const { model, openCalls } = workspace;
  const [topic, name = ''] = wordsOf(command);
  switch (topic) {
    case 'state':
      return saying(stateSummary(workspace));
    case 'vars':
      return saying(variableList(workspace));
    case 'opstack':
      return saying(openCalls.length > 0 ? openCalls.map(({ call }) => callText(call)) : ['No call is open.']);
    case 'prog':
      return saying([`${model.name}: ${counted(workspace.history().length, 'statement')} so far.`]);
    case 'model':
      return saying(model.sources.map((source) => printModel(parseModel(source).syntax).trimEnd()));
    case 'class': {
      const found = model.classes.get(name);
      if (found) return saying([textOf(found.range)]);
      throw InputError.at(command.rest, `There is no class '${name}'.${didYouMean(name, model.classes.keys())}`);
    }
    default:
      throw InputError.at(command.range, 'After info comes state, vars, opstack, model, or class and a name.');
  }
}
