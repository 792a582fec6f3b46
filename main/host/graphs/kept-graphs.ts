// The state graphs that a window can browse: those of its last runs, and those in projects.
import { randomUUID } from 'node:crypto';
import type { StateGraph } from '../../../engine/checkers/explicit/state-graph.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import type { SessionPlace } from '../../questions/ask.ts';
import type { GraphSource } from '../protocol/state-graph.ts';

export interface KeptGraph {
  readonly graph: StateGraph;
  readonly model: ModelSource;
  /** A script that builds the start state. */
  readonly start: string;
}

const mostGraphs = 16;
const mostStatesOfEarlierRuns = 1_000_000;

/** Oldest first. */
const graphsByRun = new Map<string, KeptGraph>();

/** Lets old and large graphs go, so that the next search has the memory. */
export function makeRoomForGraph(): void {
  let states = 0;
  for (const [age, [id, { graph }]] of [...graphsByRun].reverse().entries()) {
    if (age >= mostGraphs || states + graph.frontier.states > mostStatesOfEarlierRuns) graphsByRun.delete(id);
    else states += graph.frontier.states;
  }
}

export function keepGraph(kept: KeptGraph, session: SessionPlace | undefined): GraphSource {
  const id = randomUUID();
  graphsByRun.set(id, kept);
  return { kind: 'run', id, session: session && { project: session.projectPath, name: session.name } };
}

/** Finding a step's target reads all of a stored graph, so the one that is being browsed stays open. */
let stored: (KeptGraph & { readonly key: string; close(): void }) | undefined;

async function storedGraph({ project, name }: { project: string; name: string }): Promise<KeptGraph> {
  const { openSessionGraph } = await import('../../sessions/graphs.ts');
  const { listSessions, readSession } = await import('../../store/sessions.ts');
  // The name alone would not do: a session can be resumed, and its name given to another.
  const { created, states, transitions } = listSessions(project).find((session) => session.name === name) ?? {};
  const key = JSON.stringify([project, name, created, states, transitions]);
  if (stored?.key === key) return stored;
  const { graph, close } = openSessionGraph(project, name);
  stored?.close();
  stored = { key, graph, close, ...readSession(project, name).inputs };
  return stored;
}

export async function graphAt(source: GraphSource): Promise<KeptGraph> {
  if (source.kind === 'session') return storedGraph(source);
  const kept = graphsByRun.get(source.id) ?? (source.session && (await storedGraph(source.session)));
  if (!kept) throw InputError.about('State graph', 'It is no longer in memory. Run the question again to browse it.');
  return kept;
}
