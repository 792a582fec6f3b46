import type { StepOptions } from '../../checkers/explicit/data/question.ts';

function filledIn(entries: readonly string[] = []): string[] | undefined {
  const filled = entries.filter((entry) => /[^\s=]/.test(entry));
  return filled.length > 0 ? filled : undefined;
}

/** A form's step options without its blank fields, and with the constraints that are switched off for the whole model. */
export function stepsAsked(options: StepOptions, switchedOff: readonly string[]): StepOptions {
  return {
    messages: filledIn(options.messages),
    operations: filledIn(options.operations),
    creations: filledIn(options.creations),
    domains: filledIn(options.domains),
    within: options.within?.trim() || undefined,
    step: options.step?.trim() || undefined,
    ignore: filledIn([...new Set([...(options.ignore ?? []), ...switchedOff])]),
  };
}
