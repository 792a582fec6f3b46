// The conditions that a model states itself, in its invariants, preconditions and branches, as material for lemmas.
import { product } from '../../../execution/domains/combinations.ts';
import { conformsTo } from '../../../language/model/conformance.ts';
import type { Expression, Variable } from '../../../language/model/ir.ts';
import type { Model } from '../../../language/model/model.ts';
import type { Type } from '../../../language/model/types.ts';
import { operandsOf, subexpressions, substatements } from '../../../language/model/walk.ts';
import { Unsupported } from '../smt/ledger.ts';
import { libraryText, oclText } from './ocl-text.ts';

/** Something that a lemma can speak of: `self`, `self.owner.balance`. */
export interface Term {
  readonly text: string;
  readonly type: Type;
}

function wholeConditions(model: Model): Expression[] {
  const operations = [...model.classes.values()].flatMap(({ ownOperations }) => ownOperations);
  const branches = operations
    .flatMap(({ body }) => (body ? substatements(body) : []))
    .filter((each) => each.kind === 'if');
  const guards = model.fields.flatMap(({ holds }) => (holds.kind === 'machine' ? holds.machine.transitions : []));
  return [
    ...[...model.invariants, ...operations.flatMap(({ pre }) => pre)].map(({ expression }) => expression),
    ...branches.map(({ condition }) => condition),
    ...guards.flatMap(({ guard }) => guard ?? []),
  ];
}

function simpleParts(node: Expression): Expression[] {
  if (node.kind === 'library' && node.operation.family === 'boolean') return node.args.flatMap(simpleParts);
  if (node.kind === 'let') return simpleParts(node.body);
  if (node.kind === 'if') return operandsOf(node).flatMap(simpleParts);
  const isQuantifier = node.kind === 'iterator' && (node.iterator === 'forAll' || node.iterator === 'exists');
  return isQuantifier ? [node, ...simpleParts(node.body)] : [node];
}

function freeVariables(root: Expression): Variable[] {
  const nodes = subexpressions(root);
  const bound = nodes.flatMap((node) => (node.kind === 'iterator' ? node.variables.map(({ slot }) => slot) : []));
  const used = nodes.flatMap((node) => (node.kind === 'variable' ? node.variable : []));
  return [...new Map(used.map((each) => [each.slot, each])).values()].filter(({ slot }) => !bound.includes(slot));
}

/** A condition and its opposite give the same lemmas. */
const usualForms: Partial<Record<string, string>> = {
  '<>': '=',
  isEmpty: 'notEmpty',
  excludes: 'includes',
  oclIsUndefined: 'isDefined',
};

const mostFillings = 12;

/** Each condition, with its variables filled by different terms in each way that fits their types. */
export function conditionsOver(model: Model, terms: readonly Term[]): string[] {
  return wholeConditions(model)
    .flatMap(simpleParts)
    .flatMap((node) => {
      const variables = freeVariables(node);
      if (variables.length > 3) return [];
      const fillings = product(variables.map(({ type }) => terms.filter((term) => conformsTo(term.type, type))))
        .filter((filling) => new Set(filling).size === filling.length)
        .slice(0, mostFillings);
      try {
        return fillings.map((filling) => {
          const names = new Map(variables.map(({ slot }, index) => [slot, filling[index].text]));
          return node.kind === 'library'
            ? libraryText(node, names, usualForms[node.operation.name])
            : oclText(node, names);
        });
      } catch (error) {
        if (error instanceof Unsupported) return [];
        throw error;
      }
    });
}

/** Zero, and the first few numbers that the model compares with or starts from. */
export function numbersIn(model: Model): number[] {
  const starts = [...model.classes.values()].flatMap(({ ownAttributes }) =>
    ownAttributes.flatMap(({ init }) => init ?? []),
  );
  const numbers = [...wholeConditions(model), ...starts]
    .flatMap(subexpressions)
    .flatMap((node) => (node.kind === 'literal' && Number.isInteger(node.value) ? Number(node.value) : []));
  return [...new Set([0, ...numbers])].slice(0, 3);
}
