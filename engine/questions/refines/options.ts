import type { RefinementQuestion } from '../../checkers/refinement/question.ts';
import type { ModelText, OptionTable } from '../common/options.ts';
import { limitOptions, startOptions, stepOptions, strictOption, threadsOption } from '../common/shared-options.ts';

export interface RefinementOptions extends RefinementQuestion {
  readonly abstract: ModelText;
}

export const refinementOptions: OptionTable<RefinementOptions> = {
  abstract: {
    flag: 'abstract',
    type: { kind: 'model' },
    label: 'Abstract model',
    help: 'the .use file of the model that it must implement',
  },
  maps: {
    flag: '--map',
    argument: 'Class::property=OCL',
    type: { kind: 'texts', holds: 'mapping' },
    label: 'Mapping',
    help: 'an abstract property as OCL on the detailed object, or Class=DetailedClass; like names need none',
  },
  strict: strictOption,
  ...startOptions,
  ...stepOptions,
  ...limitOptions,
  threads: threadsOption,
};
