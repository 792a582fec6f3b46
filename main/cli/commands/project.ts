import { Argument } from 'commander';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { counted } from '../../../engine/language/values/counts.ts';
import { defineCommand, Exit } from '../command.ts';
import { print, printJson } from '../output.ts';

export default defineCommand<{ force?: boolean }>({
  summary: 'Pack a model, snapshots and questions into a project, or unpack them as plain files',
  examples: [
    'clew project pack marriage.clew marriage.use abc-single.soil',
    'clew project pack marriage.clew marriage.questions.yaml',
    'clew project unpack marriage.clew marriage',
  ],
  configure: (command) =>
    command
      .addArgument(new Argument('<action>', 'which way the files go').choices(['pack', 'unpack']))
      .argument('<project>', 'a .clew file; pack creates it if need be')
      .argument('<paths...>', 'pack: the model or a questions file, then any snapshots; unpack: the folder to write to')
      .option('--force', 'unpack: replace files that differ'),

  async run({ args: [action, project, first, ...others], options }) {
    if (action === 'pack') {
      const { packProject } = await import('../../folder/pack.ts');
      const packed = packProject(project, first, others);
      const { model, imports, snapshots, questions } = packed;
      const all = [model, counted(imports.length, 'import'), counted(snapshots.length, 'snapshot')];
      if (questions) all.push(counted(questions.length, 'question'));
      if (options.json) printJson(packed);
      else print(`Packed ${all.slice(0, -1).join(', ')} and ${all.at(-1)}.`);
    } else {
      if (others.length > 0) throw InputError.about(others[0], 'Give one folder to unpack into.');
      const { unpackProject } = await import('../../folder/unpack.ts');
      const files = unpackProject(project, first, options.force);
      if (options.json) printJson({ files });
      else print(files.join('\n'));
    }
    return Exit.holds;
  },
});
