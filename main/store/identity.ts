// Which sessions answer which saved question, whatever either has been renamed to.
import type { SavedQuestion } from './document-data.ts';
import type { SessionOrigin, SessionSummary } from './session.ts';

/** A question without an id goes by its name, and takes that as its id when it is renamed. */
export const renamedQuestion = (question: SavedQuestion, name: string): SavedQuestion => ({
  ...question,
  id: question.id ?? question.name,
  name,
});

export const newQuestionId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export const originOf = ({ id, name, snapshot }: SavedQuestion): SessionOrigin => ({
  question: name,
  questionId: id,
  snapshot,
});

const answers = ({ kind, origin }: SessionSummary, question: SavedQuestion): boolean =>
  kind === question.kind &&
  (question.id === undefined
    ? origin.question === question.name
    : (origin.questionId ?? origin.question) === question.id);

/** `sessions` are oldest first. */
export const latestAnswer = (
  sessions: readonly SessionSummary[],
  question: SavedQuestion,
): SessionSummary | undefined => sessions.findLast((session) => !session.running && answers(session, question));
