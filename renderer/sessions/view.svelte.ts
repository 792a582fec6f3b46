// What the Sessions workspace shows, and the work that it has started.
import type { Progress } from '../../engine/checkers/common/verdict.ts';
import type { Question } from '../../engine/checkers/explicit/data/question.ts';
import type { SessionList } from '../../main/host/protocol/sessions.ts';
import type { Rerun, RerunProgress } from '../../main/sessions/rerun.ts';
import { checked } from '../state/checked.svelte.ts';
import { doc } from '../state/document.svelte.ts';
import { ensureProject } from '../state/files.ts';
import { Job } from '../state/job.svelte.ts';
import { workbench } from '../state/workbench.svelte.ts';
import { toast } from '../ui/notices.svelte.ts';
import { sessionsHost } from './host.ts';

export type Page =
  | { readonly kind: 'session'; readonly name: string }
  | { readonly kind: 'compare'; readonly a: string; readonly b: string }
  | { readonly kind: 'rerun' };

export class SessionsView {
  list = $state.raw<SessionList>();
  /** Newest first. */
  readonly sessions = $derived(this.list?.sessions.toReversed() ?? []);
  #chosen = $state.raw<Page>();

  readonly rerun = new Job<RerunProgress>();
  reruns = $state.raw<readonly Rerun[]>([]);
  /** Where the last re-run did not come to its end: how many questions it had to ask. */
  unfinished = $state<number>();

  readonly resume = new Job<Progress>();
  /** The session of `resume`. */
  resumed = $state<string>();

  /** The chosen page while its sessions exist, and otherwise the newest session. */
  readonly page = $derived.by((): Page | undefined => {
    const page = this.#chosen;
    const needed = page?.kind === 'compare' ? [page.a, page.b] : page?.kind === 'session' ? [page.name] : [];
    if (page && needed.every((name) => this.find(name))) return page;
    const newest = this.sessions.at(0);
    return newest && { kind: 'session', name: newest.name };
  });

  find(name: string) {
    return this.sessions.find((session) => session.name === name);
  }

  withId(id: number | undefined) {
    return this.sessions.find((session) => session.id === id);
  }

  show(page: Page): void {
    this.#chosen = page;
  }

  /** Does not wait for the host's next list, in which time another session would be shown. */
  showRenamed(from: string, name: string): void {
    const sessions = this.list?.sessions.map((session) => (session.name === from ? { ...session, name } : session));
    if (this.list && sessions) this.list = { ...this.list, sessions };
    this.show({ kind: 'session', name });
  }

  /** The older one is A, so that changes read forwards in time. */
  compare(one: string, other: string): void {
    const place = (name: string) => this.sessions.findIndex((session) => session.name === name);
    const [a, b] = place(one) > place(other) ? [one, other] : [other, one];
    this.show({ kind: 'compare', a, b });
  }

  async rerunAll(): Promise<void> {
    await checked.settled();
    if (!checked.isCurrent) return toast('The model has errors. Correct them, then re-run.', { tone: 'fails' });
    const path = await ensureProject();
    if (path === undefined || this.rerun.isRunning) return;
    const { model, snapshots, questions, ignored } = doc;
    this.reruns = [];
    this.show({ kind: 'rerun' });
    workbench.workspace = 'sessions';
    this.unfinished = questions.length;
    await this.rerun.run(async (options) => {
      this.reruns = await sessionsHost.rerun({ path, document: { model, snapshots, questions, ignored } }, options);
      if (!options.signal.aborted) this.unfinished = undefined;
    });
  }

  async resumeSearch(path: string, name: string, limits: Question): Promise<void> {
    this.resumed = name;
    await this.resume.run((options) => sessionsHost.resume({ path, name, limits: { ...limits } }, options));
  }
}

let current: { readonly documentId: number; readonly view: SessionsView } | undefined;

/** One for each opened document. It outlives no document, but exists before its workspace is first shown. */
export function sessionsView(): SessionsView {
  if (current?.documentId !== doc.id) current = { documentId: doc.id, view: new SessionsView() };
  return current.view;
}
