import { objectRef } from '../../language/model/value.ts';
import { objectAsOcl, valueAsOcl } from '../../language/values/print.ts';
import { AlteredView } from './altered-view.ts';
import { callText } from './call-text.ts';
import { lowestFreeName } from './objects.ts';
import { creationText, insertionText, statementsBetween } from './state-text.ts';
import type { StateView } from './state.ts';
import { type CallStep, type CreateStep, linkFrom, type Step, type TraceStep } from './step.ts';

function creationStepText(state: StateView, step: CreateStep): string {
  const created = objectRef(step.class, lowestFreeName(state, step.class));
  return [
    creationText(created),
    ...step.values.map(({ attribute, value }) => `${objectAsOcl(created)}.${attribute.name} := ${valueAsOcl(value)}`),
    ...step.links.map((link) => insertionText(linkFrom(created, link))),
  ].join('; ');
}

function effectText(state: StateView, { effect = [], operation, result = null }: Omit<CallStep, 'kind'>): string {
  const touched = [...new Set(effect.map(({ object }) => object))];
  const statements = statementsBetween(state, AlteredView.after(state, effect), touched);
  if (operation.result) statements.push(`result := ${valueAsOcl(result)}`);
  return statements.join('; ');
}

/** `state` is the state before the step. */
export function stepText(state: StateView, step: Step): TraceStep {
  if (step.kind === 'create') return { text: creationStepText(state, step) };
  if (!step.effect) return { text: callText(step) };
  const chosen = step.chosen?.map(({ call, earlier, ...successor }) => ({
    text: callText(call),
    effect: effectText(AlteredView.after(state, earlier), { ...call, ...successor }),
  }));
  return { text: callText(step), effect: effectText(state, step), ...(chosen && { chosen }) };
}
