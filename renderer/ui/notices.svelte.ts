import { HostError } from '../host/host.svelte.ts';

export interface Notice {
  readonly message: string;
  readonly tone?: 'info' | 'holds' | 'fails';
  /** Until it is dismissed, as a failure does. */
  readonly stays?: boolean;
  readonly action?: { readonly label: string; run(): unknown };
}

const shownMilliseconds = 5000;
const mostShown = 4;

class Notices {
  all = $state.raw<readonly Notice[]>([]);

  dismiss(notice: Notice): void {
    this.all = this.all.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

/** A short message in the corner. */
export function toast(message: string, options: Omit<Notice, 'message'> = {}): void {
  const notice = { message, ...options };
  notices.all = [...notices.all.filter((other) => other.message !== message), notice].slice(-mostShown);
  if (notice.stays || notice.tone === 'fails') return;
  setTimeout(() => notices.dismiss(notice), shownMilliseconds * (notice.action ? 2 : 1));
}

/** The message of an error, with the place where it has one. */
export function messageOf(error: unknown): string {
  const first = error instanceof HostError ? error.diagnostics.at(0) : undefined;
  if (!first) return error instanceof Error ? error.message : String(error);
  return `${first.file}${first.lineText ? `:${first.line}:${first.column}` : ''}: ${first.message}`;
}

export const showError = (error: unknown): void => toast(messageOf(error), { tone: 'fails' });
