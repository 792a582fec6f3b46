import { simulationDefaults, type SimulationQuestion } from '../../checkers/simulation/question.ts';
import type { Option, OptionTable } from '../common/options.ts';
import { limitOptions, startOptions, stepOptions, threadsOption } from '../common/shared-options.ts';
import { questionOptions } from '../search/options.ts';

const { target, expect, strict } = questionOptions;

const count = (key: keyof typeof simulationDefaults, least: number, label: string, help: string): Option => ({
  flag: `--${key}`,
  argument: 'N',
  type: { kind: 'count', least, most: 2_000_000_000 },
  label,
  help,
  default: String(simulationDefaults[key]),
  field: { section: 'main', placeholder: String(simulationDefaults[key]) },
});

export const simulationOptions: OptionTable<SimulationQuestion> = {
  target,
  expect,
  strict,
  runs: count('runs', 1, 'Runs', 'make at most N runs'),
  depth: count('depth', 0, 'Steps in a run', 'take at most N steps in each run'),
  seed: count('seed', 0, 'Seed', 'the same seed gives the same runs'),
  ...startOptions,
  ...stepOptions,
  timeout: limitOptions.timeout,
  maxMemory: limitOptions.maxMemory,
  threads: { ...threadsOption, default: 'all cores', field: { section: 'advanced', placeholder: 'All cores' } },
};
