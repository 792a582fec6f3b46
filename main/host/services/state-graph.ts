import { askGraph } from '../../../engine/checkers/explicit/ask.ts';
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

  async picture({ source, view, marked, goal }, { signal }) {
    const reading = new GraphReading((await graphAt(source)).graph, goal);
    if (view.kind === 'states') return pictureAround(reading, view, marked);
    return (await foldFor(reading, view, signal)).picture(marked);
  },

  traceTo: async ({ source, state }) => (await graphAt(source)).graph.traceTo(state),

  ask: async ({ source, goal }, { signal }) =>
    askGraph((await graphAt(source)).graph, goal, {}, { signal, platform: nodePlatform() }),
});
