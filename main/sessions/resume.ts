// Taking a stored exploration up again.
import { checkedOptions } from '../../engine/questions/common/check-options.ts';
import { resumedWith } from '../../engine/questions/common/options.ts';
import { requireKind } from '../../engine/questions/kinds.ts';
import type { Resumption } from '../questions/ask.ts';
import { ProjectFile } from '../store/project-file.ts';
import { Claim, recordingThrough } from '../store/recording.ts';
import { sessionNamed, writePart } from '../store/session-rows.ts';
import { requireIdle } from '../store/sessions.ts';
import { storedSession, worldOf } from '../store/stored-session.ts';
import { hasNoGraph } from './graphs.ts';

/** `given` are the limits that take the place of the old ones. No other process can resume or delete the session until its recording is closed. */
export function resumeSession(path: string, name: string, given: object): Resumption {
  const project = new ProjectFile(path, 'write');
  const claim = new Claim(project);
  try {
    // A session that cannot be resumed fails within the transaction, and so leaves the file as it was.
    const { id, ...resumption } = claim.take((database) => {
      const row = sessionNamed(database, path, name);
      requireIdle(path, row);
      const { session, record } = storedSession(project, database, row);
      if (!record) throw hasNoGraph(path, name);
      const kind = requireKind(session.kind);
      const options = resumedWith(kind.options, checkedOptions<object>(kind.options, session.options, true), given);
      return { id: row.id, ...worldOf(session.inputs), kind, options, resume: record };
    });
    const write: Claim['write'] = (work) =>
      claim.write((database, session) => {
        writePart(database, session, 'options', resumption.options);
        work(database, session);
      });
    return { ...resumption, recording: recordingThrough(write, () => claim.release()) };
  } catch (error) {
    claim.release();
    throw error;
  }
}
