import { copyExample, listExamples } from '../../folder/examples.ts';
import { defineCommand, Exit } from '../command.ts';
import { colour, print, printJson } from '../output.ts';

function list(json = false): void {
  const examples = listExamples();
  if (json) return printJson({ examples });
  const width = Math.max(...examples.map(({ name }) => name.length));
  for (const { name, description } of examples) print(`${colour.bold(name.padEnd(width))}  ${description}`);
  print(colour.dim('\nCopy one with `clew examples NAME`.'));
}

function copy(name: string, folder: string, json = false): void {
  const files = copyExample(name, folder);
  if (json) printJson({ files });
  else for (const file of files) print(file);
}

export default defineCommand({
  summary: 'List the examples, or copy one into a folder',
  examples: ['clew examples', 'clew examples marriage', 'clew examples hanoi lectures/week-3'],
  configure: (command) =>
    command.argument('[name]', 'the example to copy').argument('[folder]', 'where to put it (default: ./NAME)'),
  run({ args: [name, folder = name], options }) {
    if (name === undefined) list(options.json);
    else copy(name, folder, options.json);
    return Exit.holds;
  },
});
