// What the project's sessions say of the saved questions. A re-run, a resume or another process can add to them.
import { latestAnswer } from '../../../engine/questions/common/identity.ts';
import type { sessions } from '../../../main/host/protocol/sessions.ts';
import type { SavedQuestion } from '../../../main/store/document-data.ts';
import type { SessionSummary } from '../../../main/store/session.ts';
import { host, service } from '../../host/host.svelte.ts';
import { doc } from '../../state/document.svelte.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import type { Run } from '../answer/run.svelte.ts';

const sessionsHost = service<typeof sessions>('sessions');

/** The Sessions workspace shows the session with this id, and clears it. */
export const wantedSession = $state<{ id?: number }>({});

export function openSession({ id }: SessionSummary): void {
  wantedSession.id = id;
  workbench.workspace = 'sessions';
}

export class KeptAnswers {
  #sessions = $state.raw<readonly SessionSummary[]>();
  /** The greatest id that any list has had. A session above it may be too new for the list. */
  #lastId = $state(0);

  /** Call it in an effect. */
  watch(): (() => void) | undefined {
    void host.restarts;
    if (doc.file?.kind !== 'project') return undefined;
    const controller = new AbortController();
    const onProgress = ({ sessions }: { sessions: readonly SessionSummary[] }): void => {
      this.#sessions = sessions;
      this.#lastId = Math.max(this.#lastId, sessions.at(-1)?.id ?? 0);
    };
    // The Sessions workspace reports a project that cannot be read.
    sessionsHost.watch({ path: doc.file.path }, { signal: controller.signal, onProgress }).catch(() => undefined);
    return () => {
      controller.abort();
      [this.#sessions, this.#lastId] = [undefined, 0];
    };
  }

  /** Where a run's answer is kept now, in words. */
  footnote({ answer }: Run): string | undefined {
    if (answer?.whyNotKept) return `Not kept as a session: ${answer.whyNotKept}`;
    if (answer?.sessionId === undefined) return undefined;
    const name = this.#sessions?.find(({ id }) => id === answer.sessionId)?.name;
    if (name === undefined && answer.sessionId <= this.#lastId) return 'Its session has been deleted';
    return `Kept as the session ‘${name ?? answer.session}’`;
  }

  /** The question's latest session, unless the run in view is as new. */
  later(question: SavedQuestion, run: Run | undefined): SessionSummary | undefined {
    const latest = this.#sessions && latestAnswer(this.#sessions, question);
    if (!latest || !run) return latest;
    const { answer } = run;
    if (answer?.sessionId === undefined || latest.id < answer.sessionId) return undefined;
    const isResumed = (latest.transitions ?? 0) > (answer.transitions ?? 0) || (latest.complete && !answer.complete);
    return latest.id > answer.sessionId || isResumed ? latest : undefined;
  }
}
