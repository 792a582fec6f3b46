import { requireFilledIn } from '../../../engine/questions/temporal-options.ts';
import { checkTemporalOn, questionOn } from '../../../engine/temporal/check.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { implement } from '../contract.ts';
import { graphAt } from '../graphs/kept-graphs.ts';
import { temporal } from '../protocol/temporal.ts';

export default implement(temporal, {
  async check({ project, name, pattern, ...asked }, { signal, progress }) {
    requireFilledIn({ ...asked, pattern });
    const { graph } = await graphAt({ kind: 'session', project, name });
    const result = await checkTemporalOn(graph, asked, { signal, onProgress: progress, platform: nodePlatform() });
    return { question: questionOn(graph, asked), result };
  },
});
