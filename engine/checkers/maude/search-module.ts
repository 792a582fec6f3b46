// A question as a Maude module, and the `search` command that asks it.
import type { Plan } from '../../execution/steps/plan.ts';
import type { PlannedTarget } from '../../execution/steps/target.ts';
import type { Question } from '../explicit/data/question.ts';
import { Expressions } from './expressions.ts';
import { comment, indented, moduleText } from './layout.ts';
import { ended } from './model-module.ts';
import { poolOf } from './steps-module.ts';
import type { Terms } from './terms.ts';

const world = '{ Cf:Configuration | P:Pool }';

export const startLines = (pool: readonly string[]): string[] => [
  'op start : -> Situation .',
  `eq start = startingFrom({ startObjects | ${pool.join(' ') || 'noPool'} }) .`,
];

function answerLines(terms: Terms, target: PlannedTarget): string[] {
  switch (target.kind) {
    case 'goal':
      return [
        'op goal : -> Expr [memo] .',
        `eq goal = ${new Expressions(terms).operand(target.condition)} .`,
        `eq answer(${world}) = eval(goal, inState(Cf:Configuration)) .`,
      ];
    case 'goalState':
      return [
        'op wantedObjects : -> Configuration [memo] .',
        ...ended(['eq wantedObjects =', ...indented(terms.configuration(target.state))]),
        `eq answer(${world}) = bool(Cf:Configuration == wantedObjects) .`,
      ];
    case 'deadlock':
      return ['eq answer(W:World) = bool(isDeadlock(W:World)) .'];
    case 'error':
      return [...target.errors].map((kind) => `eq answer(error(${kind}, L:Values, S:Steps, W:World)) = bool(true) .`);
  }
}

export function searchModule(terms: Terms, plan: Plan, target: PlannedTarget, traces: boolean): string {
  const reportsRefusals = target.kind === 'error' && target.errors.has('pre');
  const groups = [
    startLines([...poolOf(terms, plan), ...(traces ? ['trail(noSteps)'] : [])]),
    [`eq isReported(F:Failure) = ${reportsRefusals ? 'true' : 'F:Failure =/= pre'} .`],
    [
      'op answer : Situation -> Results .',
      ...answerLines(terms, target),
      'eq answer(S:Situation) = bool(false) [owise] .',
      'op isSolution : Situation -> Bool .',
      'eq isSolution(S:Situation) = answer(S:Situation) == bool(true) .',
    ],
  ];
  return `${comment('The question')}\n${moduleText('QUESTION', ['SCENARIO'], [terms.takeDeclarations(), ...groups])}`;
}

export function searchCommand({ solutions = 1, depth }: Question): string {
  // Maude's bounds start at 1.
  if (depth === 0) return 'red in QUESTION : isSolution(start) .\n';
  const most = solutions === 'all' ? '' : String(solutions);
  const bounds = depth === undefined ? most && `[${most}] ` : `[${most}, ${depth}] `;
  return `search ${bounds}in QUESTION : start =>* S:Situation such that isSolution(S:Situation) .\n`;
}
