// A model, a start state and a question as one file for Maude 3. Maude evaluates the OCL itself, so its answers are a
// check on Clew's.
import { optionText } from '../../execution/domains/option-text.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { type PlannedTarget, planTarget } from '../../execution/steps/target.ts';
import type { Model } from '../../language/model/model.ts';
import type { Question } from '../explicit/data/question.ts';
import { parseFormula } from '../temporal/parse.ts';
import { comment } from './layout.ts';
import { libraryText, temporalModule } from './library/library.ts';
import { withListedArguments } from './listed-plan.ts';
import { modelModule } from './model-module.ts';
import { searchCommand, searchModule } from './search-module.ts';
import { stepsModule } from './steps-module.ts';
import { temporalText } from './temporal-module.ts';
import { Terms } from './terms.ts';

export interface MaudeOptions {
  /** Temporal formulas to check, in place of the question's search. */
  readonly formulas?: readonly string[];
  /** Check them under weak fairness. */
  readonly fair?: boolean;
}

/** The modules for a question, without a command. */
export interface Translation {
  readonly text: string;
  readonly terms: Terms;
  readonly plan: Plan;
  readonly target: PlannedTarget;
}

function heading({ model, domains, ignore }: Plan): string {
  const lines = [
    `The model ${model.name}, translated by Clew for Maude 3.`,
    'A library for OCL and SOIL comes first. The model is in the module MODEL, near the end.',
    ...domains
      .report()
      .map(({ key, values, chosen }) => `The domain of ${key} is ${values}${chosen ? ', which Clew guessed' : ''}.`),
    ...[...ignore].map((name) => `Switched off: ${name}.`),
  ];
  return lines.map((line) => `${comment(line)}\n`).join('');
}

function scenarioText(terms: Terms, plan: Plan): string {
  const modules = [modelModule(terms, plan.model, [...plan.ignore]), stepsModule(terms, plan)];
  return `${libraryText}\n${modules.join('\n')}\n`;
}

/**
 * The model checker must know whether a step succeeds, and an equation cannot ask that of rules. A call runs in one way
 * only, so all rules but the choice of a step mean the same as equations.
 */
const withCallsAsEquations = (text: string): string =>
  text.replace(/^( *c?)rl \[(?!step\])\S+\] : (.*?)=>/gms, '$1eq $2=');

/** Throws an `InputError` that names each construct that is not translated, at its place. */
export function translateQuestion(model: Model, start: Snapshot, question: Question): Translation {
  const terms = new Terms();
  const plan = withListedArguments(planSteps(model, start, question), terms);
  const target = planTarget(plan, question.target);
  if (target.kind === 'goalState' && target.anyNames)
    terms.refuse(optionText('--any-names', ''), 'A wanted state under any names');
  const text = heading(plan) + scenarioText(terms, plan) + searchModule(terms, plan, target, question.traces ?? false);
  terms.finish();
  return { text, terms, plan, target };
}

/** The whole file, which ends with the commands that ask the question. */
export function exportMaude(
  model: Model,
  start: Snapshot,
  question: Question,
  { formulas = [], fair = false }: MaudeOptions = {},
): string {
  if (formulas.length === 0) return `${translateQuestion(model, start, question).text}\n${searchCommand(question)}`;
  const terms = new Terms();
  const plan = withListedArguments(planSteps(model, start, question), terms);
  const parsed = formulas.map((formula) => parseFormula(plan, optionText('--ltl', formula)));
  const scenario = withCallsAsEquations(scenarioText(terms, plan));
  const text = `${heading(plan)}\nload model-checker\n${scenario}${temporalModule.trimStart()}\n${temporalText(terms, plan, parsed, fair)}`;
  terms.finish();
  return text;
}
