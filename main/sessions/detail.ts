// A session of any kind, in the one form that the command line, the workspace and the report show.
import { z } from 'zod';
import { type Question, type SearchResult, stepsOf } from '../../engine/checkers/explicit/data/question.ts';
import { figuresOf } from '../../engine/questions/common/comparison-wording.ts';
import { type Bound, describeVerdict, targetOf } from '../../engine/questions/common/wording.ts';
import type { SessionDetail, SessionTrace } from '../host/protocol/sessions.ts';
import { withProject } from '../store/project-file.ts';
import type { Session } from '../store/session.ts';
import { findSession, searchResultOf, type StoredSession } from './graphs.ts';
import { solveDetail } from './solve-detail.ts';
import { temporalDetail } from './temporal-detail.ts';

const errorWords = {
  any: 'any error',
  inv: 'a broken invariant or multiplicity',
  post: 'a broken postcondition',
  runtime: 'a failure inside a body',
  pre: 'a call that a precondition refuses',
};

function targetBound(question: Question): Bound {
  const target = targetOf(question);
  switch (target.kind) {
    case 'goal':
      return { label: 'Goal', code: target.ocl };
    case 'goalState':
      return { label: 'Wanted state', code: target.label ?? target.script };
    case 'error':
      return { label: `Looks for ${errorWords[target.error]}` };
    case 'deadlock':
      return { label: 'Looks for deadlocks' };
  }
}

function searchDetail(session: Session, question: Question, result: SearchResult): SessionDetail {
  const { headline, detail, bounds } = describeVerdict(question, result);
  return {
    ...session,
    ...{ verdict: result.verdict, summary: headline, result: undefined },
    search: { question, result },
    sentences: [detail, ...result.notes],
    asked: [targetBound(question), ...bounds],
    figures: figuresOf(result),
    traces: result.solutions.map((solution) => ({ steps: stepsOf(solution), error: solution.error })),
    ignore: result.ignored,
  };
}

const optional = <Shape extends z.ZodType>(shape: Shape) => shape.optional().catch(undefined);
const texts = optional(z.array(z.string()));

/** The fields by which the command line's JSON gives notes, and a state with a call in it. */
const tracedShape = z
  .object({
    notes: texts,
    snapshot: optional(z.string()),
    call: optional(z.string()),
    effect: optional(z.string()),
  })
  .catch({});

function tracesIn(result: unknown): SessionTrace[] {
  const { snapshot, call, effect } = tracedShape.parse(result);
  return snapshot === undefined ? [] : [{ start: snapshot, steps: call ? [{ text: call, effect }] : [] }];
}

/** `maxStates` is "Max states". */
const labelOf = (key: string): string =>
  key.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase());

function written(value: unknown): string {
  if (Array.isArray(value)) return value.map(written).join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function otherDetail(session: Session): SessionDetail {
  const { kind, options, result } = session;
  const fields = Object.entries(typeof result === 'object' && result !== null ? result : {});
  const asked = Object.entries({ kind, ...options }).map(([key, value]) => ({
    label: labelOf(key),
    code: written(value),
  }));
  return {
    ...session,
    sentences: tracedShape.parse(result).notes ?? [],
    asked: asked.filter(({ code }) => code),
    figures: fields.flatMap(([key, value]) =>
      typeof value === 'number' ? [{ label: labelOf(key), value: value.toLocaleString('en-US') }] : [],
    ),
    traces: tracesIn(result),
    ignore: texts.parse('ignore' in options ? options.ignore : undefined) ?? [],
  };
}

export function detailOf(stored: StoredSession): SessionDetail {
  const { session, question } = stored;
  if (question) return searchDetail(session, question, searchResultOf(stored, question));
  return temporalDetail(stored) ?? solveDetail(session) ?? otherDetail(session);
}

/** Reads nothing of the graph, unless the search has left no result. */
export const readDetail = (path: string, name: string): SessionDetail =>
  withProject(path, 'read', (project) => detailOf(findSession(project, name)));
