// A stored session's state graph, to browse, to compare or to ask more of.
import type { Question } from '../../engine/checkers/explicit/data/question.ts';
import type { GraphRecord } from '../../engine/checkers/explicit/data/record.ts';
import { openGraph } from '../../engine/checkers/explicit/search.ts';
import type { StateGraph } from '../../engine/checkers/explicit/state-graph.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { usableOptions } from '../../engine/questions/common/check-options.ts';
import { questionOptions } from '../../engine/questions/search/options.ts';
import { Damage } from '../store/faults.ts';
import { ProjectFile } from '../store/project-file.ts';
import type { Session } from '../store/session.ts';
import { withSession, worldOf } from '../store/stored-session.ts';

export const hasNoGraph = (path: string, name: string): InputError =>
  InputError.about(path, `The session '${name}' has no state graph.`);

/** What a session asked, as far as it shaped the graph. */
export function explorationOf({ name, options }: Session): Question {
  const question = usableOptions(questionOptions, options);
  if (!question) throw new Damage(`the question of '${name}' is not in the form that Clew writes`);
  return question;
}

export function graphOf(session: Session, record: GraphRecord): StateGraph {
  const { model, start } = worldOf(session.inputs);
  return openGraph(model, start, explorationOf(session), record);
}

export interface SessionGraph {
  readonly graph: StateGraph;
  /** Without it the project is closed when the graph is collected. It holds no lock meanwhile. */
  close(): void;
}

/** Reads no state until one is asked for. */
export function openSessionGraph(path: string, name: string): SessionGraph {
  const project = new ProjectFile(path, 'read');
  try {
    const graph = withSession(project, name, ({ session, record }) => record && graphOf(session, record));
    if (!graph) throw hasNoGraph(path, name);
    return { graph, close: () => project.close() };
  } catch (error) {
    project.close();
    throw error;
  }
}
