import { answerFor } from '../../../engine/questions/common/answer.ts';
import { rowsOf } from '../../../engine/questions/common/options.ts';
import { requireKind } from '../../../engine/questions/kinds.ts';
import { questionOptions } from '../../../engine/questions/search/options.ts';
import { resumeQuestion } from '../../questions/ask.ts';
import { defineCommand } from '../command.ts';
import { type QuestionCommand, terminalHooks } from '../question-command.ts';
import { addFlags, optionsFrom } from '../question-flags.ts';

const commands = import.meta.glob<QuestionCommand>('./*.ts', { import: 'default' });

const rows = rowsOf(questionOptions)
  .filter(({ onResume }) => onResume)
  .map((row) => (row.onResume === 'kept' ? { ...row, default: 'as before' } : row));

export default defineCommand<{ stats?: boolean }>({
  summary: 'Go on with a saved search or temporal check from its last checkpoint, without its old limits',
  examples: ['clew resume work.clew first', 'clew resume work.clew first --timeout 3600 --solutions all'],
  configure: (command) =>
    addFlags(command.argument('<project>', 'a .clew file').argument('<name>', 'a session'), rows).option(
      '--stats',
      'show where the time went',
    ),

  async run({ args: [path, name], options: flags }) {
    const [{ readDetail }, { resumeSession }] = await Promise.all([
      import('../../sessions/detail.ts'),
      import('../../sessions/resume.ts'),
    ]);
    const given = optionsFrom(questionOptions, { flags });
    const { complete, options, result, ...session } = readDetail(path, name);
    const kind = requireKind(session.kind);
    const { report } = await commands[`./${kind.name}.ts`]();
    const asksMore = rows.some((row) => row.onResume === 'kept' && row.valueIn(given) !== undefined);
    if (kind.exploration && complete && !asksMore) return report(answerFor(kind, options, result), { path, flags });
    const resumption = resumeSession(path, name, given);
    return report(await resumeQuestion(resumption, terminalHooks()), { path, flags, model: resumption.model });
  },
});
