import { pictureAround } from '../../engine/tools/graph-view/neighbourhood.ts';
import { type GraphPicture, mostStatesShownWhole } from '../../engine/tools/graph-view/picture.ts';
import { GraphReading } from '../../engine/tools/graph-view/reading.ts';
import { readDetail, type SessionDetail } from '../sessions/detail.ts';
import { openSessionGraph } from '../sessions/graphs.ts';
import { reportOf } from './report.ts';

/** Only of a small graph: finding the steps of a large one would read all of it. */
function wholeGraphOf(
  path: string,
  { name, hasGraph, states = Infinity, traces }: SessionDetail,
): GraphPicture | undefined {
  if (!hasGraph || states > mostStatesShownWhole) return undefined;
  const { graph, close } = openSessionGraph(path, name);
  try {
    return pictureAround(new GraphReading(graph), { around: [], opened: [] }, traces.at(0)?.steps ?? []);
  } finally {
    close();
  }
}

export function sessionReport(path: string, name: string): Promise<string> {
  const session = readDetail(path, name);
  return reportOf(session, wholeGraphOf(path, session));
}
