// Which sessions answer which saved question, whatever either has been renamed to.

interface Identified {
  readonly id?: string;
  readonly kind: string;
  readonly name: string;
  readonly snapshot?: string;
}

/** The names that a session's question and start state had in the project, if any. */
export interface SessionOrigin {
  readonly question?: string;
  readonly questionId?: string;
  readonly snapshot?: string;
}

interface Kept {
  readonly kind: string;
  readonly origin: SessionOrigin;
  readonly running: boolean;
}

/** A question without an id goes by its name, and takes that as its id when it is renamed. */
export const renamedQuestion = <Question extends Identified>(question: Question, name: string): Question => ({
  ...question,
  id: question.id ?? question.name,
  name,
});

export const newQuestionId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export const originOf = ({ id, name, snapshot }: Identified): SessionOrigin => ({
  question: name,
  questionId: id,
  snapshot,
});

const answers = ({ kind, origin }: Kept, question: Identified): boolean =>
  kind === question.kind &&
  (question.id === undefined
    ? origin.question === question.name
    : (origin.questionId ?? origin.question) === question.id);

/** `sessions` are oldest first. */
export const latestAnswer = <Session extends Kept>(
  sessions: readonly Session[],
  question: Identified,
): Session | undefined => sessions.findLast((session) => !session.running && answers(session, question));
