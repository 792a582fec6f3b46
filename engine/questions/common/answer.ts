// The one way in which a question is run.
import type { StateGraph } from '../../checkers/explicit/state-graph.ts';
import type { StepOptions } from '../../execution/steps/step-options.ts';
import type { Outcome, QuestionKind, RunContext, World } from './kind.ts';
import { optionsIn, withoutBlanks } from './options.ts';

export interface Answer<Options = object, Result = unknown> extends Outcome {
  /** The headline. */
  readonly summary: string;
  /** As they were used. */
  readonly options: Options;
  /** JSON, as the kind's command prints it. */
  readonly result: Result;
  readonly graph?: StateGraph;
}

export function answerFor<Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  options: Options,
  result: Result,
): Answer<Options, Result> {
  return { ...kind.outcomeOf(result), summary: kind.describe(options, result).headline, options, result };
}

export async function runQuestion<Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  world: World,
  options: Options,
  context: RunContext = {},
): Promise<Answer<Options, Result>> {
  const { result, graph } = await (await kind.load()).default.run(world, options, context);
  return { ...answerFor(kind, options, result), graph };
}

/** What a saved question asks: without blank fields, and with the constraints that the whole document switches off. */
export function askedBy<Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  saved: Options,
  switchedOff: readonly string[] = [],
): Options {
  const own = (saved as Pick<StepOptions, 'ignore'>).ignore ?? [];
  const options = withoutBlanks(kind.options, { ...saved, ignore: [...new Set([...own, ...switchedOff])] });
  return optionsIn(kind.options, kind.asked?.(options) ?? options);
}
