import ScrollText from '@lucide/svelte/icons/scroll-text';
import { conformKind } from '../../../engine/questions/conform/kind.ts';
import { newQuestionId } from '../../../engine/questions/common/identity.ts';
import { contribute } from '../../state/contribution.ts';
import { doc } from '../../state/document.svelte.ts';
import { freeName } from '../../state/named.ts';
import { fileName } from '../../state/paths.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import { chooseLog } from './choose-log.ts';

async function checkLog(): Promise<void> {
  const log = await chooseLog();
  if (log === undefined) return;
  const name = freeName(doc.questions, fileName(log));
  const question = {
    id: newQuestionId(),
    kind: conformKind.name,
    name,
    snapshot: workbench.snapshot?.name,
    options: { logs: [log] },
  };
  doc.edit('New question', { questions: [...doc.questions, question] });
  workbench.openQuestion(name, true);
}

export default contribute({
  commands: [
    {
      id: 'verify.checkLog',
      title: 'Check a log…',
      icon: ScrollText,
      menu: { name: 'Run', group: '2-verify' },
      run: checkLog,
    },
  ],
});
