// A check of refinement in sentences.
import type { Image, Mismatch, RefinementResult } from '../../checkers/refinement/question.ts';
import { counted } from '../../language/values/counts.ts';
import type { Finding, VerdictTable } from '../common/kind.ts';
import { boundsOf, describeErrors, qualified, whyStopped } from '../common/wording.ts';
import type { RefinementOptions } from './options.ts';

function mismatchText(mismatch: Mismatch, { steps, start }: RefinementResult): string {
  const state =
    steps.length > 0 ? `The state after ${counted(steps.length, 'step')}` : `${start ? 'A' : 'The'} start state`;
  if (mismatch === 'unmapped') return `${state} maps to no abstract state.`;
  if (mismatch === 'invalid') return `${state} maps to an abstract state that is not valid.`;
  return `Step ${steps.length} of a trace changes the abstract state as no abstract call does.`;
}

function claimOf(options: RefinementOptions, result: RefinementResult): [claim: string, detail: string] {
  const { verdict, abstract, mismatch, states, stoppedBy, caveats } = result;
  const found = counted(states, 'state');
  if (mismatch && verdict === 'fails')
    return [`The model does not implement ${abstract}`, mismatchText(mismatch, result)];
  if (verdict === 'holds') {
    return caveats.includes('guessed')
      ? [
          `The steps that were tried implement ${abstract}`,
          `The guesses lead to ${found}; other values may lead to more.`,
        ]
      : [
          `The model implements ${abstract}`,
          `The check is complete: each step among ${found} is an abstract step, or changes nothing abstract.`,
        ];
  }
  if (mismatch)
    return [
      `No call of ${abstract} was found for one step`,
      `It is step ${result.steps.length} of the trace that is shown.`,
    ];
  if (!stoppedBy)
    return [`That the model implements ${abstract} was neither shown nor refuted`, `The check covered ${found}.`];
  return [
    `No step broke with ${abstract} in the part that was checked`,
    `The check ended after ${found}, ${whyStopped(stoppedBy, options)}. Nothing is shown about the rest.`,
  ];
}

export function describeRefinement(options: RefinementOptions, result: RefinementResult): Finding {
  const { verdict, isMoved, errors, caveats, states, transitions, notes } = result;
  const [claim, detail] = claimOf(options, result);
  const errorsMet = describeErrors(errors);
  return {
    headline: qualified(claim, caveats),
    detail,
    bounds: [...boundsOf(options, result), ...(options.maps ?? []).map((code) => ({ label: 'Mapping', code }))],
    subject: [{ label: 'Abstract model', code: options.abstract.path }],
    warnings: [
      ...(verdict === 'holds' && !isMoved ? ['No step changed the abstract state, so this says little.'] : []),
      ...(errorsMet ? [`The model can end in errors, and such steps were not checked: ${errorsMet}`] : []),
    ],
    notes,
    brief: `${counted(states, 'state')} · ${counted(transitions, 'transition')}`,
  };
}

/** What a detailed step is to the abstract model. `place` counts the start as 0. */
export function abstractStepText({ images, mismatch }: RefinementResult, place: number): string {
  const { call, changes }: Image = images[place];
  if (place < images.length - 1 || !mismatch)
    return call ?? (place === 0 ? 'a valid state' : changes.length > 0 ? 'no call found' : 'no change');
  return { unmapped: 'no abstract state', invalid: 'not a valid state', step: 'no abstract call' }[mismatch];
}

export function imageTable(result: RefinementResult): VerdictTable | undefined {
  const { images, steps, reasons, verdict } = result;
  if (images.length === 0) return undefined;
  const rows = images.map(({ changes }, place) => {
    const isLast = place === images.length - 1;
    const text = [abstractStepText(result, place), changes.join('; ')].filter(Boolean).join(': ');
    return {
      head: place === 0 ? 'The start state' : steps[place - 1],
      cells: [{ verdict: isLast ? verdict : 'holds', text: isLast ? [`${text}.`, ...reasons].join(' ') : text }],
    } as const;
  });
  return { title: 'The trace in the abstract model', heads: ['Step', 'In the abstract model'], rows };
}
