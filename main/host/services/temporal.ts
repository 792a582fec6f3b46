import { checkTemporalOn, questionOn } from '../../../engine/checkers/temporal/check.ts';
import { checkedOptions } from '../../../engine/questions/common/check-options.ts';
import { propertyOptions, requireFilledIn } from '../../../engine/questions/ltl/options.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { graphAt } from '../graphs/kept-graphs.ts';
import { implement } from '../protocol/contract.ts';
import { temporal } from '../protocol/temporal.ts';

export default implement(temporal, {
  async check({ project, name, property }, { signal, progress }) {
    const { pattern, ...asked } = checkedOptions(propertyOptions, property);
    requireFilledIn({ ...asked, pattern });
    const { graph } = await graphAt({ kind: 'session', project, name });
    const result = await checkTemporalOn(graph, asked, { signal, onProgress: progress, platform: nodePlatform() });
    return { question: questionOn(graph, asked), result };
  },
});
