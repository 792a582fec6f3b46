import { checkedOptions } from '../../../engine/questions/common/check-options.ts';
import { questionOptions } from '../../../engine/questions/search/options.ts';
import { resumeQuestion } from '../../questions/ask.ts';
import { compareStored } from '../../sessions/compare.ts';
import { readDetail } from '../../sessions/detail.ts';
import { rerunAll } from '../../sessions/rerun.ts';
import { resumeSession } from '../../sessions/resume.ts';
import { isReadOnly } from '../../store/disk.ts';
import {
  deleteSession,
  listSessions,
  noteSession,
  reclaimSpace,
  renameSession,
  spaceOf,
} from '../../store/sessions.ts';
import { watchFile } from '../../store/watch.ts';
import { modelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { sessions } from '../protocol/sessions.ts';

export default implement(sessions, {
  watch({ path }, { signal, progress }) {
    const report = () => {
      const list = listSessions(path);
      progress({ sessions: list, ...spaceOf(path), readOnly: isReadOnly(path) });
      // A runner's end is no write, if it is killed.
      return list.some(({ running }) => running);
    };
    // The watch passes over faults, as they may not last; one that is there from the start is reported.
    listSessions(path);
    return watchFile(path, signal, report);
  },
  read: ({ path, name }) => readDetail(path, name),
  rename: ({ path, name, to }) => renameSession(path, name, to),
  note: ({ path, name, note }) => noteSession(path, name, note),
  remove: ({ path, name }) => deleteSession(path, name),
  reclaim: ({ path }) => reclaimSpace(path),
  async resume({ path, name, limits }, { signal, progress }) {
    const resumption = resumeSession(path, name, checkedOptions(questionOptions, limits));
    return (await resumeQuestion(resumption, { signal, onProgress: progress })).verdict;
  },

  compare: async ({ path, a, b, timeout }, { signal }) =>
    (await compareStored(path, a, b, { timeout, signal })).comparison,
  rerun: ({ path, document }, { signal, progress }) =>
    rerunAll({
      ...document,
      path,
      model: modelOf(document.model),
      save: !isReadOnly(path),
      signal,
      onProgress: progress,
    }),
  async report({ path, name }) {
    const { sessionReport } = await import('../../report/session-report.ts');
    return sessionReport(path, name);
  },
});
