import { askGraph } from '../../../engine/checkers/explicit/ask.ts';
import { runStartOf } from '../../../engine/checkers/explicit/starts.ts';
import { loadSnapshot } from '../../../engine/execution/script/load-snapshot.ts';
import { pictureAround } from '../../../engine/tools/graph-view/neighbourhood.ts';
import { GraphReading } from '../../../engine/tools/graph-view/reading.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { graphAt } from '../graphs/kept-graphs.ts';
import { foldFor } from '../graphs/timed-folding.ts';
import { implement } from '../protocol/contract.ts';
import { stateGraph } from '../protocol/state-graph.ts';

export default implement(stateGraph, {
  async origin({ source }) {
    const { graph, model, start } = await graphAt(source);
    return { model, start, question: graph.question, symmetry: graph.frontier.symmetry };
  },

  async picture({ source, view, start, marked, goal }, { signal }) {
    const { graph } = await graphAt(source);
    const first = start === undefined ? 0 : graph.idOf(loadSnapshot(graph.model, { path: 'start', text: start }));
    const reading = new GraphReading(graph, goal, first);
    if (view.kind === 'states') return pictureAround(reading, view, marked);
    return (await foldFor(reading, view, signal)).picture(marked, first);
  },

  traceTo: async ({ source, state }) => (await graphAt(source)).graph.traceTo(state),

  startOf: async ({ source, state }) => runStartOf((await graphAt(source)).graph, state),

  ask: async ({ source, goal }, { signal }) =>
    askGraph((await graphAt(source)).graph, goal, {}, { signal, platform: nodePlatform() }),
});
