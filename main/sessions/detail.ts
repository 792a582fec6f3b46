// A session of any kind, in the one form that the command line, the workspace and the report show.
import { z } from 'zod';
import { resultOf } from '../../engine/checkers/explicit/result.ts';
import { usableOptions } from '../../engine/questions/common/check-options.ts';
import type { AnswerTrace, Evidence, QuestionKind } from '../../engine/questions/common/kind.ts';
import type { Bound } from '../../engine/questions/common/wording.ts';
import { kindNamed } from '../../engine/questions/kinds.ts';
import { Damage } from '../store/faults.ts';
import { withProject } from '../store/project-file.ts';
import type { Session } from '../store/session.ts';
import { type StoredSession, withSession } from '../store/stored-session.ts';
import { graphOf } from './graphs.ts';

export interface SessionDetail extends Session, Evidence {
  /** What follows the summary: how much was searched, and what qualifies the verdict. */
  readonly sentences: readonly string[];
  /** The question, in words. */
  readonly asked: readonly Bound[];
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

function tracesIn(result: unknown): AnswerTrace[] {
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

/** Of a kind, or in a form, that this version does not know. */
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

/** That of a run which was killed, or is running, is worked out from its last checkpoint. */
function resultIn({ session, record }: StoredSession, kind: QuestionKind, options: object): unknown {
  const { result, caveats } = session;
  if (result === undefined && record)
    return kind.exploration?.interrupted(options, resultOf(graphOf(session, record), 'interrupt'));
  const { data } = kind.resultShape(z).safeParse(result);
  if (!data) return undefined;
  // The parser's copy has the defaults, and the stored one has the fields that the schema does not name.
  return { ...data, ...(result as object), ...('caveats' in Object(data) && { caveats }) };
}

export function detailOf(stored: StoredSession): SessionDetail {
  const { session } = stored;
  const kind = kindNamed(session.kind);
  const options = kind && usableOptions(kind.options, session.options);
  const result = kind && options && resultIn(stored, kind, options);
  if (!kind || !options || !result) {
    if (kind && stored.record) throw new Damage(`the session '${session.name}' is not in the form that Clew writes`);
    return otherDetail(session);
  }
  const { headline, detail, subject, bounds, warnings, notes } = kind.describe(options, result);
  return {
    ...session,
    ...{ verdict: kind.outcomeOf(result).verdict, summary: headline, result },
    ...kind.evidenceOf(options, result),
    sentences: [detail, ...warnings, ...notes].filter(Boolean),
    asked: [...subject, ...bounds],
  };
}

/** Reads nothing of the graph, unless the run has left no result. */
export const readDetail = (path: string, name: string): SessionDetail =>
  withProject(path, 'read', (project) => withSession(project, name, detailOf));
