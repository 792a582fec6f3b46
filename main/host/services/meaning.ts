import { checkedOptions } from '../../../engine/questions/common/check-options.ts';
import { solverOptions } from '../../../engine/questions/common/shared-options.ts';
import { diff } from '../../questions/diff.ts';
import { modelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { meaning } from '../protocol/meaning.ts';

export default implement(meaning, {
  diff: ({ a, b, options }, { signal }) =>
    diff(modelOf(a), modelOf(b), checkedOptions(solverOptions, options), { signal }),
});
